/* A subcommand's command line, once it has been parsed. */
#ifndef CLI_COMMON_ARGUMENTS_H
#define CLI_COMMON_ARGUMENTS_H

#include "cli/report/table_writer.h"
#include "h2o95.h"

typedef struct {
    const char *name, *value;
} given_flag;

typedef struct {
    h2o95_options options;   /* checked; --eos and the like override --water in any order */
    table_format format;     /* --format, or else the suffix of -o, or else text */
    const char *output_path; /* NULL for standard output */
    const char *plot_path;   /* NULL for none; its suffix has been checked */
    char **operands;
    size_t n_operands;
    given_flag *given; /* the common flags too */
    size_t n_given;
} arguments;

/* By a flag's long name: its value ("" for a switch), or NULL if it was not given. */
const char *argument(const arguments *args, const char *name);

/* The same for use number index, from 0, of a flag that repeats. */
const char *argument_at(const arguments *args, const char *name, size_t index);

#endif
