#include "study/compare/standing.h"

#include "study/compare/gaps.h"

#include <assert.h>
#include <math.h>

typedef struct {
    Tally value;
    Tally gap;
    Tally relative_gap;
    Tally gap_share;
    Tally primal_gap;
    Tally primal_integral;
    Tally seconds;
    Tally logarithm;
    Tally moves;
    Tally nodes;
    Tally run_at_best;
    Tally run_gap_share;
    Tally run_seconds;
    Tally cv;
    Tally rd;
} Tallies;

double shifted_logarithm(double seconds, double shift) {
    return log1p(seconds / shift);
}

double shifted_mean(double mean_logarithm, double shift) {
    return shift * expm1(mean_logarithm);
}

static void count_outcome(Standing *standing, const Field *field, int index,
                          const Outcome *outcome) {
    const Specimen *specimen = &field->specimens[index];
    int order = gap_order(field, specimen, outcome, side_outcome(&field->sides[0], index));
    standing->count++;
    standing->by_status[outcome->status]++;
    standing->timed_out += outcome->timed_out;
    standing->solved += outcome_is_solved(outcome);
    standing->found += !isnan(outcome->score);
    standing->at_best += gap_absolute(field, specimen, outcome->score) == 0;
    standing->new_best += outcome->score > specimen->published + gap_tolerance(field, specimen);
    standing->refuted += gap_refutes(field, specimen, outcome);
    standing->wins += order > 0;
    standing->ties += order == 0;
    standing->losses += order < 0;
    standing->yardstick_count += !isnan(specimen->yardstick);
}

static void tally_quality(Tallies *tallies, const Field *field, const Specimen *specimen,
                          const Outcome *outcome) {
    double gap = gap_absolute(field, specimen, outcome->score);
    double price = field->aim != AIM_FINISH && specimen->price > 0 ? specimen->price : NAN;
    tally_add(&tallies->value, value_of_score(field->aim, outcome->score));
    tally_add(&tallies->gap, gap);
    tally_add(&tallies->relative_gap, gap_relative(field, specimen, outcome->score));
    tally_add(&tallies->gap_share, gap / price);
    tally_add(&tallies->primal_gap, gap_primal(field, specimen, outcome->score));
    if (outcome->is_claim && outcome->npv > 0) {
        tally_add(&tallies->rd, (specimen->yardstick - outcome->npv) / outcome->npv);
    }
    if (!isnan(outcome->run_mean)) {
        tally_add(&tallies->run_at_best,
                  gap == 0 ? (double)outcome->runs_at_score / outcome->run_count : 0);
        tally_add(&tallies->run_gap_share,
                  gap_absolute(field, specimen, outcome->run_mean) / price);
        tally_add(&tallies->cv, outcome->run_cv);
    }
}

static void tally_effort(Tallies *tallies, const Outcome *outcome, double shift) {
    tally_add(&tallies->seconds, outcome->seconds);
    tally_add(&tallies->logarithm, shifted_logarithm(outcome->seconds, shift));
    tally_add(&tallies->moves, outcome->moves);
    tally_add(&tallies->nodes, outcome->nodes);
    if (outcome->run_count > 0) {
        tally_add(&tallies->run_seconds, outcome->seconds / outcome->run_count);
    }
}

static MeanAndMost mean_and_most(const Tally *tally) {
    return (MeanAndMost){tally_mean(tally), tally_most(tally)};
}

static void take_tallies(Standing *standing, const Tallies *tallies, double shift) {
    standing->mean_value = tally_mean(&tallies->value);
    standing->gap = mean_and_most(&tallies->gap);
    standing->relative_gap = mean_and_most(&tallies->relative_gap);
    standing->gap_share = mean_and_most(&tallies->gap_share);
    standing->mean_primal_gap = tally_mean(&tallies->primal_gap);
    standing->mean_primal_integral = tally_mean(&tallies->primal_integral);
    standing->seconds = mean_and_most(&tallies->seconds);
    standing->geomean_seconds = shifted_mean(tally_mean(&tallies->logarithm), shift);
    standing->mean_moves = tally_mean(&tallies->moves);
    standing->mean_nodes = tally_mean(&tallies->nodes);
    standing->run_at_best_share = tally_mean(&tallies->run_at_best);
    standing->mean_run_gap_share = tally_mean(&tallies->run_gap_share);
    standing->run_seconds = mean_and_most(&tallies->run_seconds);
    standing->cv = mean_and_most(&tallies->cv);
    standing->rd = mean_and_most(&tallies->rd);
}

Standing standing_of(const Field *field, const Cohort *cohort, const Side *side,
                     double time_shift) {
    static const Contrast unknown = {{NAN, NAN, NAN}, NAN, NAN};
    Standing standing = {
        .primal_gap_difference = unknown, .time_ratio = unknown, .finished_time_ratio = NAN};
    Tallies tallies = {0};
    for (int k = 0; k < cohort->count; k++) {
        int index = cohort->specimens[k];
        const Outcome *outcome = side_outcome(side, index);
        count_outcome(&standing, field, index, outcome);
        tally_quality(&tallies, field, &field->specimens[index], outcome);
        tally_effort(&tallies, outcome, time_shift);
        tally_add(&tallies.primal_integral, gap_integral(field, side, index));
    }
    take_tallies(&standing, &tallies, time_shift);
    assert(standing.wins + standing.ties + standing.losses == standing.count);
    assert(standing.at_best <= standing.found);
    return standing;
}
