/* Tables of measurements and of key values, through the jobs that read them. */
#include "harness.h"
#include "supcrtne.h"

static supcrtne_study *study_with(const char *key, const uint8_t *bytes, size_t size)
{
    supcrtne_study *study = NULL;
    HOLDS(supcrtne_study_new(&study) == SUPCRTNE_OK);
    supcrtne_study_add(study, key, "fuzz", bytes, size, NULL);
    return study;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static supcrtne_db *starter;
    HOLDS(starter || supcrtne_db_open(NULL, NULL, 0, &starter, NULL) == SUPCRTNE_OK);
    supcrtne_error error;
    supcrtne_study *study = study_with("data", bytes, size);
    if (supcrtne_score(NULL, starter, study, &error) == SUPCRTNE_OK) {
        HOLDS(supcrtne_study_numbers(study, "scores", "rms", 0, NULL) > 0);
        supcrtne_study_set(study, "solute", "OH-", NULL);
        supcrtne_study_set(study, "free", "G,a1,c1,omega", NULL);
        HOLDS(supcrtne_fit(NULL, starter, study, NULL, &error) == SUPCRTNE_OK || *error.message);
    }
    supcrtne_study_free(study);
    study = study_with("values", bytes, size);
    supcrtne_study_set(study, "basis", "Ca+2,HCO3-", NULL);
    HOLDS(supcrtne_revise(NULL, starter, study, NULL, &error) == SUPCRTNE_OK || *error.message);
    supcrtne_study_free(study);
    return 0;
}
