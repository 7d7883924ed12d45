/* A reaction balanced and computed, from C:
 *     cc reaction.c $(pkg-config --cflags --libs supcrtne) */
#include <stdio.h>
#include <supcrtne.h>

int main(void)
{
    supcrtne_db *db = NULL;
    supcrtne_reaction *typed = NULL, *balanced = NULL;
    supcrtne_error error;
    const double T_K = 298.15, P_MPa = 0.1;
    const int wanted = SUPCRTNE_LOG_K;
    double log_K;

    /* No path is the starter table, and no options are the default models. */
    int failed = supcrtne_db_open(NULL, NULL, 0, &db, &error) ||
                 supcrtne_reaction_parse(db, "calcite = Ca+2 + HCO3-", &typed, &error) ||
                 supcrtne_reaction_balance(typed, 0, NULL, &balanced, &error) ||
                 supcrtne_compute(NULL, 1, (const supcrtne_reaction *[]){balanced}, SUPCRTNE_T_P, 1, &T_K,
                                  &P_MPa, 1, &wanted, &log_K, NULL, &error);
    if (failed) {
        fprintf(stderr, "%s\n", error.message);
    } else {
        char equation[80];
        supcrtne_reaction_text(balanced, sizeof equation, equation);
        printf("%s: log K %.3f\n", equation, log_K);
    }
    supcrtne_reaction_free(balanced);
    supcrtne_reaction_free(typed);
    supcrtne_db_free(db);
    return failed;
}
