/* The program h2o95: its subcommands. */
#include "cli/common/program.h"
#include "cli/h2o95/commands.h"

/* clang-format off */
static const command *const commands[] = {
    &state_command,
    &sat_command,
    &props_command,
    &compare_command,
    &run_command,
    &roots_command,
    &limits_command,
    &isochore_command,
    &ice_command,
    &refit_command,
    NULL,
};
/* clang-format on */

int main(int argc, char **argv)
{
    static const program calculator = {
        .name = "h2o95",
        .summary = "The properties of water, from IAPWS-95 and its companion models.",
        .commands = commands,
        .epilogue = "A value carries its unit: 25C, 298.15K, 1bar, 25MPa, 0.8g/cm3. A list has commas\n"
                    "and a range is start:stop:step, with the unit last.\n\n"
                    "Example:\n  h2o95 state -T 0:300:25C -P 1,500,1000bar",
    };
    return program_main(&calculator, argc, argv);
}
