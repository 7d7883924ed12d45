/* The models behind H2O92, and its host: each chosen by a call, or else read once from the H2O95_* variables.
 *
 * Each choice is one atomic word, so a call takes no lock, and never sees half of a change. */
#ifndef H2O92_CHOICE_H
#define H2O92_CHOICE_H

#include "h2o95.h"

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

/* The low byte of the word. */
enum {
    CHOICE_UNREAD,
    CHOICE_MADE,
    CHOICE_DEFAULT_DIELECTRIC, /* made, but nobody named a dielectric model or a set of models */
    CHOICE_BAD
};

/* Beside the H2O95_HOST_ values. */
enum {
    HOST_UNREAD = -1,
    HOST_BAD = -2
};

extern _Atomic uint64_t h2o92_choice;
extern atomic_int h2o92_host;

/* Reads the variables, and says once on standard error if one is bad. Returns the word then in force. */
uint64_t h2o92_read_variables(void);
int h2o92_read_host_variable(void);

static inline int choice_host(void)
{
    int host = atomic_load_explicit(&h2o92_host, memory_order_relaxed);
    return host == HOST_UNREAD ? h2o92_read_host_variable() : host;
}

static inline bool choice_dielectric_is_default(void)
{
    return (uint8_t)atomic_load_explicit(&h2o92_choice, memory_order_relaxed) == CHOICE_DEFAULT_DIELECTRIC;
}

/* The word, but for its low byte. */
static inline uint64_t choice_pack(const h2o95_options *options)
{
    return (uint64_t)options->eos << 8 | (uint64_t)options->dielectric << 16 |
           (uint64_t)options->transport << 24 | (uint64_t)options->scale << 32 |
           (uint64_t)options->width << 40 | (uint64_t)options->variants << 48;
}

/* False if a variable is bad. */
static inline bool choice_options(h2o95_options *options)
{
    uint64_t word = atomic_load_explicit(&h2o92_choice, memory_order_relaxed);
    if (word == CHOICE_UNREAD)
        word = h2o92_read_variables();
    if (word == CHOICE_BAD)
        return false;
    *options = (h2o95_options){.eos = (uint8_t)(word >> 8),
                               .dielectric = (uint8_t)(word >> 16),
                               .transport = (uint8_t)(word >> 24),
                               .scale = (uint8_t)(word >> 32),
                               .width = (uint8_t)(word >> 40),
                               .variants = (int)(word >> 48)};
    return true;
}

#endif
