#include "cli/common/help.h"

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

void help_command(const program *self, const command *subcommand)
{
    const char *usage = subcommand->usage ? subcommand->usage : "", *lead = "Usage:";
    do {
        printf("%-6s %s %s ", lead, self->name, subcommand->name);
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

void help_program(const program *self, FILE *stream)
{
    fprintf(stream, "Usage: %s COMMAND [OPTIONS]\n\n%s\n\nCommands:\n", self->name, self->summary);
    for (const command *const *entry = self->commands; *entry; entry++)
        fprintf(stream, "  %-10s %s\n", (*entry)->name, (*entry)->summary);
    fprintf(stream, "\n'%s COMMAND --help' gives a command's options and examples.\n", self->name);
    fprintf(stream, "'%s --version' gives the version.\n", self->name);
    if (self->epilogue)
        fprintf(stream, "\n%s%s", self->epilogue,
                *self->epilogue && self->epilogue[strlen(self->epilogue) - 1] == '\n' ? "" : "\n");
}
