/* What the libFuzzer targets share. */
#ifndef TESTCASES_FUZZ_HARNESS_H
#define TESTCASES_FUZZ_HARNESS_H

#include "reaction/calc/reaction.h"
#include "reaction/species/database.h"
#include "text/sink.h"
#include "text/text.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* A broken promise is a find, like a crash. */
#define HOLDS(condition) ((condition) ? (void)0 : abort())

/* The bytes as a C string, which the caller frees. */
char *fuzz_string(const uint8_t *bytes, size_t size);

/* Decodes the bytes as every reader does. */
bool fuzz_text(const uint8_t *bytes, size_t size, text_file *file);

/* The path of the one temporary file, once it holds the bytes. */
const char *fuzz_file(const uint8_t *bytes, size_t size);

/* A sink that keeps nothing. */
sink *fuzz_sink(void);

const database *fuzz_starter(void);

/* Passes on the result of a reader, and checks that a refusal gives a cause. */
bool fuzz_accepted(bool done, const failure *why);

/* Checks a reaction that was read, then spells and balances it. */
void fuzz_use_reaction(reaction *r);

#endif
