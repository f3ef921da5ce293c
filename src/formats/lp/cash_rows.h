/* The money of the MILP: its objective, and the rows of billing, balance and debt. */
#ifndef MAXNPV_FORMATS_LP_CASH_ROWS_H
#define MAXNPV_FORMATS_LP_CASH_ROWS_H

#include "formats/lp/model.h"

void lp_write_objective(const LpModel *model, LpRow *row);
void lp_write_cash_rows(const LpModel *model, LpRow *row);

#endif
