/* From argv to a subcommand's run function. */
#include "cli/command.h"

#include "cli/flags.h"
#include "cli/help.h"
#include "cli/message.h"
#include "formats/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    OPERAND = 1,          /* what getopt_long returns for one */
    FIRST_LONG_CODE = 256 /* plus the flag's index, for one without a letter */
};

typedef struct {
    struct option *longs;
    char *letters;
    size_t n;
} option_tables;

static option_tables make_tables(const command *subcommand)
{
    option_tables tables = {0};
    while (flags_at(subcommand, tables.n))
        tables.n++;
    size_t size = 2 * tables.n + 3;
    tables.longs = allocate(tables.n + 1, sizeof *tables.longs);
    tables.letters = allocate(size, 1);
    /* Operands come back in order, whatever POSIXLY_CORRECT says, and a missing value as a colon. */
    append_text(tables.letters, size, "", "-:");
    for (size_t i = 0; i < tables.n; i++) {
        const flag *entry = flags_at(subcommand, i);
        tables.longs[i] = (struct option){entry->name, entry->value ? required_argument : no_argument, NULL,
                                          entry->letter ? entry->letter : FIRST_LONG_CODE + (int)i};
        if (entry->letter)
            append_text(tables.letters, size, "", "%c%s", entry->letter, entry->value ? ":" : "");
    }
    return tables;
}

static const flag *find_flag(const command *subcommand, const option_tables *tables, int code)
{
    for (size_t i = 0; i < tables->n; i++)
        if (tables->longs[i].val == code)
            return flags_at(subcommand, i);
    return NULL;
}

static bool take_flag(const command *subcommand, const option_tables *tables, int code, const char *word,
                      arguments *args, failure *why)
{
    const flag *entry = find_flag(subcommand, tables, code == '?' || code == ':' ? optopt : code);
    if (!entry)
        return fail(why, "unknown option \"%.80s\"%s", word,
                    strchr(word, ' ') ? "; put -- before an operand that starts with -" : "");
    if (code == ':')
        return fail(why, "%s needs a value: %s", word, entry->help);
    if (code == '?')
        return fail(why, "--%s takes no value", entry->name);
    if (!entry->repeats && argument(args, entry->name))
        return fail(why, "--%s is given twice", entry->name);
    args->given[args->n_given++] = (given_flag){entry->name, entry->value ? optarg : ""};
    return true;
}

static bool parse(const command *subcommand, int argc, char **argv, arguments *args, failure *why)
{
    option_tables tables = make_tables(subcommand);
    size_t most_flags = 0;
    for (int i = 0; i < argc; i++)
        most_flags += 1 + strlen(argv[i]);
    args->given = allocate(most_flags, sizeof *args->given);
    args->operands = allocate((size_t)argc, sizeof *args->operands);
    bool done = true;
    opterr = 0;
    for (int code, at = 1; done && (code = getopt_long(argc, argv, tables.letters, tables.longs, NULL)) != -1;
         at = optind) {
        if (code == OPERAND)
            args->operands[args->n_operands++] = optarg;
        else
            done = take_flag(subcommand, &tables, code, argv[at], args, why);
    }
    while (done && optind < argc)
        args->operands[args->n_operands++] = argv[optind++];
    free(tables.longs);
    free(tables.letters);
    return done;
}

static int run_subcommand(const program *self, const command *subcommand, int argc, char **argv)
{
    message_set_names(self->name, subcommand->name);
    arguments args = {0};
    failure why;
    int status = STATUS_DONE;
    bool parsed = parse(subcommand, argc, argv, &args, &why);
    if (argument(&args, "help"))
        help_command(self, subcommand);
    else if (parsed && args.n_operands > subcommand->max_operands)
        status = message_usage("unexpected \"%.80s\"; a value and its unit are one word, as in 25C",
                               args.operands[subcommand->max_operands]);
    else if (!parsed || !flags_apply_common(subcommand, &args, &why))
        status = message_bad_usage(&why);
    else
        status = subcommand->run(&args);
    free(args.given);
    free(args.operands);
    return status;
}

static const command *find_command(const program *self, const char *name)
{
    const command *const *entry = self->commands;
    while (*entry && strcmp((*entry)->name, name) != 0)
        entry++;
    return *entry;
}

static int unknown_command(const program *self, const char *name)
{
    char names[256] = "";
    for (const command *const *entry = self->commands; *entry; entry++)
        append_text(names, sizeof names, ", ", "%s", (*entry)->name);
    if (name[0] == '-')
        return message_usage("a command must come before \"%.80s\"; choose from %s", name, names);
    return message_usage("unknown command \"%.80s\"; choose from %s", name, names);
}

static int dispatch(const program *self, int argc, char **argv)
{
    if (argc < 2 && self->run_bare)
        return self->run_bare();
    if (argc < 2) {
        help_program(self, stderr);
        return STATUS_USAGE;
    }
    if (strcmp(argv[1], "--version") == 0) {
        printf("%s %s\n", self->name, H2O95_VERSION);
        return STATUS_DONE;
    }
    bool help = strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0 || strcmp(argv[1], "help") == 0;
    if (help && argc == 2) {
        help_program(self, stdout);
        return STATUS_DONE;
    }
    const command *subcommand = find_command(self, argv[1 + help]);
    if (!subcommand)
        return unknown_command(self, argv[1 + help]);
    if (!help)
        return run_subcommand(self, subcommand, argc - 1, argv + 1);
    help_command(self, subcommand);
    return STATUS_DONE;
}

/* If a standard stream is closed, the next file opened would take its number, and with it the messages. What
 * holds its place instead can be neither read nor written. */
static void hold_closed_streams(void)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/", O_RDONLY);
}

int program_main(const program *self, int argc, char **argv)
{
    hold_closed_streams();
    message_set_names(self->name, NULL);
    signal(SIGXFSZ, SIG_IGN);
    int status = dispatch(self, argc, argv);
    progress_end();
    if ((fflush(stdout) != 0 || ferror(stdout)) && status == STATUS_DONE) {
        message("standard output: cannot write: %s", strerror(errno ? errno : EIO));
        return STATUS_FAILED;
    }
    return status;
}
