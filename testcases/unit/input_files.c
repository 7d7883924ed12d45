/* The programs' reading of files. */
#include "cli/system/input.h"
#include "support/command.h"
#include "support/test.h"

TEST(input_files, a_folder_or_an_absent_file_is_refused)
{
    text_file file;
    failure why;
    CHECK(!input_read_text("/", &file, &why));
    CHECK_CONTAINS(why.cause, "cannot read");
    CHECK(!input_read_text(scratch_path("absent"), &file, &why));
    CHECK_CONTAINS(why.cause, "cannot open");
}
