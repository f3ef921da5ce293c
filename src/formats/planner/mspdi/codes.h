/* The numbers by which MS Project's XML says what things are. */
#ifndef MAXNPV_FORMATS_PLANNER_MSPDI_CODES_H
#define MAXNPV_FORMATS_PLANNER_MSPDI_CODES_H

#include "model/instance.h"

typedef enum {
    AS_SOON_AS_POSSIBLE,
    AS_LATE_AS_POSSIBLE,
    MUST_START_ON,
    MUST_FINISH_ON,
    START_NO_EARLIER_THAN,
    START_NO_LATER_THAN,
    FINISH_NO_EARLIER_THAN,
    FINISH_NO_LATER_THAN
} ConstraintType;

enum { FORMAT_DAYS = 7, FORMAT_ELAPSED_DAYS = 8, FORMAT_PERCENT = 19, FORMAT_ELAPSED_PERCENT = 20 };
enum { ACCRUES_AT_START = 1, ACCRUES_AT_END = 2, ACCRUES_PRORATED = 3 };
enum { WORK_RESOURCE = 1 };
enum { FIELD_TEXT_1 = 188743731 };

/* Money is in hundredths, and lags and delays in tenths of a minute. */
enum { MONEY_PARTS = 100, TENTH_SECONDS = 6 };

static inline LinkType link_type_of_code(int code) {
    static const LinkType types[LINK_TYPE_COUNT] = {LINK_FF, LINK_FS, LINK_SF, LINK_SS};
    return types[code];
}

static inline int link_type_code(LinkType type) {
    int code = 0;
    while (link_type_of_code(code) != type) {
        code++;
    }
    return code;
}

/* A DayType counts from 1 for Sunday. */
static inline int weekday_of_code(int code) {
    return (code + DAYS_IN_WEEK - 2) % DAYS_IN_WEEK;
}

#endif
