/* The rows of the MILP that keep to the resources: a capacity in each period, or one total. */
#ifndef MAXNPV_FORMATS_LP_RESOURCE_ROWS_H
#define MAXNPV_FORMATS_LP_RESOURCE_ROWS_H

#include "formats/lp/model.h"

/* False when out of memory. */
bool lp_write_resource_rows(const LpModel *model, LpRow *row, Arena *arena);

#endif
