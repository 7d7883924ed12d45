/* Quantities, lists and ranges, as typed on the command line. */
#include "cli/common/values.h"
#include "harness.h"

#include <math.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    char *text = fuzz_string(bytes, size);
    for (quantity kind = QUANTITY_TEMPERATURE; kind <= QUANTITY_DENSITY; kind++) {
        value_list list;
        failure why = {0};
        if (!fuzz_accepted(values_parse(kind, "-x", text, &list, &why), &why))
            continue;
        HOLDS(list.n > 0 && list.n <= VALUES_MAX);
        for (size_t i = 0; i < list.n; i++)
            HOLDS(isfinite(list.values[i]) && (kind == QUANTITY_PRESSURE || list.values[i] > 0));
        values_free(&list);
    }
    free(text);
    return 0;
}
