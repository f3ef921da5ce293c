#include "study/compare/contrast.h"

#include "study/compare/gaps.h"

#include <math.h>

/* Differences are rounded to this, so that those that are equal but for rounding share a rank. */
static const double rank_grain = 0x1p-40;

/* Each pair has the side's figure and then the first side's. */
typedef struct {
    const ContrastRequest *request;
    const Cohort *cohort;
    const Side *side;
    Pair *pairs;
    double *differences;
    int count;
} Sample;

static void add_pair(Sample *sample, Pair pair, bool is_tie) {
    if (!isnan(pair.first) && !isnan(pair.second)) {
        double difference = round((pair.first - pair.second) / rank_grain) * rank_grain;
        sample->pairs[sample->count] = pair;
        sample->differences[sample->count++] = is_tie ? 0 : difference;
    }
}

static double ratio_of_times(Pair logarithms, double shift) {
    return fmax(least_seconds, shifted_mean(logarithms.first, shift)) /
           fmax(least_seconds, shifted_mean(logarithms.second, shift));
}

static double difference_of_means(Pair means, double unused) {
    (void)unused;
    return means.first - means.second;
}

/* Every contrast draws the same stream, so none depends on which others are asked for. */
static bool judge(Sample *sample, MeansFigure *figure, Contrast *contrast, Error *error) {
    const ContrastRequest *request = sample->request;
    Bootstrap bootstrap = {sample->pairs,
                           sample->count,
                           figure,
                           request->options->time_shift,
                           request->options->resamples,
                           random_stream(request->seed, 0, 0),
                           request->callbacks};
    contrast->p = wilcoxon_test(sample->differences, (size_t)sample->count);
    contrast->p_holm = contrast->p;
    return bootstrap_estimate(&bootstrap, &contrast->estimate, error);
}

/* Of two runs that both hit their limit, neither is known to be the quicker. */
static bool contrast_times(Sample *sample, Standing *standing, Error *error) {
    double shift = sample->request->options->time_shift;
    Tally finished[2] = {0};
    sample->count = 0;
    for (int k = 0; k < sample->cohort->count; k++) {
        int specimen = sample->cohort->specimens[k];
        const Outcome *own = side_outcome(sample->side, specimen);
        const Outcome *first = side_outcome(&sample->request->field->sides[0], specimen);
        Pair pair = {shifted_logarithm(own->seconds, shift),
                     shifted_logarithm(first->seconds, shift)};
        add_pair(sample, pair, own->timed_out && first->timed_out);
        if (!own->timed_out && !first->timed_out && !isnan(pair.first + pair.second)) {
            tally_add(&finished[0], pair.first);
            tally_add(&finished[1], pair.second);
        }
    }
    standing->finished_pairs = (int)finished[0].count;
    if (standing->finished_pairs > 0) {
        standing->finished_time_ratio =
            ratio_of_times((Pair){tally_mean(&finished[0]), tally_mean(&finished[1])}, shift);
    }
    return judge(sample, ratio_of_times, &standing->time_ratio, error);
}

static bool contrast_gaps(Sample *sample, Standing *standing, Error *error) {
    const Field *field = sample->request->field;
    sample->count = 0;
    for (int k = 0; k < sample->cohort->count; k++) {
        int index = sample->cohort->specimens[k];
        const Specimen *specimen = &field->specimens[index];
        double own = side_outcome(sample->side, index)->score;
        double first = side_outcome(&field->sides[0], index)->score;
        add_pair(sample,
                 (Pair){gap_primal(field, specimen, own), gap_primal(field, specimen, first)},
                 fabs(own - first) <= gap_tolerance(field, specimen));
    }
    return judge(sample, difference_of_means, &standing->primal_gap_difference, error);
}

static bool contrast_cohort(const ContrastRequest *request, Cohort *cohort, Error *error) {
    Arena arena = {0};
    Sample sample = {request, cohort, .pairs = ARENA_ARRAY(&arena, Pair, cohort->count),
                     .differences = ARENA_ARRAY(&arena, double, cohort->count)};
    bool ok = !arena.failed || FAIL_MEMORY(error);
    for (int side = 1; ok && side < request->field->side_count; side++) {
        sample.side = &request->field->sides[side];
        ok = contrast_times(&sample, &cohort->standings[side], error) &&
             contrast_gaps(&sample, &cohort->standings[side], error);
    }
    arena_release(&arena);
    return ok;
}

bool contrast_table(const ContrastRequest *request, Cohort *cohorts, size_t count, Error *error) {
    size_t sides = (size_t)request->field->side_count;
    Arena arena = {0};
    double **times = ARENA_ARRAY(&arena, double *, count *sides);
    double **gaps = ARENA_ARRAY(&arena, double *, count *sides);
    bool ok = !arena.failed || FAIL_MEMORY(error);
    for (size_t k = 0; ok && k < count; k++) {
        ok = contrast_cohort(request, &cohorts[k], error);
        for (size_t side = 0; side < sides; side++) {
            times[k * sides + side] = &cohorts[k].standings[side].time_ratio.p_holm;
            gaps[k * sides + side] = &cohorts[k].standings[side].primal_gap_difference.p_holm;
        }
    }
    if (ok) {
        holm_adjust(times, count * sides);
        holm_adjust(gaps, count * sides);
    }
    arena_release(&arena);
    return ok;
}
