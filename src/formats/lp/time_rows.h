/* The rows of the MILP that make its variables a schedule: times, modes and links. */
#ifndef MAXNPV_FORMATS_LP_TIME_ROWS_H
#define MAXNPV_FORMATS_LP_TIME_ROWS_H

#include "formats/lp/model.h"

void lp_write_time_rows(const LpModel *model, LpRow *row);

#endif
