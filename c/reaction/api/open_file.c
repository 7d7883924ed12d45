/* On Windows, fopen reads a name in the code page of the host, which a library cannot choose. */
#include "reaction/api/open_file.h"

#include "text/memory.h"
#include "text/utf8.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
wchar_t *supcrtne_wide_path(const char *path)
{
    size_t size = strlen(path), n = 0;
    wchar_t *wide = supcrtne_allocate(size + 1, sizeof *wide);
    if (!wide) {
        errno = ENOMEM;
        return NULL;
    }
    for (size_t at = 0, length; at < size; at += length) {
        uint32_t code;
        length = supcrtne_text_character(path + at, size - at, &code);
        if (length == 0) {
            free(wide);
            errno = EILSEQ;
            return NULL;
        }
        if (code >= 0x10000) { /* a surrogate pair */
            wide[n++] = (wchar_t)(0xD800 + ((code - 0x10000) >> 10));
            code = 0xDC00 + (code & 0x3FF);
        }
        wide[n++] = (wchar_t)code;
    }
    wide[n] = 0;
    return wide;
}
#endif

FILE *supcrtne_open_to_read(const char *path)
{
#ifdef _WIN32
    wchar_t *wide = supcrtne_wide_path(path);
    if (wide || errno != EILSEQ) {
        FILE *stream = wide ? _wfopen(wide, L"rb") : NULL;
        int error = errno;
        free(wide);
        errno = error;
        return stream;
    }
#endif
    return fopen(path, "rb");
}
