/* The suffixes by which other programs would take an output for something that it is not. */
#include "cli/common/output_name.h"

#include "cli/common/message.h"
#include "cli/system/file.h"
#include "text/ascii.h"

#include <string.h>

static const struct {
    name_use wrong_up_to;
    const char *what, *suffixes;
} promises[] = {
    {NAME_ANY_TEXT, "a workbook", "xlsx xls xlsm xlsb xltx ods fods numbers"},
    {NAME_ANY_TEXT, "a document", "pdf docx doc odt rtf pptx ppt"},
    {NAME_ANY_TEXT, "a picture", "png svg jpg jpeg gif tif tiff bmp webp"},
    {NAME_ANY_TEXT, "a compressed file", "gz tgz bz2 xz zst zip tar 7z rar"},
    {NAME_ANY_TEXT, "a binary data file",
     "parquet feather arrow h5 hdf hdf5 nc npy npz pkl pickle mat rds rda rdata sqlite sqlite3 dta"},
    {NAME_TABLE, "another format of text", "tsv html htm xml yaml yml toml tex jsonl ndjson"},
    {NAME_TEXT_OR_CSV, "a table", "json"},
    {NAME_FIXED_TEXT, "a table", "csv"},
};

static bool is_listed(const char *suffix, const char *list)
{
    for (size_t length; *list; list += length + (list[length] == ' ')) {
        length = strcspn(list, " ");
        if (length == strlen(suffix) && ascii_compare_span(list, suffix, length) == 0)
            return true;
    }
    return false;
}

bool output_check_name(const char *path, name_use use, failure *why)
{
    if (!path)
        return true;
    const char *name = file_base_name(path), *dot = strrchr(name, '.');
    /* EQ3/6 names its databases data0.KEY, with any three letters for the key. */
    if (!dot || (use == NAME_FIXED_TEXT && strncmp(name, "data0.", (size_t)(dot + 1 - name)) == 0 &&
                 strlen(dot) <= 4))
        return true;
    for (size_t i = 0; i < sizeof promises / sizeof promises[0]; i++) {
        if (use > promises[i].wrong_up_to || !is_listed(dot + 1, promises[i].suffixes))
            continue;
        supcrtne_failure_set(why, FAILURE_USUAL, path, 0,
                             "%s is the name of %s, which is not what would be written; %s", dot,
                             promises[i].what,
                             use == NAME_TABLE ? "use .csv, which spreadsheets open, .json or .txt"
                                               : "this file is plain text, so choose another name");
        if (promises[i].wrong_up_to == NAME_ANY_TEXT)
            return false;
        message("%s: warning: %s", why->place, why->cause);
    }
    return true;
}
