/* The benchmark's command line: which sections to run, and beside which peer. */
#include "bench/bench.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const struct {
    const char *name;
    void (*run)(h2o92_routine *peer);
} sections[] = {{"h2o92", bench_calls},        {"batch", bench_batch},     {"threads", bench_threads},
                {"sizes", bench_sizes},        {"slowest", bench_slowest}, {"beyond", bench_beyond},
                {"reactions", bench_reactions}};

static int usage(void)
{
    fputs("usage: bench [--peer LIBRARY] [SECTION...]\n"
          "LIBRARY is the path of a shared library that exports h2o92_, to be timed beside ours.\n"
          "The sections, all by default:",
          stderr);
    for (size_t i = 0; i < COUNT(sections); i++)
        fprintf(stderr, " %s", sections[i].name);
    fputs("\n", stderr);
    return 2;
}

static h2o92_routine *open_peer(const char *name)
{
    /* Given a bare name, the loader would search the system's folders and not this one. */
    char *path = realpath(name, NULL);
    void *library = dlopen(path ? path : name, RTLD_NOW | RTLD_LOCAL);
    free(path);
    void *symbol = library ? dlsym(library, "h2o92_") : NULL;
    if (!symbol)
        give_up(dlerror());
    h2o92_routine *routine;
    memcpy(&routine, &symbol, sizeof routine);
    return routine;
}

int main(int argc, char **argv)
{
    h2o92_routine *peer = NULL;
    unsigned chosen = 0;
    for (int i = 1; i < argc; i++) {
        size_t section = 0;
        while (section < COUNT(sections) && strcmp(argv[i], sections[section].name) != 0)
            section++;
        if (section < COUNT(sections))
            chosen |= 1U << section;
        else if (strcmp(argv[i], "--peer") == 0 && i + 1 < argc)
            peer = open_peer(argv[++i]);
        else
            return usage();
    }
    printf("libh2o95 %s, width %s\n", h2o95_version(), h2o95_option_name("width", h2o95_best_width()));
    for (size_t section = 0; section < COUNT(sections); section++)
        if (!chosen || chosen >> section & 1) {
            sections[section].run(peer);
            fflush(stdout);
        }
    return 0;
}
