/* Equations and lists of names, with the name matcher and its suggestions under them. */
#include "formats/equation.h"
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char *text = fuzz_string(bytes, size);
    reaction r = {0};
    failure why = {0};
    if (fuzz_accepted(equation_parse(text, fuzz_starter(), &r, &why), &why))
        fuzz_use_reaction(&r);
    reaction_free(&r);
    reaction names = {0};
    fuzz_accepted(equation_parse_names(text, fuzz_starter(), &names, &why), &why);
    reaction_free(&names);
    free(text);
    return 0;
}
