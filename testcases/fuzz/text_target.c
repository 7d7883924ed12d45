/* Whatever the bytes, decoded lines are valid UTF-8 with no line ends in them. */
#include "harness.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    text_file file;
    if (!fuzz_text(bytes, size, &file))
        return 0;
    for (size_t i = 0; i < file.n_lines; i++) {
        char *line = file.lines[i];
        size_t length = strlen(line), width = 0;
        for (size_t at = 0; at < length; width++) {
            uint32_t code;
            size_t taken = supcrtne_text_character(line + at, length - at, &code);
            HOLDS(taken > 0 && code != '\n' && code != '\r');
            at += taken;
        }
        HOLDS(supcrtne_text_width(line) == width && supcrtne_text_column(line, width) == line + length);
        bool blank = supcrtne_text_is_blank(line);
        HOLDS(blank == !*supcrtne_text_trim(line));
    }
    supcrtne_text_file_free(&file);
    return 0;
}
