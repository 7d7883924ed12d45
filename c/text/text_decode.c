/* From a file's bytes to lines of UTF-8. The few encodings are decoded here, and not by iconv, because its
 * converters are loadable modules that static and minimal systems lack. */
#include "text/memory.h"
#include "text/text_stream.h"

#include <stdlib.h>
#include <string.h>

enum {
    DOS_END_MARK = 0x1A,
    NO_BREAK_SPACE = 0xA0,
    NARROW_NO_BREAK_SPACE = 0x202F,
    MINUS_SIGN = 0x2212,
    ZERO_WIDTH_SPACE = 0x200B,
    BYTE_ORDER_MARK = 0xFEFF,
    REPLACEMENT = 0xFFFD
};

typedef enum {
    BYTES,
    UTF16_LITTLE,
    UTF16_BIG
} encoding;

typedef struct {
    const unsigned char *at, *end;
    encoding form;
} source;

/* Without a mark, UTF-16 shows by the zero half of each Latin letter. */
static encoding detect_encoding(const unsigned char *bytes, size_t size)
{
    if (size >= 2 && bytes[0] == 0xFF && bytes[1] == 0xFE)
        return UTF16_LITTLE;
    if (size >= 2 && bytes[0] == 0xFE && bytes[1] == 0xFF)
        return UTF16_BIG;
    size_t pairs = (size < 4096 ? size : 4096) / 2, little = 0, big = 0;
    for (size_t i = 0; i < pairs; i++) {
        little += bytes[2 * i] && !bytes[2 * i + 1];
        big += !bytes[2 * i] && bytes[2 * i + 1];
    }
    return 2 * little > pairs ? UTF16_LITTLE : 2 * big > pairs ? UTF16_BIG : BYTES;
}

static uint32_t unit_at(const source *in)
{
    return in->form == UTF16_BIG ? (uint32_t)in->at[0] << 8 | in->at[1]
                                 : (uint32_t)in->at[1] << 8 | in->at[0];
}

static uint32_t next_utf16(source *in)
{
    uint32_t first = unit_at(in);
    in->at += 2;
    if (first < 0xD800 || first > 0xDFFF)
        return first;
    uint32_t second = in->at < in->end ? unit_at(in) : 0;
    if (first > 0xDBFF || second < 0xDC00 || second > 0xDFFF)
        return REPLACEMENT;
    in->at += 2;
    return 0x10000 + ((first - 0xD800) << 10) + (second - 0xDC00);
}

/* A byte that starts no UTF-8 character is Windows-1252, which contains all of Latin-1's letters. */
static uint32_t next_character(source *in)
{
    static const uint16_t windows_1252[32] = {0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
                                              0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD,
                                              0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                              0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    if (in->form != BYTES)
        return next_utf16(in);
    uint32_t code = *in->at;
    size_t length =
        code < 0x80 ? 1 : supcrtne_text_character((const char *)in->at, (size_t)(in->end - in->at), &code);
    in->at += length ? length : 1;
    return !length && code < 0xA0 ? windows_1252[code - 0x80] : code;
}

/* After a CR. CR CR LF, which a second conversion to DOS form leaves, is one line end too. */
static void skip_line_feed(source *in)
{
    source ahead = *in;
    uint32_t code = '\r';
    for (int i = 0; i < 2 && code == '\r' && ahead.at < ahead.end; i++)
        code = next_character(&ahead);
    if (code == '\n')
        *in = ahead;
}

static size_t encode(uint32_t code, char *to)
{
    size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        to[i] = (char)(0x80 | (code & 0x3F));
    to[0] = (char)(length == 1 ? code : code | (0xFF00U >> length & 0xFF));
    return length;
}

/* How many printable ASCII bytes come next, taking eight at a time. Nearly every file is nothing else. */
static size_t plain_run(const source *in)
{
    const uint64_t each_byte = UINT64_C(0x0101010101010101);
    const unsigned char *at = in->at;
    for (uint64_t word; in->end - at >= 8; at += 8) {
        memcpy(&word, at, sizeof word);
        uint64_t others = (word | (word - ' ' * each_byte)) & 0x80 * each_byte;
        if (others && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)
            return (size_t)(at - in->at) + (size_t)__builtin_ctzll(others) / 8;
        if (others)
            break;
    }
    while (at < in->end && *at >= ' ' && *at < 0x80)
        at++;
    return (size_t)(at - in->at);
}

/* Decodes one line to *to, or only measures it if to is NULL. False at a NUL. */
static bool decode_line(source *in, char *to, size_t *length, bool *ended)
{
    char unused[4];
    *length = 0;
    *ended = false;
    while (in->at < in->end && !*ended) {
        size_t plain = in->form == BYTES ? plain_run(in) : 0;
        if (plain) {
            if (to)
                memcpy(to + *length, in->at, plain);
            *length += plain;
            in->at += plain;
            *ended = in->at < in->end && *in->at == '\n';
            in->at += *ended;
            continue;
        }
        uint32_t code = next_character(in);
        if (code == 0)
            return false;
        if (code == '\r')
            skip_line_feed(in);
        if (code == NO_BREAK_SPACE || code == NARROW_NO_BREAK_SPACE)
            code = ' ';
        if (code == MINUS_SIGN)
            code = '-';
        if (code == '\n' || code == '\r')
            *ended = true;
        else if (code != DOS_END_MARK && code != BYTE_ORDER_MARK && code != ZERO_WIDTH_SPACE)
            *length += encode(code, to ? to + *length : unused);
    }
    return true;
}

/* Signed, so that what is not ASCII is less than a blank. */
typedef signed char sixteen_bytes __attribute__((vector_size(16)));

/* The end of the whole blocks that need no decoding. */
static const unsigned char *end_of_plain(const unsigned char *at, const unsigned char *end)
{
    enum {
        BLOCK = 128
    };
    for (; end - at >= BLOCK; at += BLOCK) {
        sixteen_bytes bytes, plain = ~(sixteen_bytes){0};
#pragma GCC unroll 8
        for (size_t i = 0; i < BLOCK; i += sizeof bytes) {
            memcpy(&bytes, at + i, sizeof bytes);
            plain &= (sixteen_bytes)((bytes >= ' ') | (bytes == '\n') | (bytes == '\t'));
        }
        uint64_t halves[2];
        memcpy(halves, &plain, sizeof halves);
        if ((halves[0] & halves[1]) != UINT64_MAX)
            break;
    }
    return at;
}

/* As decode_line, for the lines of a whole file in turn. *plain_end starts at in->at. */
static bool next_line(source *in, const unsigned char **plain_end, char *to, size_t *length, bool *ended)
{
    if (in->form == BYTES && *plain_end <= in->at)
        *plain_end = end_of_plain(in->at, in->end);
    const unsigned char *feed =
        *plain_end > in->at ? memchr(in->at, '\n', (size_t)(*plain_end - in->at)) : NULL;
    if (!feed)
        return decode_line(in, to, length, ended);
    *length = (size_t)(feed - in->at);
    *ended = true;
    if (to)
        memcpy(to, in->at, *length);
    in->at = feed + 1;
    return true;
}

static bool holds_nul(const char *name, size_t line, failure *why)
{
    return fail_at(why, name, line, "not a text file: it holds a NUL byte; save it as plain text");
}

static bool too_long(const char *name, size_t line, failure *why)
{
    return fail_at(why, name, line, "the line is longer than the limit of %d MiB", TEXT_MAX_LINE_BYTES >> 20);
}

static bool measure(source in, const char *name, size_t *n_lines, size_t *size, failure *why)
{
    for (const unsigned char *plain_end = in.at; in.at < in.end;) {
        size_t length;
        bool ended;
        if (!next_line(&in, &plain_end, NULL, &length, &ended))
            return holds_nul(name, *n_lines + 1, why);
        if (length > TEXT_MAX_LINE_BYTES)
            return too_long(name, *n_lines + 1, why);
        *n_lines += ended || length;
        *size += length + 1;
        if (*n_lines > TEXT_MAX_LINES)
            return fail_at(why, name, 0, "more than the limit of %d lines; split it", TEXT_MAX_LINES);
    }
    return true;
}

static bool check_not_packed(const char *name, const char *bytes, size_t size, failure *why)
{
    if (size >= 4 && (memcmp(bytes, "PK\3\4", 4) == 0 || memcmp(bytes, "\xD0\xCF\x11\xE0", 4) == 0))
        return fail_at(why, name, 0, "a workbook, document or zip archive; save it as CSV or plain text");
    if (size >= 2 && memcmp(bytes, "\x1F\x8B", 2) == 0)
        return fail_at(why, name, 0, "compressed with gzip; unpack it first");
    return true;
}

/* The bytes less any padding of NULs at their end. */
static bool open_source(const char *name, const unsigned char *bytes, size_t size, encoding form, source *in,
                        failure *why)
{
    size_t step = form == BYTES ? 1 : 2;
    if (size % step && bytes[size - 1] != DOS_END_MARK && bytes[size - 1] != '\n')
        return fail_at(why, name, 0, "UTF-16 that ends in half a character; the file may be cut short");
    size -= size % step;
    while (size > step && !bytes[size - 1] && !bytes[size - step])
        size -= step;
    *in = (source){bytes, bytes + size, form};
    return true;
}

bool supcrtne_text_decode(const char *name, const void *bytes, size_t size, text_file *file, failure *why)
{
    *file = (text_file){0};
    if (size > TEXT_MAX_BYTES)
        return fail_at(why, name, 0, "larger than the limit of %d MiB", TEXT_MAX_BYTES >> 20);
    source in;
    size_t n_lines = 0, decoded_size = 0;
    if (!check_not_packed(name, bytes, size, why) ||
        !open_source(name, size ? bytes : "", size, detect_encoding(bytes, size), &in, why) ||
        !measure(in, name, &n_lines, &decoded_size, why))
        return false;
    *file = (text_file){supcrtne_copy_text(name), supcrtne_allocate(n_lines + 1, sizeof(char *)), n_lines,
                        supcrtne_allocate(decoded_size + 1, 1)};
    if (!file->name || !file->lines || !file->storage) {
        supcrtne_text_file_free(file);
        return fail_no_memory(why);
    }
    char *to = file->storage;
    const unsigned char *plain_end = in.at;
    for (size_t i = 0; i < n_lines; i++) {
        size_t length;
        bool ended;
        next_line(&in, &plain_end, to, &length, &ended);
        file->lines[i] = to;
        to += length + 1;
    }
    return true;
}

enum {
    CHUNK_BYTES = 1 << 16,
    LOOK_AHEAD = 8, /* a line is whole once this many bytes follow it: enough for CR CR LF in UTF-16 */
    MAX_HELD_BYTES = 8 * TEXT_MAX_LINE_BYTES
};

/* Keeps the bytes that are not decoded yet, and reads at least as many again. */
static bool read_more(text_stream *stream, failure *why)
{
    size_t kept = stream->size - stream->at, wanted = kept > CHUNK_BYTES ? kept + kept % 2 : CHUNK_BYTES,
           n_read = 0;
    if (!array_grow(&stream->bytes, &stream->capacity, kept + wanted))
        return fail_no_memory(why);
    memmove(stream->bytes, stream->bytes + stream->at, kept);
    if (!stream->from.read(stream->from.own, stream->bytes + kept, wanted, &n_read, why))
        return false;
    stream->at = 0;
    stream->size = kept + n_read;
    stream->drained = n_read < wanted;
    if (!stream->started) {
        stream->started = true;
        stream->encoding = (int)detect_encoding(stream->bytes, stream->size);
        if (!check_not_packed(stream->from.name, (const char *)stream->bytes, stream->size, why))
            return false;
    }
    if (!stream->drained)
        return true;
    /* A line is never taken within LOOK_AHEAD of the bytes' end, so any padding is still here to be cut. */
    source in;
    if (!open_source(stream->from.name, stream->bytes, stream->size, (encoding)stream->encoding, &in, why))
        return false;
    stream->size = (size_t)(in.end - in.at);
    bool is_padding = stream->n_lines && stream->size && stream->size <= (in.form == BYTES ? 1U : 2U) &&
                      !in.at[0] && !in.end[-1];
    stream->size = is_padding ? 0 : stream->size;
    return true;
}

static source held(const text_stream *stream)
{
    return (source){stream->bytes + stream->at, stream->bytes + stream->size, (encoding)stream->encoding};
}

bool supcrtne_text_stream_line(text_stream *stream, char **line, failure *why)
{
    *line = NULL;
    size_t length;
    bool ended;
    if (!stream->started && !read_more(stream, why))
        return false;
    for (;;) {
        source in = held(stream);
        bool is_text = decode_line(&in, NULL, &length, &ended);
        bool is_last_try = stream->drained || stream->size - stream->at > MAX_HELD_BYTES;
        if (!is_text && is_last_try)
            return holds_nul(stream->from.name, stream->n_lines + 1, why);
        if (is_text && length <= TEXT_MAX_LINE_BYTES && (stream->drained || in.end - in.at >= LOOK_AHEAD))
            break;
        if (is_last_try)
            return too_long(stream->from.name, stream->n_lines + 1, why);
        if (!read_more(stream, why))
            return false;
    }
    if (!ended && !length)
        return true;
    *line = supcrtne_allocate(length + 1, 1);
    if (!*line)
        return fail_no_memory(why);
    source in = held(stream);
    decode_line(&in, *line, &length, &ended);
    stream->at = (size_t)(in.at - stream->bytes);
    stream->n_lines++;
    return true;
}

bool supcrtne_text_stream_rewind(text_stream *stream, failure *why)
{
    *stream = (text_stream){.from = stream->from, .bytes = stream->bytes, .capacity = stream->capacity};
    return stream->from.rewind(stream->from.own, why);
}

void supcrtne_text_stream_free(text_stream *stream)
{
    free(stream->bytes);
    *stream = (text_stream){0};
}
