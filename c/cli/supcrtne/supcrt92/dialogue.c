/* The dialogue from its first question to the table. */
#include "cli/supcrtne/supcrt92/dialogue.h"

#include "cli/common/message.h"
#include "cli/common/model_flags.h"
#include "cli/common/output_name.h"
#include "cli/supcrtne/supcrt92/job_contents.h"
#include "cli/supcrtne/supcrt92/table_tab.h"
#include "cli/supcrtne/supcrt92/typed_input.h"
#include "cli/system/allocate.h"
#include "cli/system/file.h"
#include "cli/system/output.h"
#include "reaction/files/con_file.h"
#include "reaction/files/rxn_file.h"

#include <stdlib.h>
#include <string.h>

enum {
    DATABASE_TRIES = 5
};

typedef struct dialogue {
    asker ask;
    job work;
    thermo_model model;
    char *con_name, *rxn_name, *tab_name;
    char *prefix; /* of the plot files; NULL for none */
    bool kaleidagraph;
} dialogue;

static bool models_from_environment(supcrtne_options *options, failure *why)
{
    static const char *const keys[][2] = {{"H2O95_WATER", "water"},
                                          {"H2O95_EOS", "eos"},
                                          {"H2O95_DIELECTRIC", "dielectric"},
                                          {"H2O95_SCALE", "scale"}};
    for (size_t k = 0; k < sizeof keys / sizeof keys[0]; k++) {
        const char *value = getenv(keys[k][0]);
        supcrtne_error error;
        if (!value || !*value)
            continue;
        /* The first refusal names the variable, where the library's would name its key. */
        if (!models_set(&(h2o95_options){0}, keys[k][1], value, keys[k][0], why))
            return false;
        if (supcrtne_options_set(options, keys[k][1], value, &error) != SUPCRTNE_OK)
            return fail_from_error(why, keys[k][0], &error);
    }
    return true;
}

/* As --db does, which prints the cause of a failure. */
static bool load_database(dialogue *session, const char *path)
{
    const arguments as_flag = {.given = &(given_flag){"db", path}, .n_given = 1};
    session->work.db = databases_load(&as_flag, 0);
    return session->work.db || fail(&session->ask.why, "the dialogue cannot go on without a database");
}

static bool ask_database(dialogue *session)
{
    static const char *const defaults[] = {"dprons92.dat", "dpronsbl.dat", "sprons92.dat", "spronsbl.dat"};
    bool use_default;
    if (!ask_yes_no(&session->ask, " Use the default database, dprons92.dat? (y/n)", &use_default))
        return false;
    for (size_t k = 0; use_default && k < sizeof defaults / sizeof defaults[0]; k++)
        if (file_is_readable(defaults[k]))
            return load_database(session, defaults[k]);
    if (use_default)
        ask_print(" There is no dprons92.dat here.");
    for (int tries = use_default; tries < DATABASE_TRIES; tries++) {
        char *name;
        if (!ask_name(&session->ask, " Name of the database, or \"starter\" for the built-in table:", &name))
            return false;
        bool loaded = load_database(session, name), exists = file_is_readable(name);
        free(name);
        if (loaded || (exists && !session->ask.at_terminal))
            return loaded;
    }
    return fail(&session->ask.why, "no database could be opened in %d tries", DATABASE_TRIES);
}

static bool read_conditions(dialogue *session, const char *path)
{
    return job_read_con(path, &session->work, &session->ask.why);
}

static bool read_reactions(dialogue *session, const char *path)
{
    return job_read_rxn(path, &session->work, &session->ask.why);
}

/* A file that cannot be opened is asked for again, as in SUPCRT92. One that is malformed ends a script. */
static bool ask_input(dialogue *session, const char *question, bool (*read_file)(dialogue *, const char *),
                      char **name)
{
    while (ask_name(&session->ask, question, name)) {
        bool exists = file_is_readable(*name);
        if (exists && read_file(session, *name))
            return true;
        if (!exists)
            message("%s: cannot be opened", *name);
        free(*name);
        *name = NULL;
        if (exists && !ask_may_retry(&session->ask))
            return false;
    }
    return false;
}

/* An output that exists is replaced, so that a script's answers mean the same on every run. */
static output *ask_output(dialogue *session, const char *question, char **name)
{
    for (char *answer; ask_name(&session->ask, question, &answer);) {
        failure *why = &session->ask.why;
        output *out = output_check_name(answer, NAME_ANY_TEXT, why) ? output_open(answer, why) : NULL;
        if (out) {
            *name = answer;
            return out;
        }
        free(answer);
        if (!ask_may_retry(&session->ask))
            break;
    }
    return NULL;
}

/* *out is the file to write, or NULL if the offer is declined. */
static bool offer_to_save(dialogue *session, const char *question, char **name, output **out)
{
    bool save;
    if (!ask_yes_no(&session->ask, question, &save))
        return false;
    *out = save ? ask_output(session, " Name of the file:", name) : NULL;
    return *out || !save;
}

static bool type_conditions(dialogue *session)
{
    conditions typed = {0};
    output *out;
    bool done = dialogue_type_conditions(&session->ask, session->model.info.T_critical, &typed) &&
                offer_to_save(session, " Save these conditions? (y/n)", &session->con_name, &out);
    if (done && out) {
        supcrtne_con_write(output_sink(out), &typed);
        done = output_close(out, &session->ask.why);
    }
    done = done && supcrtne_conditions_adopt(&typed, &session->work.conditions, &session->ask.why);
    supcrtne_conditions_clear(&typed);
    return done;
}

static bool type_reactions(dialogue *session)
{
    output *out;
    if (!dialogue_type_reactions(&session->ask, &session->work) ||
        !offer_to_save(session, " Save these reactions? (y/n)", &session->rxn_name, &out))
        return false;
    if (!out)
        return true;
    reaction_list reactions = job_borrow_reactions(&session->work);
    supcrtne_rxn_write(output_sink(out), &reactions, job_needs_water(&session->work));
    free(reactions.items);
    return output_close(out, &session->ask.why);
}

static bool ask_conditions(dialogue *session)
{
    static const char *const grids[] = {"one-phase", "saturation", "eq36"};
    long choice;
    if (!ask_menu(&session->ask, " Conditions:\n   1 = a standard grid\n   2 = a .con file\n   3 = type them",
                  3, &choice))
        return false;
    if (choice == 2)
        return ask_input(session, " Name of the .con file:", read_conditions, &session->con_name);
    if (choice == 3)
        return type_conditions(session);
    if (!ask_menu(
            &session->ask,
            " Grid:\n   1 = one phase: isobars every 500 bar, 0 to 1000 C by 100\n"
            "   2 = saturation: 0 to 350 C by 25\n   3 = the EQ3/6 grid: eight points from 0.01 to 300 C",
            3, &choice))
        return false;
    job *work = &session->work;
    supcrtne_error error;
    return supcrtne_conditions_standard(work->db, grids[choice - 1], &work->conditions, &error) ==
               SUPCRTNE_OK ||
           fail_from_error(&session->ask.why, NULL, &error);
}

static bool ask_reactions(dialogue *session)
{
    long choice;
    if (!ask_menu(&session->ask, " Reactions:\n   1 = a .rxn file, or a file of equations\n   2 = type them",
                  2, &choice))
        return false;
    if (choice == 1)
        return ask_input(session, " Name of the file of reactions:", read_reactions, &session->rxn_name);
    return type_reactions(session);
}

static bool ask_outputs(dialogue *session)
{
    layout shape = session->work.conditions->contents.layout;
    output *trial = ask_output(session, " Name of the table file:", &session->tab_name);
    if (!trial)
        return false;
    output_discard(trial);
    long choice = 1;
    if (shape != LAYOUT_PAIRS && shape != LAYOUT_SATURATION_LIST &&
        !ask_menu(&session->ask, " Plot files:\n   1 = none\n   2 = generic\n   3 = for KaleidaGraph", 3,
                  &choice))
        return false;
    session->kaleidagraph = choice == 3;
    if (choice == 1)
        return true;
    if (!ask_name(&session->ask, " Prefix of their names:", &session->prefix))
        return false;
    session->prefix[strcspn(session->prefix, " \t")] = '\0';
    return true;
}

static bool is_menu_number(const char *answer)
{
    return answer[0] >= '1' && answer[0] <= '3' && !answer[1];
}

/* SUPCRT96 asks for the table's form, 1 or 2, before the plot files. Its answers cannot be told for certain
 * from SUPCRT92's, where anything is a prefix and the rest is ignored, so they keep that meaning. */
static void warn_of_answers(dialogue *session)
{
    static const char hint[] =
        "if the answers are for SUPCRT96, remove the 1 or 2 that follows the table's name";
    char first[ASK_SHOWN_BYTES];
    size_t n_left = ask_left_over(&session->ask, first);
    if (!session->ask.at_terminal && session->prefix && !session->kaleidagraph &&
        is_menu_number(session->prefix))
        message("warning: \"%s\" was taken as the prefix of plot files; %s", session->prefix, hint);
    /* Scripts decline plot files even where they are not offered. */
    if (n_left > 1 || (n_left == 1 && (session->prefix || strcmp(first, "1") != 0)))
        message("warning: %zu answer%s left over, from \"%s\" on%s%s", n_left, n_left > 1 ? "s were" : " was",
                first, is_menu_number(first) ? "; " : "", is_menu_number(first) ? hint : "");
}

static int ask_and_compute(dialogue *session)
{
    job *work = &session->work;
    failure *why = &session->ask.why;
    ask_print(" supcrtne %s, with the dialogue of SUPCRT92. For a run without questions see supcrtne --help.",
              h2o95_version());
    if (!ask_begin(&session->ask) || !ask_database(session) || !ask_conditions(session) ||
        !ask_reactions(session) || !ask_outputs(session))
        return message_failure(why);
    if (!supcrtne_conditions_suit(&work->conditions->contents, &session->model, why)) {
        message_bad_usage(why);
        return STATUS_FAILED;
    }
    work->con_name = session->con_name;
    work->rxn_name = session->rxn_name;
    job_warn(work);
    const tab_target target = {session->tab_name, session->prefix, session->kaleidagraph};
    int status = table_write_tab(&target, work, NULL);
    warn_of_answers(session);
    if (status == STATUS_DONE)
        ask_print(" ... execution completed.");
    return status;
}

int dialogue_run(void)
{
    dialogue session = {0};
    failure *why = &session.ask.why;
    supcrtne_options_new(&session.work.options);
    int status = STATUS_FAILED;
    if (!models_from_environment(allocated(session.work.options), why))
        message_failure(why);
    else if (!supcrtne_options_model(session.work.options, &session.model, why))
        message_bad_usage(why);
    else
        status = ask_and_compute(&session);
    ask_end(&session.ask);
    job_free(&session.work);
    free(session.con_name);
    free(session.rxn_name);
    free(session.tab_name);
    free(session.prefix);
    return status;
}
