/* Options, and the routines that only give words. */
#include "h2o95.h"
#include "library/scenario.h"

#include <math.h>

SCENARIO(options)
{
    supcrtne_options *options = NULL;
    STEP(SUPCRTNE_OK, supcrtne_options_new(&options), HANDLE(options));
    DONE(supcrtne_options_set(options, "minerals", "ORIGINAL", ERROR));
    DONE(supcrtne_options_set(options, "eos", "IAPS84", ERROR));
    DONE(supcrtne_options_set(options, "threads", "2", ERROR));
    DONE(supcrtne_options_set(options, "elements", "Si,Li,I", ERROR));
    DONE(supcrtne_options_check(options, ERROR));
    DONE(supcrtne_options_check(NULL, ERROR));
    EXPECT_TEXT(supcrtne_options_get(options, "minerals"), "original");
    EXPECT_TEXT(supcrtne_options_get(NULL, "eos"), "iapws95");
    TEXT_STEP("iaps84", supcrtne_provenance, options, STARTER);
    TEXT_STEP("iapws95", supcrtne_provenance, NULL, NULL);

    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_options_new(NULL));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_options_set(NULL, "eos", "iaps84", ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_options_set(options, NULL, "iaps84", ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_options_set(options, "eos", NULL, ERROR));
    REFUSED(SUPCRTNE_BAD_OPTIONS, supcrtne_options_set(options, "colour", "blue", ERROR));
    REFUSED(SUPCRTNE_BAD_OPTIONS, supcrtne_options_set(options, "eos", "%s%n", ERROR));
    REFUSED(SUPCRTNE_BAD_OPTIONS, supcrtne_options_set(options, "threads", "1e999", ERROR));
    EXPECT_TEXT(supcrtne_options_get(options, "eos"), "iaps84");
    EXPECT(!supcrtne_options_get(options, "colour") && !supcrtne_options_get(options, NULL));
    DONE(supcrtne_options_set(options, "unanchored", "yes", ERROR));
    REFUSED(SUPCRTNE_BAD_OPTIONS, supcrtne_options_check(options, ERROR));
    supcrtne_options_free(options);
    supcrtne_options_free(NULL);
}

SCENARIO(words)
{
    EXPECT_TEXT(supcrtne_version(), H2O95_VERSION);
    EXPECT_TEXT(supcrtne_phase_name(H2O95_PHASE_VAPOUR), "vapour");
    EXPECT(!*supcrtne_phase_name(-1) && !*supcrtne_phase_name(1000));
    TEXT_STEP("metastable", supcrtne_water_note, H2O95_EOS_IAPWS95, H2O95_OK, H2O95_FLAG_METASTABLE, 0.5);
    TEXT_STEP("", supcrtne_water_note, H2O95_EOS_ZD2005, H2O95_OK, -1, NAN);
    TEXT_STEP("", supcrtne_water_note, H2O95_EOS_IAPWS95, H2O95_OUT_OF_RANGE, 0, NAN);
    TEXT_STEP("", supcrtne_water_note, -1, -1, -1, INFINITY);
    TEXT_STEP("", supcrtne_water_note, 1000, H2O95_OK, -1, 1);
}

SCENARIO(fortran_texts)
{
    char buffer[] = "######";
    supcrtne_text_copy("ab", buffer, 4);
    EXPECT_TEXT(buffer, "ab  ##");
    supcrtne_error_copy(&(supcrtne_error){.message = "too long"}, buffer, 5);
    EXPECT_TEXT(buffer, "too l#");
    supcrtne_error_copy(NULL, buffer, 2);
    supcrtne_text_copy("ab", buffer, -1);
    supcrtne_text_copy("ab", NULL, 2);
    EXPECT_TEXT(buffer, "  o l#");
}
