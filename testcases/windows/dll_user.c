/* dll_user DATABASE    a host of the DLLs whose code page is not UTF-8, as Python's is not. */
#include <stdio.h>
#include <supcrtne.h>
#include <windows.h>

int wmain(int argc, wchar_t **argv)
{
    char path[1000];
    if (argc != 2 || GetACP() == CP_UTF8)
        return 2;
    WideCharToMultiByte(CP_UTF8, 0, argv[1], -1, path, sizeof path, NULL, NULL);
    supcrtne_db *db = NULL;
    supcrtne_reaction *reaction = NULL;
    supcrtne_error error;
    const double T_K = 298.15, P_MPa = 0.1;
    const int wanted = SUPCRTNE_LOG_K;
    double log_K;
    int failed = supcrtne_db_open(NULL, path, 0, &db, &error) ||
                 supcrtne_reaction_parse(db, "CALCITE + H+ = Ca+2 + HCO3-", &reaction, &error) ||
                 supcrtne_compute(NULL, 1, (const supcrtne_reaction *[]){reaction}, SUPCRTNE_T_P, 1, &T_K,
                                  &P_MPa, 1, &wanted, &log_K, NULL, &error);
    if (failed)
        fprintf(stderr, "%s\n", error.message);
    else
        printf("%.3f\n", log_K);
    supcrtne_reaction_free(reaction);
    supcrtne_db_free(db);
    return failed;
}
