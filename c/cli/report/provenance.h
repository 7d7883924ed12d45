/* What made a result, as pairs such as ("eos", "iapws95"). The texts are borrowed. */
#ifndef CLI_REPORT_PROVENANCE_H
#define CLI_REPORT_PROVENANCE_H

#include <stddef.h>

enum {
    PROVENANCE_CAPACITY = 24
};
typedef struct {
    const char *program; /* the version is added to it */
    size_t n;
    const char *keys[PROVENANCE_CAPACITY], *values[PROVENANCE_CAPACITY];
} provenance;

void provenance_add(provenance *models, const char *key, const char *value);

/* "h2o95 1.0.0: eos iapws95, dielectric fernandez97, scale supcrt". The caller frees it. */
char *provenance_line(const provenance *models);

#endif
