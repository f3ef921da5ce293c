/* How input files are read. */
#ifndef MAXNPV_FORMATS_INPUT_READ_OPTIONS_H
#define MAXNPV_FORMATS_INPUT_READ_OPTIONS_H

#include "base/settings/param.h"

typedef enum { DECIMAL_AUTO, DECIMAL_POINT, DECIMAL_COMMA } DecimalMark;
typedef enum { DATE_ORDER_AUTO, DATE_ORDER_DMY, DATE_ORDER_MDY } DateOrder;
typedef enum { RESOURCES_IGNORE, RESOURCES_KEEP } ResourceChoice;

typedef struct {
    char *terms; /* the path of a file */
    /* These six are text, since 0 is not the same as unset. contract.c reads them. */
    char *discount_rate_per_year;
    char *financing_rate_per_year;
    char *client_discount_rate_per_year;
    char *periods_per_year;
    char *markup;
    char *unpaid_work;
    bool draw_costs;
    int resources; /* a ResourceChoice */
    char *encoding;
    char *project;
    char *sheet;
    TextList column;
    int decimal;    /* a DecimalMark */
    int date_order; /* a DateOrder */
    double hours_per_day;
    double days_per_week;
    double days_per_month;
} ReadOptions;

extern const ParamTable read_table;

#endif
