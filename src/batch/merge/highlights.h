/* What a report shows beyond means: distributions, and the slowest and the failed instances.
 * Its size is fixed, whatever the batch's. All zero is empty. */
#ifndef MAXNPV_BATCH_MERGE_HIGHLIGHTS_H
#define MAXNPV_BATCH_MERGE_HIGHLIGHTS_H

#include "batch/merge/summary.h"

enum { BINS_PER_DECADE = 4, LOWEST_DECADE = -8, BIN_COUNT = 16 * BINS_PER_DECADE };

/* Of positive numbers, on a logarithmic scale. The outer bins also take what lies beyond them. */
typedef struct {
    uint64_t counts[BIN_COUNT];
} Histogram;

/* The decimal logarithm of a bin's lower edge. */
static inline double bin_exponent(int bin) {
    return LOWEST_DECADE + (double)bin / BINS_PER_DECADE;
}

enum { MOST_SLOWEST = 10, MOST_FAILED = 50 };

typedef struct {
    uint64_t number; /* among the results, from 1 */
    char name[100];  /* both are cut to fit, and printable */
    char message[300];
    Measures measures;
} Notable;

typedef struct {
    uint64_t count;
    Histogram seconds;
    Histogram gap_share;           /* of the results that are not proven optimal */
    Notable slowest[MOST_SLOWEST]; /* slowest first */
    int slowest_count;
    Notable failed[MOST_FAILED]; /* the first without a schedule; errors displace the others */
    int failed_count;
} Highlights;

void highlights_add(Highlights *highlights, const Record *record, const Measures *measures);

#endif
