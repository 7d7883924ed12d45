/* The range of the Deep Earth Water model, which its density and its dielectric constant share. */
#ifndef WATER_PROPS_DEW_RANGE_H
#define WATER_PROPS_DEW_RANGE_H

#define DEW_LEAST_T 373.15 /* K */
#define DEW_MOST_T 1473.15
#define DEW_LEAST_P 100.0 /* MPa */
#define DEW_MOST_P 6000.0

#endif
