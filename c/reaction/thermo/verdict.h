/* A verdict says in one word whether a state has values, which of them, and with what cautions. A set holds
 * those of solutes, and a reaction's rows add to them. */
#ifndef REACTION_THERMO_VERDICT_H
#define REACTION_THERMO_VERDICT_H

#include <stdint.h>

/* Sets of properties. */
enum {
    HAS_G = 1,
    HAS_H = 2,
    HAS_S = 4,
    HAS_V = 8,
    HAS_CP = 16,
    HAS_ALL = 31
};

/* Densities in g/cm3. Shock et al. (1992) limit the HKF equations to the first, and SUPCRT92 goes on to the
 * second with neutral solutes. */
#define SOLUTE_LEAST_RHO 0.35
#define NEUTRAL_LEAST_RHO 0.05

/* How far the HKF equations hold at a state, by the limits of Shock et al. (1992). */
typedef enum solute_limit {
    SOLUTE_WITHIN,
    SOLUTE_G_ONLY,       /* an ion above 350 C and below 1000 bar */
    SOLUTE_T_OR_P,       /* above the model's highest temperature or pressure */
    SOLUTE_THIN,         /* the water is not dense enough */
    SOLUTE_NEAR_CRITICAL /* an ion between 350 and 400 C, below 500 bar */
} solute_limit;

enum {
    /* Cautions for solutes. The other bits below VERDICT_KNOWN, and from 28 up, are for a row's remarks. */
    SOLVENT_STEAM = 128,         /* vapour */
    SOLVENT_THIN = 256,          /* any other water below SOLUTE_LEAST_RHO */
    SOLVENT_NEAR_CRITICAL = 512, /* H, S, V and Cp diverge at water's critical point */

    /* Where the fields start. The first two are sets of properties, as in a reaction_row. */
    VERDICT_KNOWN = 11,
    VERDICT_COMPUTED = 16,
    VERDICT_LIMIT = 21,
    VERDICT_ABSENCE = 24,
    VERDICT_FIELDS = (1 << 26) - (1 << VERDICT_KNOWN),

    /* Why there are no values at all. */
    VERDICT_NO_WATER = 1 << VERDICT_ABSENCE,
    VERDICT_TWO_PHASE = 2 << VERDICT_ABSENCE,
    VERDICT_BEYOND_HKF = 3 << VERDICT_ABSENCE,
    VERDICT_ABSENT = 3 << VERDICT_ABSENCE
};

static inline uint64_t verdict_known(unsigned properties)
{
    return (uint64_t)properties << VERDICT_KNOWN;
}

static inline uint64_t verdict_computed(unsigned properties)
{
    return (uint64_t)properties << VERDICT_COMPUTED;
}

/* Both. */
static inline uint64_t verdict_shown(unsigned properties)
{
    return verdict_known(properties) | verdict_computed(properties);
}

static inline solute_limit verdict_limit(unsigned verdict)
{
    return (solute_limit)(verdict >> VERDICT_LIMIT & 7);
}

#endif
