#include "formats/memory.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void out_of_memory(void)
{
    fputs("out of memory; try a smaller input or grid\n", stderr);
    exit(1);
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size ? size : 1);
    if (!memory)
        out_of_memory();
    return memory;
}

void *grow(void *array, size_t *capacity, size_t needed, size_t size)
{
    if (array && needed <= *capacity)
        return array;
    size_t had = array ? *capacity : 0;
    size_t wanted = had + had / 2 + 8;
    if (wanted < needed)
        wanted = needed;
    char *larger = size && wanted <= SIZE_MAX / size ? realloc(array, wanted * size) : NULL;
    if (!larger)
        out_of_memory();
    memset(larger + had * size, 0, (wanted - had) * size);
    *capacity = wanted;
    return larger;
}

char *copy_span(const char *text, size_t length)
{
    char *copy = allocate(length + 1, 1);
    if (length)
        memcpy(copy, text, length);
    return copy;
}

char *copy_text(const char *text)
{
    return copy_span(text, strlen(text));
}

char *format_text(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    int length = vsnprintf(NULL, 0, format, values);
    va_end(values);
    if (length < 0)
        out_of_memory();
    char *text = allocate((size_t)length + 1, 1);
    va_start(values, format);
    vsnprintf(text, (size_t)length + 1, format, values);
    va_end(values);
    return text;
}

void append_text(char *buffer, size_t size, const char *separator, const char *format, ...)
{
    size_t used = strlen(buffer);
    for (const char *next = used ? separator : ""; *next && used + 1 < size; next++)
        buffer[used++] = *next;
    va_list values;
    va_start(values, format);
    vsnprintf(buffer + used, size - used, format, values);
    va_end(values);
}
