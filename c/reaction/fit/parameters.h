/* The nine parameters of an HKF record, by number. */
#ifndef REACTION_FIT_PARAMETERS_H
#define REACTION_FIT_PARAMETERS_H

#include "reaction/files/record_layout.h"
#include "text/failure.h"

/* In the order of a record's fields. G, V and Cp are linear in all but the last. */
enum {
    PARAMETER_G,
    PARAMETER_S,
    PARAMETER_A1,
    PARAMETER_A2,
    PARAMETER_A3,
    PARAMETER_A4,
    PARAMETER_C1,
    PARAMETER_C2,
    PARAMETER_OMEGA,
    N_PARAMETERS
};

/* Sets of parameters. */
enum {
    PARAMETERS_OF_VOLUME = 15 << PARAMETER_A1,
    PARAMETERS_OF_HKF = 127 << PARAMETER_A1
};

double *supcrtne_parameter(species *s, int parameter);

/* Its name, place and scale in the files of a family. */
record_field supcrtne_parameter_field(species_family family, int parameter);

/* "a1,c1,omega" or "all" to a set, and a set to "a1, c1, omega". */
bool supcrtne_parameters_read(const char *list, unsigned *set, failure *why);
enum {
    PARAMETER_LIST_SIZE = 64
};
void supcrtne_parameters_write(unsigned set, char list[PARAMETER_LIST_SIZE]);

/* Rounds a1 to omega to so many decimals of the numbers in a file of that family. */
void supcrtne_parameters_round(species *s, species_family family, int decimals);

/* Rounds G, H and S so that log K moves by less than 1e-6. */
void supcrtne_energies_round(species *s, species_family family);

#endif
