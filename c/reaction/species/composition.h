/* What a species is made of: elements and charge. */
#ifndef REACTION_SPECIES_COMPOSITION_H
#define REACTION_SPECIES_COMPOSITION_H

#include <stdbool.h>
#include <stddef.h>

/* An element is its atomic number, from 1 to ELEMENT_END - 1. */
enum {
    ELEMENT_H = 1,
    ELEMENT_C = 6,
    ELEMENT_O = 8,
    ELEMENT_END = 104,
    COMPOSITION_CAPACITY = 16
};

typedef struct composition {
    int n; /* 0 if the composition is not known */
    int element[COMPOSITION_CAPACITY];
    double count[COMPOSITION_CAPACITY];
    double charge;
} composition;

/* The element with this symbol, of length letters in the right case; 0 if there is none. */
int supcrtne_element_find(const char *symbol, size_t length);
const char *supcrtne_element_symbol(int element);
const char *supcrtne_element_name(int element);
double supcrtne_element_mass(int element); /* g/mol */

/* Returns false if there is no room for another element. */
bool supcrtne_composition_add(composition *sum, int element, double count);
double supcrtne_composition_count(const composition *of, int element);
double supcrtne_composition_mass(const composition *of); /* g/mol */

/* Of the elements that it forms from, in J/(mol K); NaN if that of one, or the composition, is not known. */
double supcrtne_composition_entropy(const composition *of);

/* Whether it is known, and holds nothing but H, O and the chosen elements. */
bool supcrtne_composition_is_within(const composition *of, const bool chosen[ELEMENT_END]);
bool supcrtne_composition_same_elements(const composition *a, const composition *b);

#endif
