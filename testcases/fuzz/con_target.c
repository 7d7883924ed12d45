/* SUPCRT92's files of conditions. */
#include "harness.h"
#include "reaction/files/con_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    conditions c;
    failure why = {0};
    text_file file;
    bool read = fuzz_text(bytes, size, &file) && fuzz_accepted(supcrtne_con_parse(&file, &c, &why), &why);
    supcrtne_text_file_free(&file);
    if (!read)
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
