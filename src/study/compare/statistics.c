#include "study/compare/statistics.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

static const double interval_tail = 0.025;

/* Ranks are doubled, so that shared ones stay whole. */
typedef struct {
    size_t count;
    int doubled[MOST_EXACT_DIFFERENCES]; /* of the first ones */
    double positive_sum;                 /* of the doubled ranks of positive differences */
    double square_sum;                   /* of all doubled ranks */
} Ranks;

int numbers_ascending(const void *first, const void *second) {
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

static int sizes_ascending(const void *first, const void *second) {
    double sizes[] = {fabs(*(const double *)first), fabs(*(const double *)second)};
    return numbers_ascending(&sizes[0], &sizes[1]);
}

static Ranks rank(double *differences, size_t count) {
    Ranks ranks = {0};
    for (size_t k = 0; k < count; k++) {
        assert(!isnan(differences[k]));
        differences[ranks.count] = differences[k];
        ranks.count += differences[k] != 0;
    }
    qsort(differences, ranks.count, sizeof *differences, sizes_ascending);
    for (size_t first = 0, end = 0; first < ranks.count; first = end) {
        while (end < ranks.count && fabs(differences[end]) == fabs(differences[first])) {
            end++;
        }
        double doubled = (double)(first + 1 + end);
        for (size_t k = first; k < end; k++) {
            ranks.positive_sum += differences[k] > 0 ? doubled : 0;
            ranks.square_sum += doubled * doubled;
            if (k < MOST_EXACT_DIFFERENCES) {
                ranks.doubled[k] = (int)doubled;
            }
        }
    }
    return ranks;
}

/* The share of all patterns of signs whose positive ranks add up to at most `sum`. The counts stay
 * below 2^53, so they are exact. */
static double exact_tail(const Ranks *ranks, int sum) {
    double patterns[MOST_EXACT_DIFFERENCES * (MOST_EXACT_DIFFERENCES + 1) / 2 + 1] = {1};
    assert(sum >= 0 && (size_t)sum < sizeof patterns / sizeof *patterns);
    for (size_t k = 0; k < ranks->count; k++) {
        for (int reached = sum; reached >= ranks->doubled[k]; reached--) {
            patterns[reached] += patterns[reached - ranks->doubled[k]];
        }
    }
    double total = 0;
    for (int reached = 0; reached <= sum; reached++) {
        total += patterns[reached];
    }
    return ldexp(total, -(int)ranks->count);
}

/* If each sign is a coin's toss, the positive sum is symmetric about half of all ranks, and its
 * variance is a quarter of their squares. That holds with ties too. */
double wilcoxon_test(double *differences, size_t count) {
    if (count == 0) {
        return NAN;
    }
    Ranks ranks = rank(differences, count);
    double all = (double)ranks.count * (double)(ranks.count + 1);
    double smaller = fmin(ranks.positive_sum, all - ranks.positive_sum);
    if (ranks.count <= MOST_EXACT_DIFFERENCES) {
        return fmin(1, 2 * exact_tail(&ranks, (int)smaller));
    }
    return erfc((all / 2 - smaller) / sqrt(ranks.square_sum / 2));
}

static int targets_ascending(const void *first, const void *second) {
    return numbers_ascending(*(double *const *)first, *(double *const *)second);
}

void holm_adjust(double **p_values, size_t count) {
    size_t tests = 0;
    for (size_t k = 0; k < count; k++) {
        p_values[tests] = p_values[k];
        tests += isnan(*p_values[k]) ? 0 : 1;
    }
    qsort((void *)p_values, tests, sizeof *p_values, targets_ascending);
    /* A hypothesis falls only after all with a smaller p have, so the adjusted values never fall.
     */
    double highest = 0;
    for (size_t k = 0; k < tests; k++) {
        highest = fmax(highest, fmin(1, (double)(tests - k) * *p_values[k]));
        *p_values[k] = highest;
    }
}

/* Of the pairs themselves, or with `random` of as many that are drawn from them. */
static double figure_of_sample(const Bootstrap *bootstrap, Random *random) {
    Pair sums = {0, 0};
    int count = bootstrap->count;
    for (int k = 0; k < count; k++) {
        const Pair *pair = &bootstrap->pairs[random == NULL ? k : random_below(random, count)];
        sums.first += pair->first;
        sums.second += pair->second;
    }
    double figure =
        bootstrap->figure((Pair){sums.first / count, sums.second / count}, bootstrap->parameter);
    assert(!isnan(figure));
    return figure;
}

/* The interval's ends are figures of resamples, the same number in from either end. */
bool bootstrap_estimate(const Bootstrap *bootstrap, Estimate *estimate, Error *error) {
    *estimate =
        (Estimate){bootstrap->count > 0 ? figure_of_sample(bootstrap, NULL) : NAN, NAN, NAN};
    if (bootstrap->count < 2) {
        return true;
    }
    size_t resamples = (size_t)bootstrap->resamples;
    double *figures = malloc(resamples * sizeof *figures);
    bool ok = figures != NULL || FAIL_MEMORY(error);
    Random random = bootstrap->random;
    for (size_t k = 0; ok && k < resamples; k++) {
        figures[k] = figure_of_sample(bootstrap, &random);
        ok = check_not_cancelled(bootstrap->callbacks, error);
    }
    if (ok) {
        size_t outside = (size_t)(interval_tail * (double)(resamples - 1));
        qsort(figures, resamples, sizeof *figures, numbers_ascending);
        estimate->low = figures[outside];
        estimate->high = figures[resamples - 1 - outside];
    }
    free(figures);
    return ok;
}
