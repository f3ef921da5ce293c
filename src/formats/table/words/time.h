/* Durations and lags as people write them: "5", "5 days?", "2 wks", "1d 4h". Where there is a
 * unit, a period is a working day. */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_TIME_H
#define MAXNPV_FORMATS_TABLE_WORDS_TIME_H

#include "formats/input/read_options.h"
#include "formats/table/words/vocabulary.h"

typedef struct {
    TimeUnit unit;
    bool elapsed; /* counts every day and hour */
} Measure;

/* Of words such as "wks", "work hours" or "jours calendaires". Nothing is UNIT_NONE. */
Measure measure_of_key(KeyPart part, Language spoken);
Measure measure_of_text(const char *text, Language spoken);

static inline bool measure_is_time(Measure measure) {
    return measure.unit != UNIT_NONE && measure.unit != UNIT_UNKNOWN;
}

/* In the plural, as "hours". */
const char *time_unit_name(TimeUnit unit);

/* How a time is to be read. */
typedef struct {
    ReadOptions options;
    Language language;
    Measure bare; /* of a number without a unit */
} TimeStyle;

typedef struct {
    double periods; /* not yet rounded */
    bool has_unit;
    bool elapsed; /* was given in calendar time */
} Span;

/* Reads a time that is not negative. The error has no place, and continues a sentence about the
 * text. */
bool span_parse(Span *span, const char *text, const TimeStyle *style, Error *error);

#endif
