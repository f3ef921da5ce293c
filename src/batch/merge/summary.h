/* Statistics of a set of results. All zero is empty. */
#ifndef MAXNPV_BATCH_MERGE_SUMMARY_H
#define MAXNPV_BATCH_MERGE_SUMMARY_H

#include "record/record.h"

enum { STATUS_COUNT = MAXNPV_STATUS_ERROR + 1 };

/* What a summary takes from one record. NaN is not known, and is left out of means. */
typedef struct {
    maxnpv_status status;
    bool timed_out;
    double npv;
    double gap;
    double gap_share; /* of the price */
    double rd;
    double seconds;
    double cv;
    double finish;
    double finish_gap; /* to its bound, where the finish is the objective */
    double peak_debt;
    double peak_debt_gap; /* likewise */
    double sampled_npv;
    double late_share;
} Measures;

Measures measures_of_record(const Record *record);

typedef struct {
    uint64_t count;
    double sum;
    double most;
} Tally;

/* Passes over NaN. */
void tally_add(Tally *tally, double number);
/* Both are NaN for an empty tally. */
double tally_mean(const Tally *tally);
double tally_most(const Tally *tally);

typedef struct {
    uint64_t count;
    uint64_t by_status[STATUS_COUNT];
    uint64_t timed_out;
    uint64_t npv_not_positive; /* these have no RD */
    Tally npv;
    Tally gap;
    Tally gap_share;
    Tally rd;
    Tally seconds;
    Tally cv;
    Tally finish;
    Tally finish_gap;
    Tally peak_debt;
    Tally peak_debt_gap;
    Tally sampled_npv;
    Tally late_share;
} Summary;

void summary_add(Summary *summary, const Measures *measures);

static inline bool summary_aims_at_finish(const Summary *summary) {
    return summary->finish_gap.count > 0;
}

static inline bool summary_aims_at_debt(const Summary *summary) {
    return summary->peak_debt_gap.count > 0;
}

/* Of all results, bad instances too. */
double summary_optimal_share(const Summary *summary);

#endif
