/* supcrtne: properties of species and reactions. */
#include "cli/command.h"
#include "cli/supcrtne/databases.h"

static const command *const commands[] = {
    &species_command, &check_command, &convert_command, &export_command, NULL,
};

int main(int argc, char **argv)
{
    const program supcrtne = {
        .name = "supcrtne",
        .summary = "Standard properties of minerals, gases, aqueous species and their reactions",
        .commands = commands,
    };
    return program_main(&supcrtne, argc, argv);
}
