/* A program's command line, one argument a line. It is linked with each program, whose main() is renamed. */
#include "harness.h"

#include <string.h>

enum {
    MOST_ARGUMENTS = 32
};

int fuzzed_main(int argc, char **argv);

/* A slash may stand only in a unit such as g/cm3, so that no file outside the working directory is read. */
static bool stays_here(const char *text)
{
    for (const char *slash = strchr(text, '/'); slash; slash = strchr(slash + 1, '/'))
        if (slash == text || slash[-1] != 'g')
            return false;
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char *text = fuzz_string(bytes, size), *argv[MOST_ARGUMENTS + 1] = {"program"};
    if (stays_here(text)) {
        int argc = 1;
        for (char *word = strtok(text, "\n"); word && argc < MOST_ARGUMENTS; word = strtok(NULL, "\n"))
            argv[argc++] = word;
        HOLDS(freopen("/dev/null", "r", stdin));
        setenv("PATH", "/nonexistent", 1); /* so that gnuplot is not run */
        int status = fuzzed_main(argc, argv);
        HOLDS(status >= 0 && status <= 2);
    }
    free(text);
    return 0;
}
