/* Dates as people type them: "2027-03-01", "1.3.2027", "1st March 2027", "Mon 3/1/27 8:00 AM". */
#ifndef MAXNPV_BASE_DATE_DATE_READING_H
#define MAXNPV_BASE_DATE_DATE_READING_H

#include "base/date/date.h"
#include "base/error.h"

enum { NO_DATE = 0 };

/* What a text is under each order of day and month, or NO_DATE where it rules that order out. The
 * two are equal where the order does not matter. */
typedef struct {
    Date day_first;
    Date month_first;
    bool may_be_code; /* such as 1.2.10 or 03-30-00 */
} DateReadings;

/* Whether the text is written as a date, be it one that does not exist. */
bool date_has_form(const char *text);

/* Both fail with MAXNPV_ERROR_USAGE, and call the date `what`. The first gives at least one
 * reading, and the second fails where there are two. */
bool date_read(const char *text, const char *what, DateReadings *readings, Error *error);
bool date_parse(const char *text, const char *what, Date *date, Error *error);

/* What may stand between the items of a list of days. */
#define DATE_LIST_GAPS ",; \t\r\n"
/* The length of the date or number that a list begins with. It ends at a comma that is no part of
 * it, at a semicolon, at the end of a line, or at the ".." of a stretch. */
size_t date_item_length(const char *list);

#endif
