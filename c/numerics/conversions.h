/* Conversions between units that are exact by definition. */
#ifndef NUMERICS_CONVERSIONS_H
#define NUMERICS_CONVERSIONS_H

#define ZERO_CELSIUS 273.15      /* K */
#define JOULES_PER_CALORIE 4.184 /* the thermochemical calorie */

#endif
