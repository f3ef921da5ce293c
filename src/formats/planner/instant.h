/* Times as planning programs have them: to the second, on a clock without zones. */
#ifndef MAXNPV_FORMATS_PLANNER_INSTANT_H
#define MAXNPV_FORMATS_PLANNER_INSTANT_H

#include "base/date/date.h"

#include <stdint.h>

typedef int64_t Seconds;
/* Seconds since the beginning of Date 0, so NO_INSTANT is before every other. */
typedef int64_t Instant;

enum { NO_INSTANT = 0, MINUTE_SECONDS = 60, HOUR_SECONDS = 3600, DAY_SECONDS = 86400 };

typedef struct {
    Instant start;
    Instant finish;
} Span;

static inline Instant instant_at(Date date, int clock) {
    return (Instant)date * DAY_SECONDS + clock;
}

static inline Date instant_date(Instant instant) {
    return (Date)(instant / DAY_SECONDS);
}

/* The seconds since midnight. */
static inline int instant_clock(Instant instant) {
    return (int)(instant % DAY_SECONDS);
}

static inline Instant instant_later(Instant first, Instant second) {
    return first > second ? first : second;
}

/* Of those that are not NO_INSTANT. */
static inline Instant instant_sooner(Instant first, Instant second) {
    return first != NO_INSTANT && (first < second || second == NO_INSTANT) ? first : second;
}

static inline Instant span_edge(Span span, bool is_start) {
    return is_start ? span.start : span.finish;
}

static inline Span span_earlier(Span first, Span second) {
    return second.start < first.start ? second : first;
}

static inline Span span_later(Span first, Span second) {
    return second.start > first.start ? second : first;
}

/* Makes it cover the part too, as far as that is given. */
static inline void span_widen(Span *span, Span part) {
    span->start = instant_sooner(span->start, part.start);
    span->finish = instant_later(span->finish, part.finish);
}

/* Reads "08:00" or "8:00:30", up to "24:00". */
bool clock_parse(const char *text, int *clock);
/* Reads "2027-03-01", with any time after a space or a T. An empty text is NO_INSTANT, and so is a
 * date before 1900, which programs write for none. */
bool instant_parse(const char *text, Instant *instant);

typedef enum { WITH_SPACE_TO_MINUTE, WITH_T_TO_SECOND } InstantStyle;
enum { INSTANT_TEXT_SIZE = 40 };
/* Returns `text`. */
const char *instant_to_text(Instant instant, InstantStyle style, char text[INSTANT_TEXT_SIZE]);

#endif
