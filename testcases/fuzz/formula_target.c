/* The three readers of formulas, the two writers, lists of elements, and species' names. */
#include "harness.h"
#include "reaction/species/formula.h"
#include "reaction/species/name.h"

#include <math.h>
#include <string.h>

static void try_reader(bool (*read)(const char *, composition *), const char *text)
{
    composition made_of;
    if (!read(text, &made_of)) {
        HOLDS(made_of.n == 0);
        return;
    }
    HOLDS(made_of.n <= COMPOSITION_CAPACITY && isfinite(made_of.charge) &&
          isfinite(supcrtne_composition_mass(&made_of)));
    char written[FORMULA_SIZE];
    supcrtne_formula_write_plain(&made_of, written);
    supcrtne_formula_write_elemental(&made_of, written);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char *text = fuzz_string(bytes, size);
    try_reader(supcrtne_formula_read_elemental, text);
    try_reader(supcrtne_formula_read_plain, text);
    try_reader(supcrtne_formula_read_loosely, text);
    bool chosen[ELEMENT_END] = {false};
    failure why = {0};
    fuzz_accepted(supcrtne_formula_read_elements(text, "--elements", chosen, &why), &why);
    if (size <= NAME_MAX_BYTES) {
        char stem[NAME_STEM_SIZE];
        supcrtne_name_stem(text, stem);
        HOLDS(supcrtne_name_split(text).body <= strlen(text));
    }
    free(text);
    return 0;
}
