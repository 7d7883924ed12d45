/* Files of reactions: SUPCRT92's layout, and one equation a line. */
#include "harness.h"
#include "reaction/files/rxn_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    reaction_list list = {0};
    bool wet = false;
    failure why = {0};
    if (fuzz_accepted(supcrtne_rxn_read(fuzz_file(bytes, size), fuzz_starter(), &list, &wet, &why), &why)) {
        HOLDS(list.n > 0);
        supcrtne_rxn_write(fuzz_sink(), &list, wet);
        for (size_t i = 0; i < list.n; i++)
            fuzz_use_reaction(&list.items[i]);
    }
    supcrtne_reaction_list_free(&list);
    return 0;
}
