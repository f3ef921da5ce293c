/* Dates as people type them. */
#ifndef MAXNPV_BASE_DATE_READING_H
#define MAXNPV_BASE_DATE_READING_H

#include "base/date.h"
#include "base/error.h"

/* Reads a date that settles itself. Fails with MAXNPV_ERROR_USAGE, and calls the date `what`. */
bool date_parse(const char *text, const char *what, Date *date, Error *error);

#endif
