/* Files of reactions: SUPCRT92's layout, and one equation a line. */
#include "harness.h"
#include "reaction/files/rxn_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    reaction_list list = {0};
    bool iwet = false;
    failure why = {0};
    text_file file;
    if (fuzz_text(bytes, size, &file) &&
        fuzz_accepted(supcrtne_rxn_parse(&file, fuzz_starter(), &list, &iwet, &why), &why)) {
        HOLDS(list.n > 0);
        supcrtne_rxn_write(fuzz_sink(), &list, iwet);
        for (size_t i = 0; i < list.n; i++)
            fuzz_use_reaction(&list.items[i]);
    }
    supcrtne_reaction_list_free(&list);
    supcrtne_text_file_free(&file);
    return 0;
}
