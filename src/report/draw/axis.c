#include "report/draw/axis.h"

#include <math.h>
#include <string.h>

/* A tick that misses an end by this share of a step is still on the axis. */
static const double tolerance = 1e-6;

/* 1, 2 or 5 times a power of ten, for at most about `intervals` intervals. */
static double round_step(double span, Scale scale, int intervals) {
    double least = span / intervals;
    double power = pow(10, floor(log10(least)));
    double step = 10 * power;
    step = 5 * power >= least ? 5 * power : step;
    step = 2 * power >= least ? 2 * power : step;
    step = power >= least ? power : step;
    return scale == SCALE_REAL ? step : fmax(1, step);
}

static Axis axis_of(const char *title, Scale scale, double low, double high, int intervals) {
    if (!isfinite(low) || !isfinite(high)) {
        low = 0;
        high = 0;
    }
    /* A span that is mere rounding would give ticks that cannot be told apart. */
    if (high - low <= 1e-9 * fmax(fabs(low), fabs(high)) + 1e-100) {
        double margin = fabs(low) < 1e-100 ? 1 : fabs(low) / 10;
        high = low + margin;
        low -= low == 0 ? 0 : margin;
    }
    if (scale != SCALE_REAL) {
        low = floor(low);
        high = ceil(high);
    }
    return (Axis){.title = title,
                  .scale = scale,
                  .low = low,
                  .high = high,
                  .step = round_step(high - low, scale, intervals)};
}

Axis axis_exact(const char *title, Scale scale, double low, double high) {
    return axis_of(title, scale, low, high, 10);
}

Axis axis_rounded(const char *title, Scale scale, double low, double high) {
    Axis axis = axis_of(title, scale, low, high, 7);
    axis.low = floor(axis.low / axis.step + tolerance) * axis.step;
    axis.high = ceil(axis.high / axis.step - tolerance) * axis.step;
    return axis;
}

Axis axis_of_dates(const char *title, Date origin, double low, double high) {
    Axis axis = axis_exact(title, SCALE_DATES, low, high);
    axis.origin = origin;
    axis.date_step = date_step_for(axis.high - axis.low);
    axis.step = date_step_length(axis.date_step);
    return axis;
}

double axis_percent(const Axis *axis, double value) {
    return fmin(100, fmax(0, 100 * (value - axis->low) / (axis->high - axis->low)));
}

/* Of the first tick of dates that lies at a value or beyond it. */
static int date_number(const Axis *axis, double value) {
    return date_step_number(axis->date_step, axis->origin + (int)value);
}

double axis_tick(const Axis *axis, int index) {
    if (axis->scale == SCALE_DATES) {
        return date_step_tick(axis->date_step, date_number(axis, axis->low) + index) - axis->origin;
    }
    return (ceil(axis->low / axis->step - tolerance) + index) * axis->step;
}

int axis_tick_count(const Axis *axis) {
    if (axis->scale == SCALE_DATES) {
        return date_number(axis, axis->high + 1) - date_number(axis, axis->low);
    }
    return (int)floor((axis->high - axis_tick(axis, 0)) / axis->step + tolerance) + 1;
}

/* Every so many ticks have room for their labels on a small phone, where a time axis also leaves
 * room for the names of tasks. */
static int narrow_stride(const Axis *axis) {
    enum { NARROW_TIME_AXIS = 172, NARROW_REAL_AXIS = 216, CHARACTER_PIXELS = 7 };
    size_t longest = 0;
    for (int index = 0; index < axis_tick_count(axis); index++) {
        char text[FIGURE_SIZE];
        size_t length = strlen(axis_label(axis, axis_tick(axis, index), text));
        longest = length > longest ? length : longest;
    }
    double width = axis->scale == SCALE_REAL ? NARROW_REAL_AXIS : NARROW_TIME_AXIS;
    double pixels = width * axis->step / (axis->high - axis->low);
    int stride = 1;
    while (stride * pixels < CHARACTER_PIXELS * (double)longest + 2) {
        stride *= 2;
    }
    return stride;
}

bool axis_tick_is_minor(const Axis *axis, int index) {
    double number = axis->scale == SCALE_DATES ? (double)(date_number(axis, axis->low) + index)
                                               : round(axis_tick(axis, index) / axis->step);
    return fmod(number, narrow_stride(axis)) != 0;
}

const char *axis_label(const Axis *axis, double tick, char text[FIGURE_SIZE]) {
    double largest = fmax(fabs(axis->low), fabs(axis->high));
    char plain[FIGURE_SIZE];
    if (axis->scale == SCALE_DATES) {
        date_step_label(axis->date_step, axis->origin + (int)tick, text);
    } else if (axis->scale == SCALE_POWERS) {
        snprintf(text, FIGURE_SIZE, "%g", pow(10, tick));
    } else if (tick == 0) {
        snprintf(text, FIGURE_SIZE, "0");
    } else if (largest >= 1e10 || axis->step < 1e-6) {
        snprintf(text, FIGURE_SIZE, "%.12g", tick);
    } else if (largest >= 1e6 && axis->step >= 1e4) {
        snprintf(text, FIGURE_SIZE, "%gM", tick / 1e6);
    } else {
        int decimals = (int)fmax(0, ceil(-log10(axis->step) - tolerance));
        figure_grouped(figure_fixed(tick, decimals, plain), text);
    }
    return text;
}
