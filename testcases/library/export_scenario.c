/* Whole databases as text. */
#include "library/scenario.h"
#include "support/test.h"

#include <math.h>

SCENARIO(export)
{
    /* A few elements keep this short. Sulfur brings redox reactions. */
    supcrtne_options *options = NULL;
    STEP(SUPCRTNE_OK, supcrtne_options_new(&options), HANDLE(options));
    DONE(supcrtne_options_set(options, "elements", "Si,S", ERROR));
    DONE(supcrtne_options_set(options, "basis", "SiO2,aq", ERROR));
    const char *formats[] = {"phreeqc", "eq36", "gwb", "pflotran", "pflotran-hpt", "slop", "obigt"};
    for (size_t i = 0; i < COUNT(formats); i++) {
        char *text = NULL, *report = NULL;
        STEP(SUPCRTNE_OK,
             supcrtne_export(options, STARTER, formats[i], 0, 0, NULL, 0, NULL, &text, &report, ERROR),
             HANDLE(text), HANDLE(report));
        EXPECT_TEXT(text, "SiO2");
        EXPECT_TEXT(report, "");
        supcrtne_text_free(text);
        supcrtne_text_free(report);
    }
    supcrtne_text_free(NULL);

    const double T[] = {298.15, 323.65, 373.15}, P[] = {50.5, 50.5, 50.5}, bad[] = {NAN, -1, INFINITY};
    char *text = NULL;
#define EXPORT(status, ...)                                                                                  \
    STEP(status, supcrtne_export(options, __VA_ARGS__, &text, NULL, ERROR), HANDLE(text))
    EXPORT(SUPCRTNE_OK, STARTER, "pflotran-hpt", 0, 3, T, 1, P);
    EXPECT_TEXT(text, "SiO2");
    EXPORT(SUPCRTNE_BAD_INPUT, NULL, "gwb", 0, 0, NULL, 0, NULL);
    EXPORT(SUPCRTNE_BAD_INPUT, STARTER, NULL, 0, 0, NULL, 0, NULL);
    EXPORT(SUPCRTNE_BAD_INPUT, STARTER, "%s", 0, 0, NULL, 0, NULL);
    EXPORT(SUPCRTNE_BAD_INPUT, STARTER, "gwb", -1, 0, NULL, 0, NULL);
    EXPORT(SUPCRTNE_BAD_INPUT, STARTER, "gwb", 0, 3, T, 3, P);
    EXPORT(SUPCRTNE_BAD_INPUT, STARTER, "phreeqc", 0, 3, NULL, 3, P);
    EXPORT(SUPCRTNE_BAD_INPUT, STARTER, "phreeqc", 0, 3, T, 3, NULL);
    EXPORT(SUPCRTNE_BAD_INPUT, STARTER, "phreeqc", 0, 3, bad, 3, P);
    EXPORT(SUPCRTNE_BAD_INPUT, STARTER, "phreeqc", 0, 3, T, 3, bad);
    REFUSED(SUPCRTNE_BAD_INPUT,
            supcrtne_export(options, STARTER, "gwb", 0, 0, NULL, 0, NULL, NULL, NULL, ERROR));
    supcrtne_text_free(text);
    supcrtne_options_free(options);
}
