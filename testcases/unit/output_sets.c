/* Files that belong together appear together, or not at all. */
#include "cli/system/output.h"
#include "cli/system/output_claims.h"
#include "support/command.h"
#include "support/test.h"

#include <string.h>

static output *written(const char *name)
{
    failure why;
    output *out = output_open(scratch_path(name), &why);
    if (CHECK_THAT(out, "%s", why.cause))
        fputs("a newer and longer text\n", output_stream(out));
    return out;
}

/* A folder takes the last file's name after it is opened, so only its rename fails. */
TEST(output_sets, a_late_failure_takes_back_the_files_already_placed)
{
    claim_drop_all();
    run("mkdir d && cd d && echo one >replaced && echo two >linked && ln linked twin");
    output *set[] = {written("d/replaced"), written("d/linked"), NULL, written("d/new"), written("d/last")};
    run("mkdir d/last");
    failure why;
    CHECK(!output_close_all(set, COUNT(set), &why));
    CHECK_CONTAINS(why.place, "d/last");
    const char *left = run("cd d && echo $(ls -A) $(cat replaced linked twin)").out;
    CHECK_THAT(strcmp(left, "last linked replaced twin one two two\n") == 0, "%s", left);
}

TEST(output_sets, a_discarded_file_may_be_opened_again)
{
    failure why;
    output_discard(written("a"));
    output *again = written("a");
    CHECK(!output_open(scratch_path("./a"), &why));
    CHECK_CONTAINS(why.cause, "already writes");
    output_discard(again);
}
