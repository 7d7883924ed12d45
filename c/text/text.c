/* Freeing a decoded file, and white space. */
#include "text/text.h"

#include <stdlib.h>
#include <string.h>

static const char white_space[] = " \t\f\v\r\n";

void supcrtne_text_file_free(text_file *file)
{
    free(file->name);
    free(file->lines);
    free(file->storage);
    *file = (text_file){0};
}

char *supcrtne_text_trim(char *text)
{
    text += strspn(text, white_space);
    size_t length = strlen(text);
    while (length && strchr(white_space, text[length - 1]))
        length--;
    text[length] = '\0';
    return text;
}

bool supcrtne_text_is_blank(const char *text)
{
    return text[strspn(text, white_space)] == '\0';
}
