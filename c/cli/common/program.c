/* From argv to a subcommand's run function. */
#include "cli/common/program.h"

#include "cli/common/flags.h"
#include "cli/common/message.h"
#include "cli/system/allocate.h"
#include "cli/system/output.h"
#include "cli/system/process.h"
#include "text/ascii.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *program_name;
    const command *subcommand;
    char **next, **end; /* the words not yet read */
    arguments *args;
    failure *why;
} parser;

static bool starts_number(const char *word)
{
    word += strspn(word, "+-.");
    return ascii_is_digit(*word);
}

/* word is the option as typed, and attached the value within it, or NULL. */
static bool take_flag(parser *p, const flag *entry, const char *word, const char *attached)
{
    const char *value = attached;
    if (entry->value && !value && p->next == p->end)
        return fail(p->why, "%s needs a value: %s", word, entry->help);
    if (entry->value && !value)
        value = *p->next++;
    /* Whoever types --h 500kJ/kg wants no help, and a script would take the help for its result. */
    if (entry->letter == 'h' && strcmp(word, "--help") != 0 && !value && p->next < p->end &&
        starts_number(*p->next))
        value = *p->next;
    if (!entry->value && value)
        return fail(p->why, "--%s takes no value, but \"%.80s\" gives it \"%.80s\"", entry->name, word,
                    value);
    if (!entry->repeats && argument(p->args, entry->name))
        return fail(p->why, "--%s is given twice", entry->name);
    p->args->given[p->args->n_given++] = (given_flag){entry->name, value ? value : ""};
    return true;
}

static bool take_long(parser *p, const char *word)
{
    const char *name = word + strlen("--");
    size_t length = strcspn(name, "=");
    const flag *entry = abbreviation_resolve(p->program_name, p->subcommand, name, length, p->why);
    return entry && take_flag(p, entry, word, name[length] ? name + length + 1 : NULL);
}

static bool take_letters(parser *p, const char *word)
{
    for (const char *letter = word + 1; *letter; letter++) {
        const flag *entry;
        for (size_t i = 0; (entry = flags_at(p->subcommand, i)) && entry->letter != *letter; i++)
            continue;
        if (!entry)
            return fail(p->why, "unknown option \"%.80s\"%s", word,
                        strchr(word, ' ') ? "; put -- before an operand that starts with -" : "");
        if (entry->value || starts_number(letter + 1))
            return take_flag(p, entry, word, letter[1] ? letter + 1 : NULL);
        if (!take_flag(p, entry, word, NULL))
            return false;
    }
    return true;
}

/* The rules are those of GNU's getopt_long, but for abbreviations. */
static bool parse(const program *self, const command *subcommand, int argc, char **argv, arguments *args,
                  failure *why)
{
    size_t most_flags = 0;
    for (int i = 0; i < argc; i++)
        most_flags += 1 + strlen(argv[i]);
    args->given = allocate(most_flags, sizeof *args->given);
    args->operands = allocate((size_t)argc, sizeof *args->operands);
    parser p = {self->name, subcommand, argv + 1, argv + argc, args, why};
    for (bool flags_ended = false; p.next < p.end;) {
        char *word = *p.next++;
        if (flags_ended || word[0] != '-' || !word[1])
            args->operands[args->n_operands++] = word;
        else if (strcmp(word, "--") == 0)
            flags_ended = true;
        else if (!(word[1] == '-' ? take_long(&p, word) : take_letters(&p, word)))
            return false;
    }
    return true;
}

static int run_subcommand(const program *self, const command *subcommand, int argc, char **argv)
{
    message_set_names(self->name, subcommand->name);
    arguments args = {0};
    failure why;
    int status = STATUS_DONE;
    bool parsed = parse(self, subcommand, argc, argv, &args, &why);
    if (argument(&args, "help"))
        help_command(self->name, subcommand);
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
        supcrtne_append(names, sizeof names, ", ", "%s", (*entry)->name);
    if (name[0] == '-')
        return message_usage("a command must come before \"%.80s\"; choose from %s", name, names);
    return message_usage("unknown command \"%.80s\"; choose from %s", name, names);
}

static void help_program(const program *self, FILE *stream)
{
    fprintf(stream, "Usage: %s COMMAND [OPTIONS]\n\n%s\n\nCommands:\n", self->name, self->summary);
    for (const command *const *entry = self->commands; *entry; entry++)
        fprintf(stream, "  %-10s %s\n", (*entry)->name, (*entry)->summary);
    fprintf(stream, "\n'%s COMMAND --help' gives a command's options and examples.\n", self->name);
    fprintf(stream, "'%s --version' gives the version.\n", self->name);
    if (self->epilogue)
        fprintf(stream, "\n%s%s", self->epilogue,
                *self->epilogue && self->epilogue[strlen(self->epilogue) - 1] == '\n' ? "" : "\n");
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
    help_command(self->name, subcommand);
    return STATUS_DONE;
}

int program_main(const program *self, int argc, char **argv)
{
    process_prepare_streams();
    message_set_names(self->name, NULL);
    output_begin_run();
    int status = dispatch(self, argc, argv);
    progress_end();
    failure why;
    return output_end_run(status == STATUS_DONE, &why) ? status : message_failure(&why);
}
