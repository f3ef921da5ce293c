/* The scale of a chart, with ticks at round numbers or dates. */
#ifndef MAXNPV_REPORT_DRAW_AXIS_H
#define MAXNPV_REPORT_DRAW_AXIS_H

#include "report/draw/date_step.h"

typedef enum {
    SCALE_REAL,
    SCALE_WHOLE,  /* no tick at a fraction */
    SCALE_POWERS, /* a value x stands for 10^x */
    SCALE_DATES   /* a value x stands for the beginning of the day `origin` + x */
} Scale;

/* Ticks lie at the multiples of `step`, or for dates about that far apart. Always low < high. */
typedef struct {
    const char *title; /* with its unit */
    Scale scale;
    double low;
    double high;
    double step;
    Date origin;
    DateStep date_step;
} Axis;

/* An axis from `low` to `high`, which may be equal or NaN. */
Axis axis_exact(const char *title, Scale scale, double low, double high);
/* The same, widened to begin and end at a tick. */
Axis axis_rounded(const char *title, Scale scale, double low, double high);
Axis axis_of_dates(const char *title, Date origin, double low, double high);

/* How far along the axis a value lies: 0 to 100. */
double axis_percent(const Axis *axis, double value);

int axis_tick_count(const Axis *axis);
double axis_tick(const Axis *axis, int index);
/* A narrow chart has no room for the label of such a tick. */
bool axis_tick_is_minor(const Axis *axis, int index);
const char *axis_label(const Axis *axis, double tick, char text[FIGURE_SIZE]);

#endif
