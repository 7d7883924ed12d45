/* CSV databases. A form feed parts the files of a set, and a vertical tab starts a layer over them. Every
 * species must be found by its name, and be computed without harm. */
#include "harness.h"
#include "reaction/files/database_read.h"
#include "reaction/thermo/thermo.h"

#include <string.h>

static database *read_layer(const database *base, const uint8_t *bytes, size_t size)
{
    database_file files[4];
    size_t n = 0;
    for (const uint8_t *end; n < 3 && (end = memchr(bytes, '\f', size)); bytes = end + 1) {
        files[n++] = (database_file){"part_2000.csv", bytes, (size_t)(end - bytes)};
        size -= (size_t)(end - bytes) + 1;
    }
    files[n++] = (database_file){"last.csv", bytes, size};
    failure why = {0};
    database *db = supcrtne_database_new(base);
    HOLDS(db);
    if (fuzz_accepted(supcrtne_database_read_set(db, "input", n, files, &why), &why))
        return db;
    supcrtne_database_free(db);
    return NULL;
}

static void compute_all(const database *db)
{
    static thermo_model model;
    static state_set *set;
    static thermo_arrays out;
    if (!set) {
        const state_request states[] = {{AT_T_P, 25, 1, 0}, {AT_T_P, 700, 4000, 0}};
        h2o95_options water = {0};
        set = supcrtne_state_set_new(2, NEEDS_WATER | NEEDS_SOLVENT | NEEDS_STEAM);
        HOLDS(set && supcrtne_thermo_model_init(&model, &water, MINERALS_CONSISTENT) &&
              supcrtne_state_set_fill(set, &model, states, 2) && supcrtne_thermo_arrays_new(&out, 2));
    }
    for (size_t i = 0; i < supcrtne_database_size(db); i++) {
        const species *s = supcrtne_database_species(db, i);
        HOLDS(supcrtne_database_find(db, s->name) && (!s->row.name || !s->unknown == !s->lack));
        supcrtne_species_thermo(s, &model, set, &out);
        supcrtne_species_known(s, &model, set, 1);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const uint8_t *mark = size ? memchr(bytes, '\v', size) : NULL;
    size_t first = mark ? (size_t)(mark - bytes) : size;
    database *base = size ? read_layer(NULL, bytes, first) : NULL;
    database *over = base && mark ? read_layer(base, mark + 1, size - first - 1) : NULL;
    if (base)
        compute_all(over ? over : base);
    supcrtne_database_free(over);
    supcrtne_database_free(base);
    return 0;
}
