/* What a SUPCRT92 host gets and is told, once its COMMON /refval/ has shown it to be one. */
#include "reference.h"

#include "choice.h"
#include "water/props/constants.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    double molar_mass, R, P_bar, T_K, Z, Y;
} reference_block;

#ifdef __ELF__
/* The reference is weak, so its address is NULL in a program without the block. */
extern reference_block refval_ __attribute__((weak, visibility("default")));
#define HAS_BLOCK (&refval_ != NULL)
#else
/* A DLL never sees its host's block, nor a dylib a stripped host's, and ions would be silently off. So here
 * the drop-in is only a static library, and this a common symbol, which the linker joins with the host's. In
 * a program without the block it stays zero. */
reference_block refval_ __attribute__((common, visibility("default")));
#define HAS_BLOCK true
#endif

/* The margin admits a constant that the host wrote in single precision. */
static bool holds(double value, double expected)
{
    return isgreater(value, expected * (1 - 1e-6)) && isless(value, expected * (1 + 1e-6));
}

static bool host_is_supcrt(void)
{
    return HAS_BLOCK && holds(refval_.molar_mass, 18.0152) && holds(refval_.P_bar, 1) &&
           holds(refval_.T_K, 298.15);
}

void h2o92_advise_on_dielectric(const h2o95_options *options, const h2o95_state *water)
{
    static atomic_bool said;
    double T = water->value[H2O95_T], P = water->value[H2O95_P];
    if (T <= IAPWS95_TC || P <= IAPWS95_PC || atomic_load_explicit(&said, memory_order_relaxed) ||
        options->dielectric != H2O95_DIELECTRIC_FERNANDEZ97 || !choice_dielectric_is_default() ||
        !host_is_supcrt() || atomic_exchange(&said, true))
        return;
    fputs("libh2o92: supercritical water was asked for under the default dielectric model, fernandez97. The "
          "solutes of "
          "SUPCRT's databases were fitted with jn91, and here their log K can differ by more than 1. Set "
          "H2O95_DIELECTRIC=jn91 to match them, or H2O95_DIELECTRIC=fernandez97 to keep the default without "
          "this note.\n",
          stderr);
}

static void announce(const h2o95_options *options)
{
    static atomic_bool said;
    if (atomic_exchange(&said, true))
        return;
    fprintf(stderr, "libh2o92 %s: water %s, dielectric %s, transport %s, energy scale %s\n", h2o95_version(),
            h2o95_option_name("eos", options->eos), h2o95_option_name("dielectric", options->dielectric),
            h2o95_option_name("transport", options->transport), h2o95_option_name("scale", options->scale));
}

/* Several threads may be storing the same value, and the host may have put its own back. */
static void keep_at(double *slot, double value)
{
    double present;
    __atomic_load(slot, &present, __ATOMIC_RELAXED);
    if (present != value)
        __atomic_store(slot, &value, __ATOMIC_RELAXED);
}

int h2o92_set_reference(const h2o95_options *options)
{
    static _Thread_local struct {
        uint64_t models;
        double Z, Y;
    } known;

    if (!host_is_supcrt())
        return H2O95_OK;
    uint64_t models = CHOICE_MADE | choice_pack(options);
    if (known.models != models) {
        announce(options);
        h2o95_state water;
        int status = h2o95_calpre(options, 298.15, 0.1, &water);
        if (status != H2O95_OK)
            return status;
        known.models = models;
        known.Z = water.value[H2O95_BORN_Z];
        known.Y = water.value[H2O95_BORN_Y];
    }
    keep_at(&refval_.Z, known.Z);
    keep_at(&refval_.Y, known.Y);
    return H2O95_OK;
}
