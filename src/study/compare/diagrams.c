#include "study/compare/diagrams.h"

#include "study/compare/gaps.h"

#include <assert.h>
#include <ctype.h>
#include <math.h>
#include <stdlib.h>

/* What a run must come to, if it is to count. */
static bool asks_for_proof(DiagramKind kind) {
    return kind == DIAGRAM_PROFILE || kind == DIAGRAM_SOLVED;
}

static bool asks_for_best(DiagramKind kind) {
    return kind == DIAGRAM_BEST_PROFILE || kind == DIAGRAM_AT_BEST;
}

static bool side_is_shown(DiagramKind kind, const Standing *standing) {
    if (kind == DIAGRAM_GAPS) {
        return !isnan(standing->mean_primal_gap);
    }
    bool needs_trace = kind == DIAGRAM_GAP_TRACE || kind == DIAGRAM_INTEGRALS;
    return !isnan(needs_trace ? standing->mean_primal_integral : standing->seconds.mean);
}

bool diagram_applies(const Field *field, const Diagram *diagram) {
    DiagramKind kind = diagram->kind;
    const Standing *standings = diagram->cohort->standings;
    if (kind == DIAGRAM_TIMES) {
        return !isnan(standings[diagram->side].time_ratio.estimate.value);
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
    return shown >= (diagram_is_profile(kind) ? 2 : 1) && (!asks_for_proof(kind) || solved > 0) &&
           (!asks_for_best(kind) || at_best > 0);
}

/* Names differ even where case is ignored, or where levels differ only in signs that are dropped.
 */
bool diagram_name(Diagram *diagram, Names *taken) {
    static const char *const kinds[DIAGRAM_KIND_COUNT] = {
        "profile", "solved",        "best-profile",    "at-best",
        "gaps",    "gap-over-time", "primal-integral", "times"};
    const Cohort *cohort = diagram->cohort;
    char *name = diagram->name;
    int length = snprintf(name, DIAGRAM_NAME_SIZE, "%s", kinds[diagram->kind]);
    if (diagram->kind == DIAGRAM_TIMES) {
        length +=
            snprintf(name + length, DIAGRAM_NAME_SIZE - (size_t)length, "-%d", diagram->side + 1);
    }
    if (cohort->key != NULL) {
        length += snprintf(name + length, DIAGRAM_NAME_SIZE - (size_t)length, "-%.40s-%.40s",
                           cohort->key, cohort->level);
    }
    for (char *sign = name; *sign != '\0'; sign++) {
        int code = (unsigned char)*sign;
        *sign = (char)(isalnum(code) || code == '.' || code == '-' ? tolower(code) : '_');
    }
    for (int copy = 2; names_find(taken, name) >= 0; copy++) {
        snprintf(name + length, DIAGRAM_NAME_SIZE - (size_t)length, "-%d", copy);
    }
    return names_add(taken, name) >= 0;
}

/* NaN for a run that did not succeed, however soon it gave up. */
static double time_to_success(const Field *field, DiagramKind kind, const Side *side,
                              int specimen) {
    const Outcome *outcome = side_outcome(side, specimen);
    bool succeeded = asks_for_proof(kind)
                         ? outcome_is_solved(outcome)
                         : gap_absolute(field, &field->specimens[specimen], outcome->score) == 0;
    return succeeded && !isnan(outcome->seconds) ? fmax(least_seconds, outcome->seconds) : NAN;
}

/* The performance ratio of Dolan and Moré (2002). */
static double performance_ratio(const Field *field, DiagramKind kind, const Side *side,
                                int specimen) {
    double quickest = NAN;
    for (int k = 0; k < field->side_count; k++) {
        quickest = fmin(quickest, time_to_success(field, kind, &field->sides[k], specimen));
    }
    double ratio = time_to_success(field, kind, side, specimen) / quickest;
    assert(isnan(ratio) || ratio >= 1);
    return ratio;
}

/* Where the specimen starts to count; NaN for never. */
static double threshold(const Field *field, DiagramKind kind, const Side *side, int specimen) {
    double score = side_outcome(side, specimen)->score;
    switch (kind) {
    case DIAGRAM_PROFILE:
    case DIAGRAM_BEST_PROFILE:
        return performance_ratio(field, kind, side, specimen);
    case DIAGRAM_GAPS:
        return isnan(score) ? NAN : 100 * gap_primal(field, &field->specimens[specimen], score);
    case DIAGRAM_INTEGRALS:
        return gap_integral(field, side, specimen);
    default:
        return time_to_success(field, kind, side, specimen);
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

/* Of all the cohort's instances; but the best known and a gap need one with a known schedule. */
static StepCurve share_curve(const Field *field, const Diagram *diagram, const Side *side,
                             Arena *arena) {
    const Cohort *cohort = diagram->cohort;
    StepCurve curve = {true, .steps = ARENA_ARRAY(arena, Pair, cohort->count)};
    if (curve.steps == NULL) {
        return (StepCurve){0};
    }
    int whole = 0;
    for (int k = 0; k < cohort->count; k++) {
        int specimen = cohort->specimens[k];
        whole += asks_for_proof(diagram->kind) || !isnan(field->specimens[specimen].best);
        add_change(&curve, threshold(field, diagram->kind, side, specimen), 1);
    }
    accumulate(&curve, whole);
    return curve;
}

/* Each gap is 1 until the first schedule, and stays at its last after the search has ended. */
static StepCurve gap_curve(const Field *field, const Cohort *cohort, const Side *side,
                           Arena *arena) {
    size_t room = 0;
    for (int k = 0; k < cohort->count; k++) {
        room += side_outcome(side, cohort->specimens[k])->waypoint_count;
    }
    StepCurve curve = {true, .steps = ARENA_ARRAY(arena, Pair, room)};
    if (curve.steps == NULL) {
        return (StepCurve){0};
    }
    int whole = 0;
    for (int k = 0; k < cohort->count; k++) {
        const Specimen *specimen = &field->specimens[cohort->specimens[k]];
        const Outcome *outcome = side_outcome(side, cohort->specimens[k]);
        if (isnan(specimen->best)) {
            continue;
        }
        double gap = 1;
        whole++;
        for (uint32_t i = 0; i < outcome->waypoint_count; i++) {
            const Waypoint *waypoint = &side->waypoints[outcome->first_waypoint + i];
            double next = gap_primal(field, specimen, waypoint->score);
            add_change(&curve, waypoint->seconds, next - gap);
            gap = next;
        }
    }
    curve.start += whole;
    accumulate(&curve, whole);
    return curve;
}

StepCurve diagram_curve(const Field *field, const Diagram *diagram, const Side *side,
                        Arena *arena) {
    assert(diagram->kind != DIAGRAM_TIMES);
    if (!side_is_shown(diagram->kind, &diagram->cohort->standings[side - field->sides])) {
        return (StepCurve){0};
    }
    return diagram->kind == DIAGRAM_GAP_TRACE ? gap_curve(field, diagram->cohort, side, arena)
                                              : share_curve(field, diagram, side, arena);
}
