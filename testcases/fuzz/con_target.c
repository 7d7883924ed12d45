/* SUPCRT92's files of conditions. */
#include "formats/con_file.h"
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    conditions c;
    failure why = {0};
    if (!fuzz_accepted(con_read(fuzz_file(bytes, size), &c, &why), &why))
        return 0;
    size_t n = conditions_size(&c);
    HOLDS(n > 0 && n % conditions_block_size(&c) == 0);
    if (c.layout != LAYOUT_UNIVARIANT) {
        conditions_state(&c, 0);
        conditions_state(&c, n - 1);
    }
    con_write(fuzz_sink(), &c);
    conditions_free(&c);
    return 0;
}
