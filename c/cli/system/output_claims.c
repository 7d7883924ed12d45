/* The list of claimed files. One that exists is known by its identity, and one that does not by its real
 * path. */
#include "cli/system/output_claims.h"

#include "cli/system/allocate.h"
#include "cli/system/file.h"

#include <stdlib.h>
#include <string.h>

struct claim {
    char *path;   /* as given; NULL for standard output */
    char *target; /* the real path, if there is one */
    file_facts facts;
    claim *next;
};

static claim *claims;

static const char *name_of(const char *path)
{
    return path ? path : "standard output";
}

static bool are_one_file(const claim *a, const claim *b)
{
    return file_is_same(&a->facts, &b->facts) ||
           (a->target && b->target && file_is_same_path(a->target, b->target));
}

bool claim_make(const char *path, claim **result, failure *why)
{
    *result = NULL;
    file_facts facts = file_inspect(path);
    if (facts.kind == FILE_DEVICE || (facts.kind == FILE_PIPE && facts.stream))
        return true;
    claim wanted = {.target = path ? file_real_path(path) : NULL, .facts = facts, .next = claims};
    for (const claim *other = claims; other; other = other->next)
        if (are_one_file(&wanted, other)) {
            free(wanted.target);
            return fail_at(why, name_of(path), 0,
                           "this run already writes that same file, as %s; choose another name",
                           name_of(other->path));
        }
    wanted.path = path ? copy_text(path) : NULL;
    *result = claims = allocate(1, sizeof *claims);
    *claims = wanted;
    return true;
}

claim *claim_find(const char *path)
{
    claim *found = claims;
    while (found && !(found->path && strcmp(found->path, path) == 0))
        found = found->next;
    return found;
}

void claim_renew(claim *held)
{
    if (held)
        held->facts = file_inspect(held->path);
}

void claim_drop(claim *held)
{
    for (claim **link = &claims; held && *link; link = &(*link)->next)
        if (*link == held) {
            *link = held->next;
            free(held->path);
            free(held->target);
            free(held);
            return;
        }
}

void claim_drop_all(void)
{
    while (claims)
        claim_drop(claims);
}

bool claim_any_file(void)
{
    for (const claim *held = claims; held; held = held->next)
        if (held->facts.kind != FILE_PIPE && !held->facts.stream)
            return true;
    return false;
}
