/* CSV databases: rows, Berman's numbers and references in layers. */
#include "library/scenario.h"

#include <string.h>

SCENARIO(csv_database)
{
    static const char *const files[] = {
        "key;author;year\nRef;A. Author;1999\n",
        "name,formula,state,ref1,model,E_units,G,H,S,Cp,V,a1,a2,a3,a4,c1,c2,omega,z\n"
        "quartz,SiO2,cr,Ref,Berman,J,,,,,,,,,,,,,\n"
        "rock,SiO2,cr,,CGL,J,-850000,,40,,20,50,0,0,0,0,0,0,500\n"
        "rock,SiO2,cr2,,CGL,J,-849596.3,,42,,21,50,0,0,0,0,0,0,900\n"
        "argon,Ar,gas,,CGL,J,0,,154.8,,0,20.8,0,0,0,0,0,0,2000\n"
        "Ar,Ar,aq,,AD,J,,,,,,-8,12,0.1,,,,,\n",
        "name,HfPrTr,SPrTr,VPrTr,k0,k1,k2,k3,k4,k5,k6,v1,v2,v3,v4,Tlambda,Tref,dTdP,l1,l2,DtH,Tmax,Tmin,d0,"
        "d1,"
        "d2,d3,d4,Vad\nquartz,-900000,40,2,80,,,,,,,,,,,800,400,0.02,,,,,,,,,,,\n"};
    supcrtne_db *layers[4] = {NULL};
    for (int k = 0; k < 3; k++)
        STEP(SUPCRTNE_OK,
             supcrtne_db_read(layers[k], "own.csv", files[k], strlen(files[k]), 0, &layers[k + 1], ERROR),
             HANDLE(layers[k + 1]));
    EXPECT_TEXT(supcrtne_species_text(layers[3], 1, "citation"), "A. Author (1999)");
    supcrtne_reaction *reaction = NULL;
    STEP(SUPCRTNE_OK, supcrtne_reaction_parse(layers[3], "quartz + argon = rock + Ar(aq)", &reaction, ERROR),
         HANDLE(reaction));
    supcrtne_reaction_free(reaction);
    for (int k = 1; k < 4; k++)
        supcrtne_db_free(layers[k]);
}
