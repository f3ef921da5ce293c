#include "base/date_reading.h"

#include <stdlib.h>
#include <string.h>

bool date_parse(const char *text, const char *what, Date *date, Error *error) {
    if (strlen(text) != 10 || text[4] != '-' || text[7] != '-' ||
        strspn(text, "0123456789-") != 10) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s must be a date, as 2027-03-01, not \"%.80s\"",
                    what, text);
    }
    CivilDate civil = {(int)strtol(text, NULL, 10), (int)strtol(text + 5, NULL, 10),
                       (int)strtol(text + 8, NULL, 10)};
    if (civil.year < 1900 || civil.year > 2999 || civil.month < 1 || civil.month > MONTHS_IN_YEAR ||
        civil.day < 1 || civil.day > date_month_length(civil.year, civil.month)) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "%s is \"%.80s\", a date that does not exist", what,
                    text);
    }
    *date = date_of_civil(civil);
    return true;
}
