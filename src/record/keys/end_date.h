/* The date of a finish or of a deadline, as a field of an output. */
#ifndef MAXNPV_RECORD_KEYS_END_DATE_H
#define MAXNPV_RECORD_KEYS_END_DATE_H

#include "model/terms.h"

/* It is text, since a project can end after the last date that can be read. All zero is that of a
 * project without a start date. */
typedef struct {
    bool dated;
    char text[DATE_TEXT_SIZE]; /* "" where it is not known */
} EndDate;

/* The day that ends at a time, which is NaN where it is not known. */
EndDate end_date_of(const Terms *terms, double time);

#endif
