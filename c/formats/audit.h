/* Judging a record that has just been read. */
#ifndef FORMATS_AUDIT_H
#define FORMATS_AUDIT_H

#include "species/database.h"

/* Works out the record's composition and charge, reports what is wrong with it, and adds it to the database.
 */
void audit_and_add(database *db, species *s);

#endif
