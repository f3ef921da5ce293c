/* Durations and lags as people write them: "5", "5 days?", "2 wks", "1d 4h". Where there is a
 * unit, a period is a working day. */
#ifndef MAXNPV_FORMATS_TABLE_TIME_H
#define MAXNPV_FORMATS_TABLE_TIME_H

#include "formats/input/read_options.h"

typedef enum {
    UNIT_NONE,
    UNIT_MINUTE,
    UNIT_HOUR,
    UNIT_DAY,
    UNIT_WEEK,
    UNIT_MONTH,
    UNIT_UNKNOWN
} TimeUnit;

/* UNIT_NONE for an empty word. */
TimeUnit time_unit_find(const char *word);

typedef struct {
    double periods; /* not yet rounded */
    bool has_unit;
    bool elapsed; /* was given in calendar time */
} Span;

/* Reads a time that is not negative. A bare number is in `unit`. The error has no place, and
 * continues a sentence about the text. */
bool span_parse(Span *span, const char *text, TimeUnit unit, const ReadOptions *options,
                Error *error);

#endif
