#include "h2o95.h"

void h2o95_copy_text(const char *text, char *buffer, int length)
{
    for (int i = 0; buffer && i < length; i++)
        buffer[i] = (char)(text && *text ? *text++ : ' ');
}
