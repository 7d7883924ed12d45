/* Texts as Fortran keeps them: of a fixed length, and padded with blanks. */
#include "h2o95.h"
#include "supcrtne.h"

void supcrtne_text_copy(const char *text, char *buffer, int length)
{
    h2o95_copy_text(text, buffer, length);
}

void supcrtne_error_copy(const supcrtne_error *error, char *buffer, int length)
{
    h2o95_copy_text(error ? error->message : NULL, buffer, length);
}
