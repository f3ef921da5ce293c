#include "study/fit.h"

#include <math.h>
#include <stdbool.h>

typedef struct {
    const double *x;
    const double *y;
    int count;
} Points;

static bool is_known(const Points *points, int k) {
    return !isnan(points->x[k]) && !isnan(points->y[k]);
}

double fit_line_at(const Fit *fit, double x) {
    return fit->linear_middle + fit->slope * (x - fit->centre);
}

double fit_exponential_at(const Fit *fit, double x) {
    return fit->exponential_middle * exp(fit->exponential_rate * (x - fit->centre));
}

static void find_middles(Fit *fit, const Points *points) {
    double known = 0;
    double signs = 0;
    double logarithms = 0;
    for (int k = 0; k < points->count; k++) {
        if (is_known(points, k)) {
            known++;
            fit->centre += points->x[k];
            fit->linear_middle += points->y[k];
            signs += (points->y[k] > 0) - (points->y[k] < 0);
            logarithms += log(fabs(points->y[k]));
        }
    }
    known = known < 2 ? NAN : known;
    fit->centre /= known;
    fit->linear_middle /= known;
    fit->exponential_middle = fabs(signs) == known ? copysign(exp(logarithms / known), signs) : NAN;
}

/* The sums are taken about the middles, so that large values do not cancel. */
static void find_slopes(Fit *fit, const Points *points) {
    double spread = 0;
    for (int k = 0; k < points->count; k++) {
        if (is_known(points, k)) {
            double offset = points->x[k] - fit->centre;
            spread += offset * offset;
            fit->slope += offset * (points->y[k] - fit->linear_middle);
            fit->exponential_rate += offset * log(points->y[k] / fit->exponential_middle);
        }
    }
    spread = spread > 0 ? spread : NAN;
    fit->slope /= spread;
    fit->exponential_rate /= spread;
}

static double squared_error(const Points *points, const Fit *fit,
                            double (*curve)(const Fit *, double)) {
    double sum = 0;
    for (int k = 0; k < points->count; k++) {
        sum += is_known(points, k) ? pow(points->y[k] - curve(fit, points->x[k]), 2) : 0;
    }
    return sum;
}

Fit fit_points(const double *x, const double *y, int count) {
    Points points = {x, y, count};
    Fit fit = {0};
    find_middles(&fit, &points);
    Fit flat = fit;
    find_slopes(&fit, &points);
    double variation = squared_error(&points, &flat, fit_line_at);
    if (!isnan(fit.slope) && sqrt(variation) <= 1e-12 * fabs(fit.linear_middle)) {
        /* Only rounding varies, and there is nothing to explain. */
        fit = flat;
        fit.exponential_rate = isnan(fit.exponential_middle) ? NAN : 0;
        variation = NAN;
    }
    variation = variation > 0 ? variation : NAN;
    fit.linear_r2 = 1 - squared_error(&points, &fit, fit_line_at) / variation;
    fit.exponential_r2 = 1 - squared_error(&points, &fit, fit_exponential_at) / variation;
    return fit;
}

const char *fit_better_curve(const Fit *fit) {
    if (isnan(fit->linear_r2)) {
        return isnan(fit->slope) ? "none" : "constant";
    }
    /* Where both pass through every point, only rounding differs. */
    return fit->exponential_r2 > fit->linear_r2 + 1e-12 ? "exponential" : "line";
}
