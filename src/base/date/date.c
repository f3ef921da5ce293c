#include "base/date/date.h"

#include <assert.h>
#include <stdio.h>

/* Years are counted from March here, so that a leap day is the last of its year. Every five months
 * from March on then have 153 days. */
enum { FIRST_OF_MARCH_IN_YEAR_0 = 1721120, DAYS_IN_400_YEARS = 146097 };

static Date first_of_march(int year) {
    return FIRST_OF_MARCH_IN_YEAR_0 + 365 * year + year / 4 - year / 100 + year / 400;
}

static int days_since_march(int months) {
    return (153 * months + 2) / 5;
}

Date date_of_civil(CivilDate civil) {
    assert(civil.year >= 1 && civil.month >= 1 && civil.month <= MONTHS_IN_YEAR);
    int months = (civil.month + 9) % MONTHS_IN_YEAR;
    return first_of_march(civil.year - (civil.month < 3)) + days_since_march(months) + civil.day -
           1;
}

CivilDate date_to_civil(Date date) {
    assert(date >= FIRST_OF_MARCH_IN_YEAR_0);
    /* The mean length of a year misses by one at most. */
    int year = (int)(400LL * (date - FIRST_OF_MARCH_IN_YEAR_0) / DAYS_IN_400_YEARS) + 1;
    while (first_of_march(year) > date) {
        year--;
    }
    int days = date - first_of_march(year);
    int months = (5 * days + 2) / 153;
    int month = (months + 2) % MONTHS_IN_YEAR + 1;
    return (CivilDate){year + (month < 3), month, days - days_since_march(months) + 1};
}

int date_month_length(int year, int month) {
    CivilDate next = {year + (month == MONTHS_IN_YEAR), month % MONTHS_IN_YEAR + 1, 1};
    return date_of_civil(next) - date_of_civil((CivilDate){year, month, 1});
}

const char *date_weekday_name(int weekday) {
    static const char *const names[DAYS_IN_WEEK] = {"monday", "tuesday",  "wednesday", "thursday",
                                                    "friday", "saturday", "sunday"};
    return names[weekday];
}

const char *date_month_name(int month) {
    static const char *const names[MONTHS_IN_YEAR] = {
        "january", "february", "march",     "april",   "may",      "june",
        "july",    "august",   "september", "october", "november", "december"};
    return names[month - 1];
}

const char *date_to_text(Date date, char text[DATE_TEXT_SIZE]) {
    CivilDate civil = date_to_civil(date);
    snprintf(text, DATE_TEXT_SIZE, "%04u-%02u-%02u", (unsigned)civil.year % 10000000U,
             (unsigned)civil.month % 100U, (unsigned)civil.day % 100U);
    return text;
}

const char *moment_to_text(Moment moment, char text[DATE_TEXT_SIZE]) {
    if (moment_is_date(moment)) {
        return date_to_text(moment, text);
    }
    snprintf(text, DATE_TEXT_SIZE, "%d", moment);
    return text;
}
