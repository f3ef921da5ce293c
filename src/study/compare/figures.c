#include "study/compare/figures.h"

#include "study/compare/gaps.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

static bool side_is_shown(FigureKind kind, const Standing *standing) {
    if (kind == FIGURE_GAPS) {
        return !isnan(standing->mean_primal_gap);
    }
    bool needs_trace = kind == FIGURE_GAP_TRACE || kind == FIGURE_INTEGRALS;
    return !isnan(needs_trace ? standing->mean_primal_integral : standing->seconds.mean);
}

bool figure_applies(const Field *field, const Figure *figure) {
    FigureKind kind = figure->kind;
    const Standing *standings = figure->cohort->standings;
    if (kind == FIGURE_TIMES) {
        return !isnan(standings[figure->side].time_ratio.estimate.value);
    }
    int shown = 0;
    int solved = 0;
    int at_best = 0;
    for (const Standing *own = standings; own < standings + field->side_count; own++) {
        bool is_shown = side_is_shown(kind, own);
        shown += is_shown;
        solved += is_shown && own->solved > 0;
        at_best += is_shown && own->at_best > 0;
    }
    bool is_profile = kind == FIGURE_PROFILE || kind == FIGURE_BEST_PROFILE;
    return shown > is_profile && (kind > FIGURE_SOLVED || solved > 0) &&
           (kind < FIGURE_BEST_PROFILE || kind > FIGURE_AT_BEST || at_best > 0);
}

/* NaN for a run that did not succeed, however soon it gave up. */
static double time_to_success(const Field *field, FigureKind kind, const Side *side, int subject) {
    const Outcome *outcome = side_outcome(side, subject);
    bool succeeded = kind <= FIGURE_SOLVED
                         ? outcome_is_solved(outcome)
                         : gap_absolute(field, &field->subjects[subject], outcome->score) == 0;
    return succeeded && !isnan(outcome->seconds) ? fmax(least_seconds, outcome->seconds) : NAN;
}

/* The performance ratio of Dolan and Moré (2002). */
static double performance_ratio(const Field *field, FigureKind kind, const Side *side,
                                int subject) {
    double quickest = NAN;
    for (int k = 0; k < field->side_count; k++) {
        quickest = fmin(quickest, time_to_success(field, kind, &field->sides[k], subject));
    }
    double ratio = time_to_success(field, kind, side, subject) / quickest;
    assert(isnan(ratio) || ratio >= 1);
    return ratio;
}

/* Where the subject starts to count; NaN for never. */
static double threshold(const Field *field, FigureKind kind, const Side *side, int subject) {
    double score = side_outcome(side, subject)->score;
    switch (kind) {
    case FIGURE_PROFILE:
    case FIGURE_BEST_PROFILE:
        return performance_ratio(field, kind, side, subject);
    case FIGURE_GAPS:
        return isnan(score) ? NAN : 100 * gap_primal(field, &field->subjects[subject], score);
    case FIGURE_INTEGRALS:
        return gap_integral(field, side, subject);
    default:
        return time_to_success(field, kind, side, subject);
    }
}

/* Turns changes of the level, in any order, into levels, as percentages of `whole`. */
static void accumulate(StepCurve *curve, int whole) {
    qsort(curve->steps, curve->count, sizeof *curve->steps, numbers_ascending);
    double level = curve->start;
    for (size_t k = 0; k < curve->count; k++) {
        level += curve->steps[k].second;
        curve->steps[k].second = 100 * level / whole;
    }
    curve->start *= 100.0 / whole;
}

static void add_change(StepCurve *curve, double x, double change) {
    if (x == 0) {
        curve->start += change;
    } else if (!isnan(x) && change != 0) {
        curve->steps[curve->count++] = (Pair){x, change};
    }
}

/* Of all the cohort's instances; but a gap needs one that has a known schedule. */
static StepCurve share_curve(const Field *field, const Figure *figure, const Side *side,
                             Arena *arena) {
    const Cohort *cohort = figure->cohort;
    StepCurve curve = {true, .steps = ARENA_ARRAY(arena, Pair, cohort->count)};
    if (curve.steps == NULL) {
        return (StepCurve){0};
    }
    int whole = 0;
    for (int k = 0; k < cohort->count; k++) {
        int subject = cohort->subjects[k];
        whole += figure->kind < FIGURE_BEST_PROFILE || !isnan(field->subjects[subject].best);
        add_change(&curve, threshold(field, figure->kind, side, subject), 1);
    }
    accumulate(&curve, whole);
    return curve;
}

/* Each gap is 1 until the first schedule, and stays at its last after the search has ended. */
static StepCurve gap_curve(const Field *field, const Cohort *cohort, const Side *side,
                           Arena *arena) {
    size_t room = 0;
    for (int k = 0; k < cohort->count; k++) {
        room += side_outcome(side, cohort->subjects[k])->milestone_count;
    }
    StepCurve curve = {true, .steps = ARENA_ARRAY(arena, Pair, room)};
    if (curve.steps == NULL) {
        return (StepCurve){0};
    }
    int whole = 0;
    for (int k = 0; k < cohort->count; k++) {
        const Subject *subject = &field->subjects[cohort->subjects[k]];
        const Outcome *outcome = side_outcome(side, cohort->subjects[k]);
        if (isnan(subject->best)) {
            continue;
        }
        double gap = 1;
        whole++;
        for (uint32_t i = 0; i < outcome->milestone_count; i++) {
            const Milestone *milestone = &side->milestones[outcome->first_milestone + i];
            double next = gap_primal(field, subject, milestone->score);
            add_change(&curve, milestone->seconds, next - gap);
            gap = next;
        }
    }
    curve.start += whole;
    accumulate(&curve, whole);
    return curve;
}

StepCurve figure_curve(const Field *field, const Figure *figure, const Side *side, Arena *arena) {
    assert(figure->kind != FIGURE_TIMES);
    if (!side_is_shown(figure->kind, &figure->cohort->standings[side - field->sides])) {
        return (StepCurve){0};
    }
    return figure->kind == FIGURE_GAP_TRACE ? gap_curve(field, figure->cohort, side, arena)
                                            : share_curve(field, figure, side, arena);
}
