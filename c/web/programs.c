/* The entry of the WebAssembly module: the subcommands of both programs that the page offers. Running them
 * gives the page the programs' own readers, notes and files, so that no rule exists twice. */
#include "cli/common/program.h"
#include "cli/system/allocate.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* c/web.mk renames the compare_command of h2o95. */
extern const command table_command, compare_command, species_command, check_command, export_command,
    state_command, sat_command, props_command, water_compare_command;

/* c/web/imports.js has it. */
void report_progress(double fraction);

/* The linker puts this in the place of the terminal's meter.
 * NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
void __wrap_progress(size_t done, size_t total)
{
    if (total > 0)
        report_progress((double)done / (double)total);
}

/* words holds n texts, one after the other and each with its NUL. The first names the program. Databases of
 * the catalogue lie in data_folder. Returns the exit status. Like main, it runs once in an instance. */
int page_run(int n, char *words, const char *data_folder)
{
    static const command *const reactions[] = {&table_command, &compare_command, &species_command,
                                               &check_command, &export_command,  NULL};
    static const command *const water[] = {&state_command, &sat_command, &props_command,
                                           &water_compare_command, NULL};
    const program chosen = {
        .name = words, .summary = "", .commands = strcmp(words, "h2o95") == 0 ? water : reactions};
    char **argv = allocate((size_t)n + 1, sizeof *argv);
    for (int i = 0; i < n; i++, words += strlen(words) + 1)
        argv[i] = words;
    setvbuf(stdout, NULL, _IOFBF, 0);
    setenv("SUPCRTNE_DATA", data_folder, 1);
    int status = program_main(&chosen, n, argv);
    fflush(NULL);
    free(argv);
    return status;
}
