/* Include name.h instead. */
#include "reaction/species/name.h"
