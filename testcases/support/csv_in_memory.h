/* The programs' CSV reader on bytes in memory, for the unit tests and the fuzzer. */
#ifndef TESTCASES_CSV_IN_MEMORY_H
#define TESTCASES_CSV_IN_MEMORY_H

#include "cli/common/csv.h"

#include <stdint.h>
#include <string.h>

typedef struct {
    const char *bytes;
    size_t size, at;
} memory_source;

static inline bool read_memory(void *own, void *to, size_t size, size_t *n_read, failure *why)
{
    (void)why;
    memory_source *in = own;
    *n_read = in->size - in->at < size ? in->size - in->at : size;
    if (*n_read)
        memcpy(to, in->bytes + in->at, *n_read);
    in->at += *n_read;
    return true;
}

static inline bool rewind_memory(void *own, failure *why)
{
    (void)why;
    ((memory_source *)own)->at = 0;
    return true;
}

/* All rows at once, with nothing carried. After a failure *table is empty. */
static inline bool csv_parse(const char *name, const void *bytes, size_t size, const csv_query *query,
                             csv_table *table, failure *why)
{
    memory_source in = {bytes, size, 0};
    const byte_source from = {name, &in, read_memory, rewind_memory};
    csv_reader *reader;
    bool done = csv_open(&from, query, false, &reader, table, why) && csv_next(reader, SIZE_MAX, table, why);
    csv_close(reader);
    if (!done)
        csv_free(table);
    return done;
}

#endif
