/* The section "The catalogue" of supcrtne.h. */
#include "reaction/files/catalogue.h"

#include "reaction/api/call.h"
#include "reaction/api/database.h"
#include "reaction/api/file_set.h"
#include "text/sha256.h"

#include <string.h>

enum {
    URL_SIZE = 256
};

const char *supcrtne_catalogue_name(int index)
{
    const catalogue_entry *entry = supcrtne_catalogue_entry(index);
    return entry ? entry->name : NULL;
}

const char *supcrtne_catalogue_text(const char *name, const char *key)
{
    const catalogue_entry *entry = supcrtne_catalogue_find(name);
    if (!entry || !key)
        return NULL;
    return strcmp(key, "name") == 0       ? entry->name
           : strcmp(key, "contents") == 0 ? entry->contents
           : strcmp(key, "source") == 0   ? entry->source
           : strcmp(key, "licence") == 0  ? entry->licence
           : strcmp(key, "citation") == 0 ? entry->citation
                                          : NULL;
}

static const catalogue_file *file_of(const char *name, int index)
{
    const catalogue_entry *entry = supcrtne_catalogue_find(name);
    for (int i = 0; entry && entry->files[i].path; i++)
        if (i == index)
            return &entry->files[i];
    return NULL;
}

size_t supcrtne_catalogue_file(const char *name, int file, const char *key, size_t capacity, char *text)
{
    sink out = supcrtne_sink_fixed(text, capacity);
    const catalogue_file *found = key ? file_of(name, file) : NULL;
    if (found && strcmp(key, "path") == 0)
        supcrtne_sink_text(&out, found->path);
    else if (found && strcmp(key, "url") == 0)
        supcrtne_catalogue_write_url(&out, found);
    else if (found && strcmp(key, "sha256") == 0)
        supcrtne_sink_text(&out, found->sha256);
    return out.size;
}

size_t supcrtne_catalogue_size(const char *name, int file)
{
    const catalogue_file *found = file_of(name, file);
    return found ? found->size : 0;
}

static bool check_name(const char *name, failure *why)
{
    if (supcrtne_catalogue_find(name))
        return true;
    char names[256] = "";
    for (int i = 0; supcrtne_catalogue_name(i); i++)
        supcrtne_append(names, sizeof names, ", ", "%s", supcrtne_catalogue_name(i));
    return fail_bad_input(why, "no database has the name \"%.100s\"; the names are %s", name ? name : "",
                          names);
}

static bool check_bytes(const catalogue_file *file, const char *place, const void *bytes, size_t size,
                        failure *why)
{
    if (size != file->size)
        return fail_at(why, place, 0,
                       "not the published file: it has %zu bytes, not %zu, so its SHA-256 cannot be %s", size,
                       file->size, file->sha256);
    char sum[SHA256_TEXT_SIZE];
    supcrtne_sha256(bytes, size, sum);
    return strcmp(sum, file->sha256) == 0 ||
           fail_at(why, place, 0, "not the published file: its SHA-256 is %s, not %s", sum, file->sha256);
}

int supcrtne_catalogue_check(const char *name, int file, const void *bytes, size_t size,
                             supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    const catalogue_file *found = file_of(name, file);
    bool done = check_name(name, &call.why) &&
                (found || fail_bad_input(&call.why, "%s has no file %d", name, file)) &&
                (bytes || size == 0 || fail_bad_input(&call.why, "bytes is NULL, but size is %zu", size)) &&
                check_bytes(found, found->path, bytes, size, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_DATABASE, error);
}

static bool read_kept(file_set *set, const catalogue_file *file, const char *folder, failure *why)
{
    if (!folder || !*folder)
        return fail_bad_input(why, "give the folder that keeps %s", file->path);
    if (!supcrtne_file_set_read(set, folder, file->path, why)) {
        char url[URL_SIZE];
        sink out = supcrtne_sink_fixed(url, sizeof url);
        supcrtne_catalogue_write_url(&out, file);
        if (why->status == SUPCRTNE_CANNOT_READ)
            supcrtne_append(why->cause, sizeof why->cause, "; ", "put %s there", url);
        return false;
    }
    const database_file *kept = &set->files[set->n - 1];
    if (check_bytes(file, kept->name, kept->bytes, kept->size, why))
        return true;
    supcrtne_append(why->cause, sizeof why->cause, "; ",
                    "delete it to download it afresh, or give its path to use it as it is");
    return false;
}

static bool open_named(const supcrtne_db *base, const catalogue_entry *entry, const char *folder, int flags,
                       supcrtne_db **db, failure *why)
{
    file_set set = {0};
    bool done = true;
    for (const catalogue_file *file = entry->files; done && file->path; file++)
        done = read_kept(&set, file, folder, why);
    done = done && supcrtne_db_lay_over(base, entry->name, set.n, set.files, flags, db, why);
    supcrtne_file_set_free(&set);
    return done;
}

int supcrtne_catalogue_open(const supcrtne_db *base, const char *name, const char *folder, int flags,
                            supcrtne_db **db, supcrtne_error *error)
{
    api_call call;
    supcrtne_call_begin(&call);
    bool done = supcrtne_db_check_request(flags, db, &call.why) && check_name(name, &call.why) &&
                open_named(base, supcrtne_catalogue_find(name), folder, flags, db, &call.why);
    return supcrtne_call_end(&call, done, SUPCRTNE_BAD_DATABASE, error);
}
