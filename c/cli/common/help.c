/* The text of a subcommand's --help. */
#include "cli/common/flags.h"

#include <string.h>

enum {
    PAGE_WIDTH = 80,
    HELP_COLUMN = 28
};

/* Continues a line that has reached the column indent. */
static void put_wrapped(const char *text, int indent)
{
    for (int column = indent; *text;) {
        int length = (int)strcspn(text, " \n");
        if (column > indent && column + 1 + length >= PAGE_WIDTH)
            column = printf("\n%*s", indent, "") - 1;
        column += printf("%s%.*s", column > indent ? " " : "", length, text);
        text += length;
        if (*text == '\n')
            column = printf("\n%*s", indent, "") - 1;
        text += *text != '\0';
    }
    putchar('\n');
}

static void put_flag(const flag *entry)
{
    int column = entry->letter ? printf("  -%c, ", entry->letter) : printf("      ");
    column += printf("--%s%s%s", entry->name, entry->value ? " " : "", entry->value ? entry->value : "");
    if (column + 2 > HELP_COLUMN) {
        putchar('\n');
        column = 0;
    }
    printf("%*s", HELP_COLUMN - column, "");
    put_wrapped(entry->help ? entry->help : "", HELP_COLUMN);
}

/* Prints the first line of text, and returns the rest. */
static const char *put_first_line(const char *text)
{
    size_t length = strcspn(text, "\n");
    printf("%.*s\n", (int)length, text);
    return text + length + (text[length] != '\0');
}

void help_command(const char *program_name, const command *subcommand)
{
    const char *usage = subcommand->usage ? subcommand->usage : "", *lead = "Usage:";
    do {
        printf("%-6s %s %s ", lead, program_name, subcommand->name);
        usage = put_first_line(usage);
        lead = "";
    } while (*usage);
    printf("\n%s\n", subcommand->summary);
    if (subcommand->description) {
        putchar('\n');
        for (const char *text = subcommand->description; *text;) {
            if (strcspn(text, "\n") >= PAGE_WIDTH) {
                put_wrapped(text, 0);
                break;
            }
            text = put_first_line(text);
        }
    }
    printf("\nOptions:\n");
    for (size_t i = 0; flags_at(subcommand, i); i++)
        put_flag(flags_at(subcommand, i));
    printf("\nExamples:\n");
    for (const char *text = subcommand->examples; text && *text; text = put_first_line(text))
        printf("  ");
}
