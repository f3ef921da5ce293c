#include "study/compare/gaps.h"

#include <assert.h>
#include <math.h>

/* A finish is a whole number, which another solver may give with its rounding errors. */
static const double finish_tolerance = 1e-4;
/* The share of the price to which an optimum is proven. */
static const double proof_tolerance = 1e-7;

static double money_scale(const Specimen *specimen) {
    return specimen->price > 0 ? specimen->price : fmax(0, fabs(specimen->best));
}

double gap_tolerance(const Field *field, const Specimen *specimen) {
    return field->aim == AIM_FINISH ? finish_tolerance : field->tolerance * money_scale(specimen);
}

static int order_within(double first, double second, double tolerance) {
    return (first > second + tolerance) - (second > first + tolerance);
}

int gap_order(const Field *field, const Specimen *specimen, const Outcome *first,
              const Outcome *second) {
    if (isnan(first->score) || isnan(second->score)) {
        return !isnan(first->score) - !isnan(second->score);
    }
    int order = order_within(first->score, second->score, gap_tolerance(field, specimen));
    return order != 0
               ? order
               : order_within(first->npv, second->npv, field->tolerance * money_scale(specimen));
}

double gap_absolute(const Field *field, const Specimen *specimen, double score) {
    double gap = specimen->best - score;
    return gap <= gap_tolerance(field, specimen) ? 0 : gap;
}

double gap_relative(const Field *field, const Specimen *specimen, double score) {
    double gap = gap_absolute(field, specimen, score);
    if (gap == 0) {
        return 0;
    }
    return fabs(specimen->best) > gap_tolerance(field, specimen) ? gap / fabs(specimen->best) : NAN;
}

double gap_primal(const Field *field, const Specimen *specimen, double score) {
    if (isnan(specimen->best)) {
        return NAN;
    }
    double gap = gap_absolute(field, specimen, score);
    /* Across 0 the quotient is at least 1, and fmin passes over the NaN of no score. */
    double primal = gap == 0 ? 0 : fmin(1, gap / fmax(fabs(specimen->best), fabs(score)));
    assert(primal >= 0 && primal <= 1);
    return primal;
}

double gap_integral(const Field *field, const Side *side, int specimen) {
    const Specimen *known = &field->specimens[specimen];
    const Outcome *outcome = side_outcome(side, specimen);
    if (outcome->waypoint_count == 0) {
        return NAN;
    }
    Waypoint last = {0, NAN};
    double integral = 0;
    for (uint32_t k = 0; k < outcome->waypoint_count; k++) {
        Waypoint next = side->waypoints[outcome->first_waypoint + k];
        assert(last.seconds <= next.seconds && next.seconds <= known->horizon);
        integral += gap_primal(field, known, last.score) * (next.seconds - last.seconds);
        last = next;
    }
    return integral + gap_primal(field, known, last.score) * (known->horizon - last.seconds);
}

bool gap_refutes(const Field *field, const Specimen *specimen, const Outcome *outcome) {
    if (outcome->status == MAXNPV_STATUS_INFEASIBLE) {
        return !isnan(specimen->best);
    }
    double bound = outcome->status == MAXNPV_STATUS_OPTIMAL ? outcome->score : outcome->bound;
    double slack = field->aim == AIM_FINISH ? 0 : proof_tolerance * money_scale(specimen);
    return outcome->is_claim && specimen->best > bound + slack + gap_tolerance(field, specimen);
}
