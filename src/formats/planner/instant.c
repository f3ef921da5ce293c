#include "formats/planner/instant.h"

#include <stdio.h>
#include <string.h>

/* Takes one to `most` digits. */
static bool take_number(const char **text, size_t most, int *number) {
    size_t digits = strspn(*text, "0123456789");
    *number = 0;
    for (size_t k = 0; digits <= most && k < digits; k++) {
        *number = 10 * *number + *(*text)++ - '0';
    }
    return digits > 0 && digits <= most;
}

static bool take_mark(const char **text, const char *marks) {
    bool found = **text != '\0' && strchr(marks, **text) != NULL;
    *text += found;
    return found;
}

/* A fraction of a second, and a zone, are dropped: all times of one file have the same. */
bool clock_parse(const char *text, int *clock) {
    int hour = 0;
    int minute = 0;
    int second = 0;
    if (!take_number(&text, 2, &hour) || !take_mark(&text, ":") ||
        !take_number(&text, 2, &minute) ||
        (take_mark(&text, ":") && !take_number(&text, 2, &second))) {
        return false;
    }
    if (take_mark(&text, ".Z+-")) {
        text += strspn(text, "0123456789:Z+-");
    }
    *clock = hour * HOUR_SECONDS + minute * MINUTE_SECONDS + second;
    return *text == '\0' && minute < 60 && second < 60 && *clock <= DAY_SECONDS;
}

static bool take_date(const char **text, CivilDate *civil) {
    const char *year = *text;
    return take_number(text, 4, &civil->year) && *text - year == 4 && take_mark(text, "-") &&
           take_number(text, 2, &civil->month) && take_mark(text, "-") &&
           take_number(text, 2, &civil->day) && civil->year > 0 && civil->month >= 1 &&
           civil->month <= MONTHS_IN_YEAR && civil->day >= 1 &&
           civil->day <= date_month_length(civil->year, civil->month);
}

bool instant_parse(const char *text, Instant *instant) {
    CivilDate civil;
    int clock = 0;
    *instant = NO_INSTANT;
    if (*text == '\0') {
        return true;
    }
    if (!take_date(&text, &civil) ||
        (*text != '\0' && !(take_mark(&text, " T") && clock_parse(text, &clock)))) {
        return false;
    }
    Date date = date_of_civil(civil);
    *instant = date < FIRST_DATE ? NO_INSTANT : instant_at(date, clock);
    return date <= LAST_DATE;
}

const char *instant_to_text(Instant instant, InstantStyle style, char text[INSTANT_TEXT_SIZE]) {
    char date[DATE_TEXT_SIZE];
    date_to_text(instant_date(instant), date);
    int hour = instant_clock(instant) / HOUR_SECONDS;
    int minute = instant_clock(instant) % HOUR_SECONDS / MINUTE_SECONDS;
    if (style == WITH_SPACE_TO_MINUTE) {
        snprintf(text, INSTANT_TEXT_SIZE, "%s %02d:%02d", date, hour, minute);
    } else {
        snprintf(text, INSTANT_TEXT_SIZE, "%sT%02d:%02d:%02d", date, hour, minute,
                 instant_clock(instant) % MINUTE_SECONDS);
    }
    return text;
}
