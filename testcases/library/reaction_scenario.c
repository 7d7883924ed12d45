/* Reactions: parsed, built, balanced and spelt. */
#include "library/scenario.h"

#include <math.h>
#include <string.h>

SCENARIO(reactions)
{
    supcrtne_reaction *parsed = NULL, *balanced = NULL, *built = NULL;
    STEP(SUPCRTNE_OK, supcrtne_reaction_parse(STARTER, "rust: 0.5 pyrite = 1/2 Fe+3", &parsed, ERROR),
         HANDLE(parsed));
    EXPECT_TEXT(supcrtne_reaction_title(parsed), "rust");
    REFUSED(SUPCRTNE_UNBALANCED, supcrtne_reaction_check(parsed, ERROR));
    TEXT_STEP("balance", supcrtne_warnings, 1, (const supcrtne_reaction *[]){parsed});

    int basis = -1, ids[8] = {0};
    double coefficients[8] = {0};
    STEP(SUPCRTNE_OK, supcrtne_species_find(STARTER, "SO4-2", &basis, ERROR), OUTPUT(basis));
    STEP(SUPCRTNE_OK, supcrtne_reaction_balance(parsed, 1, &basis, &balanced, ERROR), HANDLE(balanced));
    DONE(supcrtne_reaction_check(balanced, ERROR));
    TEXT_STEP("0.5 PYRITE", supcrtne_reaction_text, balanced);
    size_t n = supcrtne_reaction_terms(balanced, 8, ids, coefficients);
    EXPECT(n == 6 && supcrtne_reaction_terms(balanced, 0, NULL, NULL) == n);
    STEP(SUPCRTNE_OK, supcrtne_reaction_new(STARTER, n, ids, coefficients, &built, ERROR), HANDLE(built));
    EXPECT_TEXT(supcrtne_reaction_title(built), "0.5 PYRITE");
    DONE(supcrtne_reaction_check(built, ERROR));

    STEP(SUPCRTNE_UNBALANCED, supcrtne_reaction_balance(parsed, 0, NULL, &built, ERROR), HANDLE(built));
    supcrtne_reaction_free(parsed);
    supcrtne_reaction_free(balanced);
    supcrtne_reaction_free(built);
    supcrtne_reaction_free(NULL);
}

SCENARIO(reaction_files)
{
    const char *files[] = {
        "# two\nQUARTZ = SiO2,aq\nsteam: H2O = H2O,g\n",
        "*\n*\n*\n*\n*\n*\n*\n*\n*\n*\n*\n*\n*\n\n 1 1\n\n title\n 1 1 0 0\n"
        "    -1.500  QUARTZ                SiO2\n     1.500  SiO2,aq               SiO2\n"};
    supcrtne_reaction *r = NULL;
    size_t count = 0;
    int iwet = 0;
#define READ(status, ...)                                                                                    \
    STEP(status, supcrtne_reactions_read(__VA_ARGS__, &iwet, ERROR), HANDLE(r), OUTPUT(count), OUTPUT(iwet))
    for (int i = 0; i < 2; i++) {
        READ(SUPCRTNE_OK, STARTER, "own.rxn", files[i], strlen(files[i]), 1, &r, &count);
        EXPECT(count == (i ? 1 : 2) && iwet == i);
        TEXT_STEP(i ? "1.5 QUARTZ" : "QUARTZ", supcrtne_reaction_text, r);
        supcrtne_reaction_free(r);
        r = NULL;
    }
    READ(SUPCRTNE_NO_SUCH_SPECIES, STARTER, "own.rxn", "H2O\nQUARZ\n", 10, 1, &r, &count);
    READ(SUPCRTNE_BAD_INPUT, NULL, "own.rxn", "H2O", 3, 1, &r, &count);
    READ(SUPCRTNE_BAD_INPUT, STARTER, "own.rxn", NULL, 3, 1, &r, &count);
    READ(SUPCRTNE_BAD_INPUT, STARTER, "own.rxn", "H2O", 3, 1, NULL, &count);
    READ(SUPCRTNE_BAD_INPUT, STARTER, "own.rxn", "H2O", 3, 1, &r, NULL);
}

SCENARIO(bad_reactions)
{
    const supcrtne_reaction *calcite = s->shared.calcite;
    const int ids[] = {1, 2}, unknown[] = {-1, 1 << 30};
    const double sound[] = {-1, 1}, not_finite[] = {NAN, INFINITY};
    supcrtne_reaction *r = NULL;
    STEP(SUPCRTNE_NO_SUCH_SPECIES, supcrtne_reaction_parse(STARTER, "QUARTZ = COESIT", &r, ERROR), HANDLE(r));
    STEP(SUPCRTNE_BAD_EQUATION, supcrtne_reaction_parse(STARTER, "", &r, ERROR), HANDLE(r));
    STEP(SUPCRTNE_BAD_EQUATION, supcrtne_reaction_parse(STARTER, "H2O = H+ = OH-", &r, ERROR), HANDLE(r));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_parse(NULL, "H2O", &r, ERROR), HANDLE(r));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_parse(STARTER, NULL, &r, ERROR), HANDLE(r));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_reaction_parse(STARTER, "H2O", NULL, ERROR));

    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_new(NULL, 2, ids, sound, &r, ERROR), HANDLE(r));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_new(STARTER, 2, NULL, sound, &r, ERROR), HANDLE(r));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_new(STARTER, 2, ids, NULL, &r, ERROR), HANDLE(r));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_reaction_new(STARTER, 2, ids, sound, NULL, ERROR));
    for (int i = 0; i < 2; i++) {
        STEP(SUPCRTNE_NO_SUCH_SPECIES, supcrtne_reaction_new(STARTER, 1, &unknown[i], sound, &r, ERROR),
             HANDLE(r));
        STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_new(STARTER, 1, ids, &not_finite[i], &r, ERROR),
             HANDLE(r));
        STEP(SUPCRTNE_NO_SUCH_SPECIES, supcrtne_reaction_balance(calcite, 1, &unknown[i], &r, ERROR),
             HANDLE(r));
    }
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_balance(NULL, 0, NULL, &r, ERROR), HANDLE(r));
    STEP(SUPCRTNE_BAD_INPUT, supcrtne_reaction_balance(calcite, 1, NULL, &r, ERROR), HANDLE(r));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_reaction_balance(calcite, 0, NULL, NULL, ERROR));
    REFUSED(SUPCRTNE_BAD_INPUT, supcrtne_reaction_check(NULL, ERROR));

    EXPECT(supcrtne_reaction_terms(NULL, 0, NULL, NULL) == 0 && !supcrtne_reaction_title(NULL));
    EXPECT(supcrtne_reaction_terms(calcite, 8, NULL, NULL) == 4 &&
           supcrtne_reaction_text(calcite, 8, NULL) > 0);
    TEXT_STEP("", supcrtne_reaction_text, NULL);
    TEXT_STEP("", supcrtne_warnings, 1, NULL);
    TEXT_STEP("", supcrtne_warnings, 1, (const supcrtne_reaction *[]){NULL});
}
