/* Databases for tests, and the files of an export read back from their text. All of it lasts until the test
 * ends. */
#ifndef TESTCASES_DATABASES_H
#define TESTCASES_DATABASES_H

#include "reaction/species/database.h"
#include "text/failure.h"

/* The title of a section, and made-up records in SUPCRT92's layout whose G, H and S agree. */
#define RULE_OF_STARS "************************************************************************\n"
#define SECTION(title) RULE_OF_STARS "          " title "\n" RULE_OF_STARS
#define PLAIN_MINERALS SECTION("minerals that do not undergo phase transitions")
#define SOLUTES SECTION("aqueous species")
#define MINERAL_NUMBERS                                                                                      \
    "         -269000.0     -287670.0    22.150    36.900\n"                                                 \
    "         25.000000      5.250000     -6.200000\n"                                                       \
    "        1200.00\n"
#define MINERAL(name)                                                                                        \
    " " name "  CaCO3\n Vtr                 Ca(1)C(1)O(3)\n ref:1               1.Jan.00\n" MINERAL_NUMBERS
#define SOLUTE_TEXT                                                                                          \
    " Li+                 Li(+)\n"                                                                           \
    " Li+                 Li(1)+(1)\n"                                                                       \
    " ref:2               1.Jan.00\n"
#define SOLUTE_STATE "         -70000.     -66620.       2.700\n"
#define SOLUTE_VOLUME "       -0.0200     -0.0700     11.5000     -2.7700\n"
#define SOLUTE_HEAT "       19.2000     -0.2400      0.4800            1.\n"
#define SOLUTE SOLUTE_TEXT SOLUTE_STATE SOLUTE_VOLUME SOLUTE_HEAT

/* One of the published databases, by its name without ".dat"; or "starter". The caller frees it. If it cannot
 * be loaded, the test fails and this is NULL. */
database *test_database(const char *name);
const char *test_database_path(const char *name);

/* The files laid over each other; with none, or for the path "starter", the starter table. NULL if refused.
 */
database *test_database_load(const char *const *paths, size_t n_paths, failure *why);

enum {
    READ_BACK_TERMS = 24,
    READ_BACK_GRID = 8
};

typedef struct {
    const char *name;
    double amount;
} read_item;

typedef struct {
    const char *name;
    bool is_phase;
    composition made_of; /* empty where the file does not state it */
    double mass;         /* GWB only */
    int n_terms;
    read_item
        terms[READ_BACK_TERMS]; /* the reaction as written, the species itself included; products positive */
    double values[READ_BACK_GRID]; /* log K, or PHREEQC's six coefficients */
    double residual;               /* PHREEQC only */
} read_species;

typedef struct {
    size_t n;
    read_species *items;
    double t[READ_BACK_GRID], P[READ_BACK_GRID]; /* not for PHREEQC */
} read_back;

/* These are kept apart from the product's own readers, so that a fault there cannot hide itself. They fail
 * the test on text that breaks the format. */
read_back read_back_phreeqc(const char *text);
read_back read_back_eq36(const char *text);
read_back read_back_gwb(const char *text);

/* A solute of this name, or else a phase; NULL if there is none. */
const read_species *read_back_find(const read_back *file, const char *name);

#endif
