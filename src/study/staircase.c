#include "study/staircase.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

/* Of the costs: a debt that is lower by less is no other step. It is far above the allowance of a
 * credit limit for rounding, so a cap that much below a step rules the step out. */
static const double least_debt_step = 1e-8;
/* Of the money of the project: NPVs that differ by less differ by rounding. */
static const double same_npv_share = 1e-11;

static double measure_of(const Staircase *stairs, const Result *result) {
    return result_measure(result, stairs->aim);
}

/* The highest cap that rules the result out. */
static double just_below(const Staircase *stairs, const Result *result) {
    double measure = measure_of(stairs, result);
    double unit = least_debt_step * fmax(result->instance->total_cost, measure);
    return measure - (stairs->aim == AIM_FINISH ? 1 : fmax(unit, LEAST_MONEY));
}

static bool is_as_good(const Staircase *stairs, const Result *first, const Result *second) {
    double rounding = same_npv_share * instance_money_scale(first->instance);
    return just_below(stairs, first) < measure_of(stairs, second) &&
           first->npv >= second->npv - rounding;
}

/* The last step that is as good as the result; NULL where none is. */
static Step *find_match(const Staircase *stairs, const Result *result) {
    for (int k = stairs->count - 1; k >= 0; k--) {
        if (is_as_good(stairs, stairs->steps[k].result, result)) {
            return &stairs->steps[k];
        }
    }
    return NULL;
}

/* Notes that nothing is to be had under the cap beyond the steps that there are. */
static void note_miss(Staircase *stairs, double cap) {
    int k = stairs->count - 1;
    while (k > 0 && measure_of(stairs, stairs->steps[k].result) > cap) {
        k--;
    }
    stairs->steps[k].searched = fmax(stairs->steps[k].searched, cap);
    stairs->steps[k].was_missed = true;
}

static void drop_dominated(Staircase *stairs, const Result *result) {
    int kept = 0;
    for (int k = 0; k < stairs->count; k++) {
        if (is_as_good(stairs, result, stairs->steps[k].result)) {
            result_free(stairs->steps[k].result);
        } else {
            stairs->steps[kept++] = stairs->steps[k];
        }
    }
    stairs->count = kept;
}

static void insert(Staircase *stairs, Result *result, double cap) {
    double measure = measure_of(stairs, result);
    int k = stairs->count++;
    for (; k > 0 && measure_of(stairs, stairs->steps[k - 1].result) > measure; k--) {
        stairs->steps[k] = stairs->steps[k - 1];
    }
    stairs->steps[k] = (Step){result, fmax(cap, measure), false};
    assert(k == 0 || stairs->steps[k - 1].result->npv < result->npv);
}

/* Of two results that are the same point, the one with a proof is kept. */
static Result *keep_proven(const Staircase *stairs, Step *match, Result *result) {
    Result *kept = match->result;
    if (result->status != MAXNPV_STATUS_OPTIMAL || kept->status == MAXNPV_STATUS_OPTIMAL ||
        !is_as_good(stairs, result, kept)) {
        return result;
    }
    match->result = result;
    return kept;
}

bool staircase_add(Staircase *stairs, Result *result, double cap, int most) {
    assert(result->schedule != NULL || stairs->count > 0);
    if (!ARRAY_RESERVE(stairs->steps, stairs->capacity, stairs->count + 1)) {
        result_free(result);
        return false;
    }
    Step *match = result->schedule == NULL ? NULL : find_match(stairs, result);
    if (match != NULL) {
        result = keep_proven(stairs, match, result);
    } else if (result->schedule != NULL) {
        drop_dominated(stairs, result);
        if (stairs->count < most) {
            insert(stairs, result, cap);
            return true;
        }
    }
    note_miss(stairs, cap);
    result_free(result);
    return true;
}

/* Of the measures above a step that are still to be searched; not positive for none. */
static double open_width(const Staircase *stairs, int k) {
    return just_below(stairs, stairs->steps[k + 1].result) - stairs->steps[k].searched;
}

/* Shares the missing steps among the gaps, so that the widest piece is as narrow as can be. */
static void share_out(const Staircase *stairs, int missing, int *shares) {
    for (; missing > 0; missing--) {
        int widest = -1;
        double most = 0;
        for (int k = 0; k < stairs->count - 1; k++) {
            double piece = open_width(stairs, k) / (shares[k] + 1);
            widest = piece > most ? k : widest;
            most = fmax(most, piece);
        }
        if (widest >= 0) {
            shares[widest]++;
        }
    }
}

/* A proof says that no NPV is higher under the cap, but not that none is as high with a lower
 * measure. Discounting tells any two courses of debt apart, so that can only be so without it, or
 * for the finish. */
static bool may_be_tied(const Staircase *stairs, const Result *result) {
    return result->status == MAXNPV_STATUS_OPTIMAL &&
           (stairs->aim == AIM_FINISH || result->instance->terms.discount_rate == 0);
}

/* The middle one of `share` even cuts of the gap. Halving an empty gap would never end, so after a
 * miss it is the gap's top, which finds a step or closes the gap. */
static double cap_of(const Staircase *stairs, int k, int share) {
    const Step *step = &stairs->steps[k];
    double top = just_below(stairs, step[1].result);
    int middle = (share + 1) / 2;
    double cut = step->searched + open_width(stairs, k) * middle / (share + 1);
    if (step->was_missed || share == 0) {
        return top;
    }
    return stairs->aim == AIM_FINISH ? ceil(cut) : cut;
}

int staircase_plan(const Staircase *stairs, int wanted, Probe *probes) {
    int count = 0;
    int shares[MOST_STEPS] = {0};
    assert(stairs->count <= wanted && wanted <= MOST_STEPS);
    share_out(stairs, wanted - stairs->count, shares);
    for (int k = 0; k < stairs->count - 1; k++) {
        int share = shares[k];
        bool is_in_doubt = stairs->count >= wanted && open_width(stairs, k) > 0 &&
                           may_be_tied(stairs, stairs->steps[k + 1].result);
        if (share > 0 || is_in_doubt) {
            probes[count++] = (Probe){k, cap_of(stairs, k, share)};
        }
    }
    return count;
}

void staircase_share_bounds(Staircase *stairs) {
    for (int k = stairs->count - 2; k >= 0; k--) {
        Result *result = stairs->steps[k].result;
        result->bound = fmin(result->bound, stairs->steps[k + 1].result->bound);
    }
}

void staircase_release(Staircase *stairs) {
    for (int k = 0; k < stairs->count; k++) {
        result_let_go(stairs->steps[k].result);
    }
    free(stairs->steps);
}
