/* Records, comments and rules among the lines of a table. */
#include "cli/common/csv_lines.h"

#include "cli/system/allocate.h"
#include "text/number.h"

#include <string.h>

void csv_split(const text_file *file, size_t first, size_t max_lines, char separator, csv_record *record)
{
    allocated(supcrtne_csv_split(file, first, max_lines, separator, record) ? record : NULL);
}

size_t csv_comment_mark(const char *line)
{
    size_t blanks = strspn(line, " "), marks = strspn(line + blanks, "#%!/");
    return marks ? blanks + marks : 0;
}

bool csv_is_rule(const char *line)
{
    if (strncmp(line, "```", strlen("```")) == 0)
        return true;
    return !line[strspn(line, "-=_+:| \t")] &&
           (strstr(line, "---") || strstr(line, "===") || strstr(line, "___"));
}

size_t csv_next_filled(const text_file *file, size_t line)
{
    for (; line < file->n_lines; line++) {
        const char *text = file->lines[line];
        size_t mark = csv_comment_mark(text);
        if (!supcrtne_text_is_blank(text) && !csv_is_rule(text) &&
            !(mark && (!text[mark] || text[mark] == ' ')))
            break;
    }
    return line;
}

bool csv_rows_are_numbered(const text_file *file, size_t line)
{
    enum {
        ROWS_TO_JUDGE = 3
    };
    double last = 0, number;
    int n = 0;
    for (; n < ROWS_TO_JUDGE && (line = csv_next_filled(file, line)) < file->n_lines; n++, line++) {
        const char *text = file->lines[line] + strspn(file->lines[line], " ");
        size_t length = strcspn(text, " \t");
        if (strspn(text, "0123456789") != length || !supcrtne_number_parse_span(text, length, &number) ||
            (n > 0 && number != last + 1))
            return false;
        last = number;
    }
    return n > 1 || (n == 1 && last <= 1);
}
