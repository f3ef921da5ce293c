/* The scale of a chart, with ticks at round numbers. */
#ifndef MAXNPV_REPORT_DRAW_AXIS_H
#define MAXNPV_REPORT_DRAW_AXIS_H

#include "report/draw/figures.h"

typedef enum {
    SCALE_REAL,
    SCALE_WHOLE, /* no tick at a fraction */
    SCALE_POWERS /* a value x stands for 10^x */
} Scale;

/* Ticks lie at the multiples of `step`. Always low < high. */
typedef struct {
    const char *title; /* with its unit */
    Scale scale;
    double low;
    double high;
    double step;
} Axis;

/* An axis from `low` to `high`, which may be equal or NaN. */
Axis axis_exact(const char *title, Scale scale, double low, double high);
/* The same, widened to begin and end at a tick. */
Axis axis_rounded(const char *title, Scale scale, double low, double high);

/* How far along the axis a value lies: 0 to 100. */
double axis_percent(const Axis *axis, double value);

int axis_tick_count(const Axis *axis);
double axis_tick(const Axis *axis, int index);
const char *axis_label(const Axis *axis, double tick, char text[FIGURE_SIZE]);

#endif
