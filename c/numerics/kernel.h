/* Routines that are compiled once for each instruction set (the *_kernel.c files), and the choice among them.
 */
#ifndef NUMERICS_KERNEL_H
#define NUMERICS_KERNEL_H

#include "h2o95.h"

#ifndef KERNEL_TARGET
#define KERNEL_TARGET baseline
#endif

/* The name under which a kernel file defines its version of a routine. */
#define KERNEL_NAME(name) KERNEL_JOIN(name, KERNEL_TARGET)
#define KERNEL_JOIN(name, target) KERNEL_PASTE(name, target)
#define KERNEL_PASTE(name, target) name##_##target

/* Declares every version of a routine, given its function type. */
#define KERNEL_DECLARE(type, name) type name##_baseline, name##_avx2, name##_avx512

#if defined(__x86_64__)
#define KERNEL_CHOOSE(name, width)                                                                           \
    ((width) == H2O95_WIDTH_AVX2     ? name##_avx2                                                           \
     : (width) == H2O95_WIDTH_AVX512 ? name##_avx512                                                         \
                                     : name##_baseline)

static inline int kernel_widest(void)
{
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return H2O95_WIDTH_BASELINE;
    if (!__builtin_cpu_supports("avx512f") || !__builtin_cpu_supports("avx512dq") ||
        !__builtin_cpu_supports("avx512vl"))
        return H2O95_WIDTH_AVX2;
    return H2O95_WIDTH_AVX512;
}
#else
#define KERNEL_CHOOSE(name, width) ((void)(width), name##_baseline)

static inline int kernel_widest(void)
{
    return H2O95_WIDTH_BASELINE;
}
#endif

static inline int kernel_width(const h2o95_options *options)
{
    return options->width == H2O95_WIDTH_AUTO ? kernel_widest() : options->width;
}

#endif
