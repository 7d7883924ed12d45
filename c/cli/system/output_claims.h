/* The files that this run writes, has written or will write, so that no two outputs share one. */
#ifndef CLI_SYSTEM_OUTPUT_CLAIMS_H
#define CLI_SYSTEM_OUTPUT_CLAIMS_H

#include "text/failure.h"

typedef struct claim claim;

/* Claims the file that path leads to, which need not exist; NULL is standard output. Fails if it is claimed
 * already, under any name or link. What can be shared with no loss, such as /dev/null or a terminal, is not
 * claimed, and *result is then NULL. */
bool claim_make(const char *path, claim **result, failure *why);

/* The claim that was made by exactly this path, or NULL. */
claim *claim_find(const char *path);

/* Call it when a new file has taken the claimed name. NULL is allowed, here and below. */
void claim_renew(claim *held);

void claim_drop(claim *held);
void claim_drop_all(void);

/* Whether a claim is for a regular file other than standard output's. */
bool claim_any_file(void);

#endif
