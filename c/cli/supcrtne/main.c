/* supcrtne: properties of species and reactions. */
#include "cli/common/program.h"
#include "cli/supcrtne/databases.h"
#include "cli/supcrtne/job.h"
#include "cli/supcrtne/study_commands.h"
#include "cli/supcrtne/supcrt92/dialogue.h"

static const command *const commands[] = {
    &table_command, &compare_command, &databases_command, &species_command,
    &check_command, &convert_command, &export_command,    &score_command,
    &fit_command,   &refit_command,   &revise_command,    NULL,
};

int main(int argc, char **argv)
{
    const program supcrtne = {
        .name = "supcrtne",
        .summary = "Standard properties of minerals, gases, aqueous species and their reactions",
        .commands = commands,
        .run_bare = dialogue_run,
        .epilogue = "With no arguments it asks SUPCRT92's questions, and takes its models from H2O95_WATER, "
                    "H2O95_EOS, H2O95_DIELECTRIC and H2O95_SCALE.",
    };
    return program_main(&supcrtne, argc, argv);
}
