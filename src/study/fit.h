/* How well a line and an exponential describe a series of points. */
#ifndef MAXNPV_STUDY_FIT_H
#define MAXNPV_STUDY_FIT_H

/* Both curves have two parameters and pass through their `middle` value at x = `centre`. Both R^2
 * are shares of the variance of y itself, so they can be compared. What is undefined is NaN. */
typedef struct {
    double centre;
    double linear_middle;
    double slope;
    double linear_r2;
    double exponential_middle;
    double exponential_rate; /* y is proportional to exp(rate x) */
    double exponential_r2;
} Fit;

/* By least squares, of y and of log |y|; the latter only where all y have one sign. Points with
 * a NaN are left out. */
Fit fit_points(const double *x, const double *y, int count);

double fit_line_at(const Fit *fit, double x);
double fit_exponential_at(const Fit *fit, double x);

/* "line" or "exponential"; "constant" where y does not vary, and "none" without a fit. */
const char *fit_better_curve(const Fit *fit);

#endif
