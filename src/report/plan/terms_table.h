/* The terms of a prepared instance with what each means, its payments and its calendars. */
#ifndef MAXNPV_REPORT_PLAN_TERMS_TABLE_H
#define MAXNPV_REPORT_PLAN_TERMS_TABLE_H

#include "model/instance.h"
#include "report/draw/table.h"

Table terms_table(const Instance *instance);

/* Adds a row of three cells that names the payment events which were chosen. */
void terms_add_chosen(Table *table, const Instance *instance);

#endif
