/* A step function that starts from 0, as the points of a path. */
#ifndef MAXNPV_REPORT_DRAW_CURVE_H
#define MAXNPV_REPORT_DRAW_CURVE_H

#include "base/memory.h"
#include "report/draw/chart.h"

typedef struct {
    ChartPoint *points;
    size_t count;
    double low;
    double high;
} Curve;

/* With room for that many steps, and for two points more. The caller checks the arena. */
Curve curve_new(int steps, Arena *arena);

/* Of its last point. */
double curve_level(const Curve *curve);

/* Goes straight to a point; or keeps its level until x, and changes it there. */
void curve_extend(Curve *curve, double x, double level);
void curve_step_to(Curve *curve, double x, double level);

/* Of the points of each stride it keeps the first, the last and the extremes, which look alike. */
void curve_thin(Curve *curve, int stride);

#endif
