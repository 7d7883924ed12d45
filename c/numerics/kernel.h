/* Routines that are compiled once for each instruction set (the *_kernel.c files), and the choice among them.
 */
#ifndef NUMERICS_KERNEL_H
#define NUMERICS_KERNEL_H

enum {
    KERNEL_AUTO,
    KERNEL_BASELINE,
    KERNEL_AVX2,
    KERNEL_AVX512
};

#ifndef KERNEL_TARGET
#define KERNEL_TARGET baseline
#endif

/* The name under which a kernel file defines its version of a routine. */
#define KERNEL_NAME(name) KERNEL_JOIN(name, KERNEL_TARGET)
#define KERNEL_JOIN(name, target) KERNEL_PASTE(name, target)
#define KERNEL_PASTE(name, target) name##_##target

/* For the end of a kernel. Wide registers that are left in use make all SSE code that follows, the host's
 * included, up to three times as slow, and gcc forgets to clear them after some calls. */
static inline void kernel_leave(void)
{
#if defined(__AVX__)
    __builtin_ia32_vzeroupper();
#endif
}

/* Declares every version of a routine, given its function type. */
#define KERNEL_DECLARE(type, name) type name##_baseline, name##_avx2, name##_avx512

#if defined(__x86_64__)
#define KERNEL_CHOOSE(name, width)                                                                           \
    ((width) == KERNEL_AVX2 ? name##_avx2 : (width) == KERNEL_AVX512 ? name##_avx512 : name##_baseline)

static inline int kernel_widest(void)
{
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return KERNEL_BASELINE;
    if (!__builtin_cpu_supports("avx512f") || !__builtin_cpu_supports("avx512dq") ||
        !__builtin_cpu_supports("avx512vl"))
        return KERNEL_AVX2;
    return KERNEL_AVX512;
}
#else
#define KERNEL_CHOOSE(name, width) ((void)(width), name##_baseline)

static inline int kernel_widest(void)
{
    return KERNEL_BASELINE;
}
#endif

static inline int kernel_width(int asked)
{
    return asked == KERNEL_AUTO ? kernel_widest() : asked;
}

#endif
