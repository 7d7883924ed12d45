/* Equations and lists of names, with the name matcher and its suggestions under them. */
#include "harness.h"
#include "reaction/calc/equation.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char *text = fuzz_string(bytes, size);
    reaction r = {0};
    failure why = {0};
    if (fuzz_accepted(supcrtne_equation_parse(text, fuzz_starter(), &r, &why), &why))
        fuzz_use_reaction(&r);
    supcrtne_reaction_clear(&r);
    reaction names = {0};
    fuzz_accepted(supcrtne_equation_parse_names(text, fuzz_starter(), &names, &why), &why);
    supcrtne_reaction_clear(&names);
    free(text);
    return 0;
}
