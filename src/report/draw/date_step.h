/* Ticks at round dates: days, Mondays, or the beginnings of months or years. */
#ifndef MAXNPV_REPORT_DRAW_DATE_STEP_H
#define MAXNPV_REPORT_DRAW_DATE_STEP_H

#include "report/draw/figures.h"

/* The distance between ticks. One of the two is 0. */
typedef struct {
    int days;
    int months;
} DateStep;

/* The shortest step whose labels have room on an axis of that many days. */
DateStep date_step_for(double span);
/* Its mean length in days. */
double date_step_length(DateStep step);

/* Ticks are numbered through all time. Where the step is less than a year, each January's is even.
 * These give the number of the first tick on or after a date, and the date of a number. */
int date_step_number(DateStep step, Date date);
Date date_step_tick(DateStep step, int number);

/* "8 Mar" for days; for months "Mar", but the year for January. */
const char *date_step_label(DateStep step, Date tick, char text[FIGURE_SIZE]);

#endif
