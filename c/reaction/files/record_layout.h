/* Where each number of a record stands in SUPCRT92's and SUPCRTBL's databases, and in what unit. The reader
 * and the writer both work from this. */
#ifndef REACTION_FILES_RECORD_LAYOUT_H
#define REACTION_FILES_RECORD_LAYOUT_H

#include "reaction/species/species.h"

/* The first line of a file that we wrote, before "J" or "cal". Format 1.1 is format 1 with a dielectric
 * label. It has a number of its own so that release 1.0.0, which would pass over the label, refuses the file.
 */
#define DATABASE_MARK "supcrtne database, format 1, energies in "
#define DATABASE_MARK_LABELLED "supcrtne database, format 1.1, energies in "
#define RECORD_UNKNOWN 999999.0
#define RECORD_UNKNOWN_A3 999.0

/* No parameter of a real substance comes near this. It bounds the value as it is stored, so that what one
 * form or unit accepts, every other does too. */
#define RECORD_LARGEST 1e15

enum {
    N_SECTIONS = 6,
    SECTION_GAS = 4,
    SECTION_AQUEOUS = 5,
    RECORD_NAME_WIDTH = 20,
    RECORD_MAX_FIELDS = 7,
    RECORD_MAX_LINES = 6
};

typedef struct {
    const char *label;
    size_t offset; /* of the double in a species */
    double scale;  /* true value = written value x scale, and x 4.184 for an energy in calories */
    bool is_energy;
    int first, last; /* columns, from 1 */
    int decimals;    /* SUPCRT92 puts the point here in a number that has none */
} record_field;

typedef struct {
    int n;
    record_field field[RECORD_MAX_FIELDS];
} record_line;

/* The lines of numbers, which follow three lines of text. */
typedef struct {
    int n;
    const record_line *line; /* may point to own, so a layout is not copied */
    record_line own[RECORD_MAX_LINES];
} record_layout;

void supcrtne_record_layout_of(species_family family, int section, record_layout *layout);

/* Sets family, kind, n_transitions and ordering; and the reverse. */
void supcrtne_record_set_section(species *s, species_family family, int section);
int supcrtne_record_section(const species *s);

const char *supcrtne_record_section_title(species_family family, int section);

/* Joules in the family's own energy unit. */
double supcrtne_record_native_energy(species_family family);

/* True value over written value, in a file whose energy unit is this many joules. */
static inline double supcrtne_record_unit(const record_field *field, double energy)
{
    return field->is_energy ? field->scale * energy : field->scale;
}

static inline double *supcrtne_record_value(species *s, const record_field *field)
{
    return (double *)(void *)((char *)s + field->offset);
}

/* Whether the record holds the marker RECORD_UNKNOWN or RECORD_UNKNOWN_A3 in this field; and taking note that
 * it does, which returns false for a field that has no such marker. */
bool supcrtne_record_is_unknown(const species *s, const record_field *field);
bool supcrtne_record_set_unknown(species *s, const record_field *field);

#endif
