/* SUPCRT92's files of conditions. */
#include "harness.h"
#include "reaction/files/con_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    conditions c;
    failure why = {0};
    if (!fuzz_accepted(supcrtne_con_read(fuzz_file(bytes, size), &c, &why), &why))
        return 0;
    size_t n = supcrtne_conditions_size(&c);
    HOLDS(n > 0 && n % supcrtne_conditions_block_size(&c) == 0);
    if (c.layout != LAYOUT_UNIVARIANT) {
        supcrtne_conditions_state(&c, 0);
        supcrtne_conditions_state(&c, n - 1);
    }
    supcrtne_con_write(fuzz_sink(), &c);
    supcrtne_conditions_clear(&c);
    return 0;
}
