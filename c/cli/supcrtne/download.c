/* Downloading with curl. Nothing reaches the folder until every file has been checked, and each then arrives
 * by one rename, so that a failure leaves nothing and two runs at once write the same bytes. */
#include "cli/supcrtne/download.h"

#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "cli/system/child.h"
#include "cli/system/draft.h"
#include "cli/system/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum {
    TEXT_SIZE = 512
};

typedef struct {
    int file;
    char *place, *url;
    size_t size;
    char *bytes;
    draft *draft;
} wanted_file;

/* NULL if it is unset or empty. */
static const char *variable(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

char *download_folder(void)
{
    const char *chosen = variable("SUPCRTNE_DATA");
    if (chosen)
        return copy_text(chosen);
    char *cache = file_cache_folder(), *folder = cache ? format_text("%s/supcrtne", cache) : NULL;
    if (!folder)
        message("this user has no cache folder; set SUPCRTNE_DATA to a folder for the databases");
    free(cache);
    return folder;
}

char *download_place(const char *folder, const char *name, int file)
{
    char path[TEXT_SIZE];
    supcrtne_catalogue_file(name, file, "path", sizeof path, path);
    return format_text("%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", path);
}

static char *url_of(const char *mirror, const char *name, int file)
{
    if (mirror)
        return download_place(mirror, name, file);
    char url[TEXT_SIZE];
    supcrtne_catalogue_file(name, file, "url", sizeof url, url);
    return copy_text(url);
}

/* ---- From the network ---- */

static child_result run_curl(const char *curl, bool mirrored, const wanted_file *wanted, FILE *out,
                             FILE *errors)
{
    /* --disable keeps the user's .curlrc from changing the output. With a mirror no other host is contacted,
     * so neither a proxy nor a redirection is followed. */
    const char *const words[] = {"curl",
                                 "--disable",
                                 "--silent",
                                 "--show-error",
                                 "--fail",
                                 "--globoff",
                                 "--connect-timeout",
                                 "20",
                                 "--speed-limit",
                                 "100",
                                 "--speed-time",
                                 "30",
                                 "--location",
                                 "--max-redirs",
                                 mirrored ? "0" : "5",
                                 mirrored ? "--noproxy" : "--proto",
                                 mirrored ? "*" : "=https",
                                 "--url",
                                 wanted->url,
                                 NULL};
    return child_run_limited(curl, words, ".", out, errors, wanted->size);
}

static bool curl_failed(const char *url, FILE *errors, failure *why)
{
    char reason[TEXT_SIZE];
    rewind(errors);
    if (!fgets(reason, sizeof reason, errors))
        return fail_at(why, url, 0, "cannot download: curl failed");
    return fail_at(why, url, 0, "cannot download: %.*s", (int)strcspn(reason, "\r\n"), reason);
}

static bool receive(const char *curl, bool mirrored, const char *name, wanted_file *wanted, FILE *out,
                    FILE *errors, failure *why)
{
    child_result result = run_curl(curl, mirrored, wanted, out, errors);
    if (result.error)
        return fail(why, "cannot run curl: %s", strerror(result.error));
    if (result.n_bytes > wanted->size)
        return fail_at(why, wanted->url, 0,
                       "not the published file: it has more than %zu bytes, so its SHA-256 differs",
                       wanted->size);
    if (!result.succeeded)
        return curl_failed(wanted->url, errors, why);
    wanted->bytes = allocate(result.n_bytes, 1);
    if (fflush(out) != 0 || fseek(out, 0, SEEK_SET) != 0 ||
        fread(wanted->bytes, 1, result.n_bytes, out) != result.n_bytes)
        return fail(why, "cannot write a temporary file: %s", strerror(errno));
    supcrtne_error error;
    return supcrtne_catalogue_check(name, wanted->file, wanted->bytes, result.n_bytes, &error) ==
               SUPCRTNE_OK ||
           fail_from_error(why, wanted->url, &error);
}

static bool fetch(const char *curl, bool mirrored, const char *name, wanted_file *wanted, failure *why)
{
    FILE *out = file_open_temporary(), *errors = out ? file_open_temporary() : NULL;
    bool done = errors ? receive(curl, mirrored, name, wanted, out, errors, why)
                       : fail(why, "cannot make a temporary file: %s", strerror(errno));
    if (out)
        fclose(out);
    if (errors)
        fclose(errors);
    return done;
}

static bool fetch_all(const char *mirror, const char *name, wanted_file *files, size_t n, failure *why)
{
    char *curl = child_find_program("curl");
    if (!curl)
        return fail(why, "cannot download %s: curl was not found", name);
    size_t total = 0, so_far = 0;
    for (size_t i = 0; i < n; i++)
        total += files[i].size;
    message("downloading %s (%zu kB) from %s", name, (total + 500) / 1000,
            mirror ? mirror : supcrtne_catalogue_text(name, "source"));
    bool done = true;
    for (size_t i = 0; done && i < n; i++) {
        done = fetch(curl, mirror != NULL, name, &files[i], why);
        so_far += files[i].size;
        if (done)
            message("%3zu%% %s", 100 * so_far / total, file_base_name(files[i].place));
    }
    free(curl);
    return done;
}

/* ---- To the folder ---- */

static bool write_draft(wanted_file *wanted)
{
    char *folder = copy_span(wanted->place, (size_t)(file_base_name(wanted->place) - wanted->place));
    FILE *stream = NULL;
    if (file_make_folders(folder))
        wanted->draft = draft_open(wanted->place, &stream);
    int error = errno;
    free(folder);
    errno = error;
    if (!wanted->draft)
        return false;
    bool written = fwrite(wanted->bytes, 1, wanted->size, stream) == wanted->size;
    return fclose(stream) == 0 && written;
}

static bool cannot_keep(const wanted_file *wanted, failure *why)
{
    return fail_at(why, wanted->place, 0, "cannot write: %s; set SUPCRTNE_DATA to another folder",
                   strerror(errno));
}

/* Each is placed by itself: to undo one might take it from under another run. */
static bool keep_all(wanted_file *files, size_t n, failure *why)
{
    for (size_t i = 0; i < n; i++)
        if (!write_draft(&files[i]))
            return cannot_keep(&files[i], why);
    for (size_t i = 0; i < n; i++)
        if (!file_exists(files[i].place) && draft_place_all(&files[i].draft, 1) != 1 &&
            !file_exists(files[i].place))
            return cannot_keep(&files[i], why);
    return true;
}

static void say_what_to_put_where(const char *name, const wanted_file *files, size_t n)
{
    message("to use %s with no network, get %s elsewhere:", name, n == 1 ? "this file" : "these files");
    for (size_t i = 0; i < n; i++) {
        char *url = url_of(NULL, name, files[i].file);
        message("  put %s at %s", url, files[i].place);
        free(url);
    }
}

static bool download(const char *folder, const char *mirror, const char *name, wanted_file *files, size_t n)
{
    failure why;
    if (!fetch_all(mirror, name, files, n, &why)) {
        message_failure(&why);
        say_what_to_put_where(name, files, n);
        return false;
    }
    if (!keep_all(files, n, &why)) {
        message_failure(&why);
        return false;
    }
    message("%s is now in %s\n  source:  %s\n  licence: %s\n  cite:    %s", name, folder,
            supcrtne_catalogue_text(name, "source"), supcrtne_catalogue_text(name, "licence"),
            supcrtne_catalogue_text(name, "citation"));
    return true;
}

bool download_missing(const char *folder, const char *name)
{
    const char *mirror = variable("SUPCRTNE_MIRROR");
    wanted_file *files = NULL;
    size_t n = 0, capacity = 0;
    for (int file = 0; supcrtne_catalogue_size(name, file) > 0; file++) {
        char *place = download_place(folder, name, file);
        if (file_exists(place)) {
            free(place);
            continue;
        }
        files = grow(files, &capacity, n + 1, sizeof *files);
        files[n++] = (wanted_file){.file = file,
                                   .place = place,
                                   .url = url_of(mirror, name, file),
                                   .size = supcrtne_catalogue_size(name, file)};
    }
    bool done = n == 0 || download(folder, mirror, name, files, n);
    for (size_t i = 0; i < n; i++) {
        draft_free(files[i].draft);
        free(files[i].bytes);
        free(files[i].place);
        free(files[i].url);
    }
    free(files);
    return done;
}
