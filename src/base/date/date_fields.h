/* The text of a date, taken apart but not yet understood. */
#ifndef MAXNPV_BASE_DATE_DATE_FIELDS_H
#define MAXNPV_BASE_DATE_DATE_FIELDS_H

#include <stdbool.h>

enum { DATE_FIELDS = 3, NO_WEEKDAY = -1 };

typedef struct {
    /* A letter for each field: Y for four digits, n for one or two, M for the name of a month. */
    char shape[DATE_FIELDS + 1];
    int numbers[DATE_FIELDS];
    int digits[DATE_FIELDS];
    char marks[DATE_FIELDS]; /* the punctuation after each, or 0 */
    int weekday;
} DateFields;

/* False unless the text has three fields, and beside them only what a date may have: a weekday, a
 * time of day, and Primavera's marks for a constraint or an actual date. */
bool date_fields_scan(DateFields *fields, const char *text);

#endif
