/* The rules for output files. They are the same on every system. */
#include "cli/system/output.h"

#include "cli/system/allocate.h"
#include "cli/system/draft.h"
#include "cli/system/file.h"
#include "cli/system/input.h"
#include "cli/system/output_claims.h"
#include "cli/system/process.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    BUFFER_SIZE = 1 << 16
};

struct output {
    FILE *stream; /* NULL once finished */
    sink sink;
    char *buffer;
    char *name;
    claim *claim;
    draft *draft; /* NULL if written directly */
    bool unread;  /* a pipe that was closed, which is no error */
    int error;
};

/* Whether any output of this run met a closed pipe. */
static bool pipe_was_closed;

static bool is_dash(const char *path)
{
    return !path || strcmp(path, "-") == 0;
}

static bool cannot_write(const char *name, int error, failure *why)
{
    return fail_at(why, name, 0, "cannot write: %s", strerror(error));
}

bool output_is_standard(const char *path)
{
    if (is_dash(path))
        return true;
    file_facts facts = file_inspect(path);
    return facts.stream == stdout && (facts.kind != FILE_DEVICE || strcmp(path, "/dev/stdout") == 0);
}

bool output_reserve(const char *path, failure *why)
{
    claim *held;
    return is_dash(path) || claim_make(path, &held, why);
}

void output_release(const char *path)
{
    if (!is_dash(path))
        claim_drop(claim_find(path));
}

static bool open_path(output *out, failure *why)
{
    const char *path = out->name, *input = input_was_read(path);
    if (input)
        return fail_at(why, path, 0, "would overwrite the input %s; choose another name", input);
    if (!*path)
        return fail(why, "the name of the output file is empty");
    file_facts facts = file_inspect(path);
    if (facts.is_stdin)
        return fail_at(why, path, 0, "would overwrite the input on standard input; choose another name");
    if (!claim_make(path, &out->claim, why))
        return false;
    if (facts.direct)
        out->stream = file_open_direct(path, &facts);
    else
        out->draft = draft_open(path, &out->stream);
    if (!out->stream)
        return cannot_write(path, errno, why);
    if (out->stream != stdout) {
        out->buffer = allocate(BUFFER_SIZE, 1);
        setvbuf(out->stream, out->buffer, _IOFBF, BUFFER_SIZE);
    }
    return true;
}

output *output_open(const char *path, failure *why)
{
    output *out = allocate(1, sizeof *out);
    out->name = copy_text(is_dash(path) ? "standard output" : path);
    out->stream = is_dash(path) ? stdout : NULL;
    if (is_dash(path) ? claim_make(NULL, &out->claim, why) : open_path(out, why))
        return out;
    output_discard(out);
    return NULL;
}

FILE *output_stream(output *out)
{
    return out->stream;
}

static void write_bytes(void *stream, const char *bytes, size_t size)
{
    fwrite(bytes, 1, size, stream);
}

static sink stream_sink(FILE *stream)
{
    return supcrtne_sink_to(write_bytes, stream);
}

sink *output_sink(output *out)
{
    out->sink = stream_sink(out->stream);
    return &out->sink;
}

static void look_for_error(output *out)
{
    if (out->error || out->unread || !out->stream || !ferror(out->stream))
        return;
    if (file_reader_has_gone(out->stream))
        out->unread = pipe_was_closed = true;
    else
        out->error = errno ? errno : EIO;
}

bool output_failed(output *out)
{
    look_for_error(out);
    return out->error || (out->unread && !claim_any_file());
}

static void close_stream(output *out, bool keep)
{
    if (!out->stream)
        return;
    fflush(out->stream);
    look_for_error(out);
    if (keep && out->draft && !out->error && !draft_sync(out->draft, out->stream))
        out->error = errno;
    if (out->stream == stdout)
        clearerr(stdout);
    else if (fclose(out->stream) != 0 && !out->error && !out->unread)
        out->error = errno;
    out->stream = NULL;
    free(out->buffer);
    out->buffer = NULL;
}

void output_finish(output *out)
{
    close_stream(out, true);
}

void output_discard(output *out)
{
    if (!out)
        return;
    close_stream(out, false);
    claim_drop(out->claim);
    draft_free(out->draft);
    free(out->name);
    free(out);
}

static bool place_all(output *const *outs, size_t n, failure *why)
{
    draft **files = allocate(n, sizeof(draft *));
    for (size_t i = 0; i < n; i++)
        files[i] = outs[i] ? outs[i]->draft : NULL;
    size_t placed = draft_place_all(files, n);
    bool done = placed == n || cannot_write(outs[placed]->name, errno, why);
    free(files);
    return done;
}

bool output_close_all(output *const *outs, size_t n, failure *why)
{
    bool done = true;
    for (size_t i = 0; i < n && done; i++)
        if (outs[i]) {
            output_finish(outs[i]);
            done = !outs[i]->error || cannot_write(outs[i]->name, outs[i]->error, why);
        }
    done = done && place_all(outs, n, why);
    for (size_t i = n; i-- > 0;) {
        if (done && outs[i]) {
            /* The claim outlasts the output, so that no later one replaces the file. */
            claim_renew(outs[i]->claim);
            outs[i]->claim = NULL;
        }
        output_discard(outs[i]);
    }
    return done;
}

bool output_close(output *out, failure *why)
{
    return output_close_all(&out, 1, why);
}

void output_begin_run(void)
{
    pipe_was_closed = false;
    process_hold_write_signals();
}

bool output_end_run(bool succeeded, failure *why)
{
    output rest = {.stream = stdout};
    close_stream(&rest, true);
    bool wrote_files = claim_any_file();
    claim_drop_all();
    if (!succeeded)
        return true;
    if (pipe_was_closed && !wrote_files) {
        process_end_by_closed_pipe();
        rest.error = EPIPE;
    }
    return !rest.error || cannot_write("standard output", rest.error, why);
}
