/* The dielectric label of a database, by name. */
#include "reaction/api/handles.h"
#include "reaction/files/dielectric_label.h"

const char *supcrtne_db_dielectric(const supcrtne_db *db)
{
    int label = db ? supcrtne_database_label(db->contents) : NO_LABEL;
    return label == NO_LABEL ? "" : h2o95_option_name("dielectric", label);
}
