/* What the charts of a plan share: the time axis, and the days off along it. */
#ifndef MAXNPV_REPORT_PLAN_TIME_FRAME_H
#define MAXNPV_REPORT_PLAN_TIME_FRAME_H

#include "report/draw/chart.h"
#include "solve/result.h"

typedef struct {
    Axis axis;
    char title[FIGURE_SIZE]; /* that the axis points to */
    /* By calendar, from chart_define_stripes; 0 where no task works on it, or nothing shows. */
    uint64_t days_off[MOST_CALENDARS + 1];
    bool any_days_off;
} TimeFrame;

extern const Pen days_off_pen;

/* For a result that has a schedule. It writes the definitions that its charts then use. */
void time_frame_begin(TimeFrame *frame, FILE *stream, const Result *result);

/* Begins a chart on the frame, with its axes and the project's own days off. */
void time_frame_draw(const TimeFrame *frame, const Chart *chart, const Instance *instance);

/* Shades the days off of a calendar between two values of y. */
void time_frame_shade(const TimeFrame *frame, const Chart *chart, int calendar, double low,
                      double high);

#endif
