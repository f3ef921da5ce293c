/* Days of the Gregorian calendar. */
#ifndef MAXNPV_BASE_DATE_DATE_H
#define MAXNPV_BASE_DATE_DATE_H

#include <stdbool.h>

/* The Julian day number, so a later day has a higher one. */
typedef int Date;

/* Of the years 1900 to 2999, which are those that can be read. */
enum { FIRST_DATE = 2415021, LAST_DATE = 2816787 };
enum { DAYS_IN_WEEK = 7, MONTHS_IN_YEAR = 12 };

/* Month and day count from 1. */
typedef struct {
    int year;
    int month;
    int day;
} CivilDate;

/* For a day that exists, from the year 1 on. */
Date date_of_civil(CivilDate civil);
CivilDate date_to_civil(Date date);
int date_month_length(int year, int month);

/* From 0 for Monday. */
static inline int date_weekday(Date date) {
    return (date % DAYS_IN_WEEK + DAYS_IN_WEEK) % DAYS_IN_WEEK;
}

/* In English and lower case: "monday", "january". */
const char *date_weekday_name(int weekday);
const char *date_month_name(int month);

enum { DATE_TEXT_SIZE = 16 };
/* As 2027-03-01. Returns `text`. */
const char *date_to_text(Date date, char text[DATE_TEXT_SIZE]);

/* A time as it was given: a number of periods, or a Date, which is above every such number. */
typedef int Moment;

static inline bool moment_is_date(Moment moment) {
    return moment >= FIRST_DATE;
}

/* The date, or the digits. Returns `text`. */
const char *moment_to_text(Moment moment, char text[DATE_TEXT_SIZE]);

#endif
