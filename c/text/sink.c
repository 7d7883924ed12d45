/* Where a sink's bytes go. */
#include "text/sink.h"

#include "text/memory.h"

#include <stdlib.h>
#include <string.h>

sink supcrtne_sink_fixed(char *buffer, size_t capacity)
{
    if (buffer && capacity)
        buffer[0] = '\0';
    return (sink){.bytes = buffer, .capacity = buffer ? capacity : 0, .fixed = true};
}

sink supcrtne_sink_to(sink_receiver *receiver, void *context)
{
    return (sink){.receiver = receiver, .context = context};
}

void supcrtne_sink_bytes(sink *out, const char *bytes, size_t size)
{
    if (out->failed || size == 0)
        return;
    if (out->receiver) {
        out->receiver(out->context, bytes, size);
    } else if (!out->fixed && !array_grow(&out->bytes, &out->capacity, out->size + size + 1)) {
        out->failed = true;
    } else if (out->size + 1 < out->capacity) {
        size_t room = out->capacity - out->size - 1, kept = size < room ? size : room;
        memcpy(out->bytes + out->size, bytes, kept);
        out->bytes[out->size + kept] = '\0';
    }
    out->size += size;
}

void supcrtne_sink_text(sink *out, const char *text)
{
    supcrtne_sink_bytes(out, text, strlen(text));
}

void supcrtne_sink_char(sink *out, int byte)
{
    supcrtne_sink_bytes(out, &(char){(char)byte}, 1);
}

char *supcrtne_sink_take(sink *out)
{
    sink taken = *out;
    *out = (sink){0};
    if (!taken.failed)
        return taken.bytes ? taken.bytes : supcrtne_copy_text("");
    free(taken.bytes);
    return NULL;
}
