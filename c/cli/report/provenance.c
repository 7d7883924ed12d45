/* The list of a result's models, and the line that names them. */
#include "cli/report/provenance.h"
#include "cli/system/allocate.h"
#include "h2o95.h"

void provenance_add(provenance *models, const char *key, const char *value)
{
    if (models->n == PROVENANCE_CAPACITY) {
        models->keys[models->n - 1] = "and";
        models->values[models->n - 1] = "more";
        return;
    }
    models->keys[models->n] = key;
    models->values[models->n++] = value;
}

char *provenance_line(const provenance *models)
{
    sink line = {0};
    supcrtne_sink_print(&line, "%s %s", models->program ? models->program : "h2o95", H2O95_VERSION);
    for (size_t i = 0; i < models->n; i++)
        supcrtne_sink_print(&line, "%s %s %s", i ? "," : ":", models->keys[i], models->values[i]);
    return allocated(supcrtne_sink_take(&line));
}
