/* Chemical formulas. Each reader returns false, and leaves *result empty, if the text is not wholly of its
 * form. */
#ifndef REACTION_SPECIES_FORMULA_H
#define REACTION_SPECIES_FORMULA_H

#include "reaction/species/composition.h"
#include "text/failure.h"
#include "text/number.h"

/* The databases' form: Ca(1)H(1)C(1)O(3)+(1). */
bool supcrtne_formula_read_elemental(const char *text, composition *result);

/* The usual form: CaHCO3+, Mg2(OH)2(CO3)*3H2O, ZnCl4(-2), Ca(Ac)+, CO2,aq. */
bool supcrtne_formula_read_plain(const char *text, composition *result);

/* OBIGT's form: the usual one, with a charge of any size, and with Ac for actinium. MgSO4.H2O has one water.
 */
bool supcrtne_formula_read_obigt(const char *text, composition *result);

/* The name of an organic complex, with OH or O for each ligand: Fe(Ox)+ gives FeO, in which the metal has the
 * same oxidation state. The charge is not read. */
bool supcrtne_formula_read_core(const char *text, composition *result);

/* A guess at an elemental formula with stray brackets or letters in the wrong case. It needs a witness. */
bool supcrtne_formula_read_loosely(const char *text, composition *result);

enum {
    FORMULA_SIZE = 512
};

/* The text without its charge and state, and with ligands written out: "Ca(Ac)+" gives "Ca(CH3COO)" and 1. */
bool supcrtne_formula_spell_out(const char *text, char body[FORMULA_SIZE], double *charge);

/* Up to 12 decimals, and no exponent: "3", "0.165". */
void supcrtne_formula_write_count(double count, char text[NUMBER_SIZE]);

/* "CaHCO3", with the elements in their order and no charge. */
void supcrtne_formula_write_plain(const composition *made_of, char text[FORMULA_SIZE]);

/* "Ca(1)H(1)C(1)O(3)+(1)". */
void supcrtne_formula_write_elemental(const composition *made_of, char text[FORMULA_SIZE]);

/* Reads "Ca,Mg Fe" in any letter case, and sets those elements in chosen. Otherwise the list is bad usage. */
bool supcrtne_formula_read_elements(const char *list, const char *place, bool chosen[ELEMENT_END],
                                    failure *why);

#endif
