/* Reactions scaled to conserve an element, and half-reactions. */
#include "library/scenario.h"

SCENARIO(conserved_element)
{
    supcrtne_reaction *parsed = NULL, *scaled = NULL;
    STEP(SUPCRTNE_OK, supcrtne_reaction_parse(STARTER, "MAGNETITE = Fe2O3(s) + e-", &parsed, ERROR),
         HANDLE(parsed));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_conserve(NULL, "Fe", &scaled, ERROR), HANDLE(scaled));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_conserve(parsed, NULL, &scaled, ERROR), HANDLE(scaled));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_conserve(parsed, "", &scaled, ERROR), HANDLE(scaled));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_reaction_conserve(parsed, "Fe", NULL, ERROR));
    STEP(SUPCRTNE_UNBALANCED, supcrtne_reaction_conserve(parsed, "Al", &scaled, ERROR), HANDLE(scaled));
    STEP(SUPCRTNE_OK, supcrtne_reaction_conserve(parsed, "Fe", &scaled, ERROR), HANDLE(scaled));
    EXPECT_TEXT(supcrtne_reaction_title(scaled), "MAGNETITE = 1.5 HEMATITE + 1.5 e-");
    supcrtne_reaction_free(parsed);
    supcrtne_reaction_free(scaled);
}
