/* Freeing a decoded file, and white space. */
#include "text/text.h"

#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

void supcrtne_text_file_free(text_file *file)
{
    free(file->name);
    free(file->lines);
    free(file->storage);
    *file = (text_file){0};
}

char *supcrtne_text_trim(char *text)
{
    while (ascii_is_space(*text))
        text++;
    size_t length = strlen(text);
    while (length && ascii_is_space(text[length - 1]))
        length--;
    text[length] = '\0';
    return text;
}

bool supcrtne_text_is_blank(const char *text)
{
    while (ascii_is_space(*text))
        text++;
    return *text == '\0';
}
