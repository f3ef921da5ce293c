#include "report/draw/curve.h"

#include <math.h>

Curve curve_new(int steps, Arena *arena) {
    return (Curve){ARENA_ARRAY(arena, ChartPoint, 2 * steps + 3), 1, 0, 0};
}

double curve_level(const Curve *curve) {
    return curve->points[curve->count - 1].y;
}

void curve_extend(Curve *curve, double x, double level) {
    curve->points[curve->count++] = (ChartPoint){x, level};
    curve->low = fmin(curve->low, level);
    curve->high = fmax(curve->high, level);
}

void curve_step_to(Curve *curve, double x, double level) {
    if (level != curve_level(curve)) {
        curve_extend(curve, x, curve_level(curve));
        curve_extend(curve, x, level);
    }
}

void curve_thin(Curve *curve, int stride) {
    ChartPoint *points = curve->points;
    size_t kept = 0;
    for (size_t first = 0, end = 0; first < curve->count; first = end) {
        size_t lowest = first;
        size_t highest = first;
        for (; end < curve->count && points[end].x < points[first].x + stride; end++) {
            lowest = points[end].y < points[lowest].y ? end : lowest;
            highest = points[end].y > points[highest].y ? end : highest;
        }
        for (size_t k = first; k < end; k++) {
            if (k == first || k == lowest || k == highest || k == end - 1) {
                points[kept++] = points[k];
            }
        }
    }
    curve->count = kept;
}
