#include "batch/merge/summary.h"

#include "record/record.h"

#include <math.h>
#include <string.h>

static maxnpv_status status_of_record(const json_t *record) {
    const char *name = record_text(record, "status");
    maxnpv_status status = MAXNPV_STATUS_OPTIMAL;
    while (status < MAXNPV_STATUS_ERROR && strcmp(status_name(status), name) != 0) {
        status++;
    }
    return status;
}

Measures measures_of_record(const json_t *record) {
    maxnpv_status status = status_of_record(record);
    double gap = record_number(record, "gap");
    double price = record_number(record, "terms.price");
    return (Measures){
        .status = status,
        .timed_out = json_is_true(record_find(record, "timed_out")),
        .npv = record_number(record, "npv"),
        .gap = gap,
        .gap_share = price > 0 ? gap / price : NAN,
        .rd = record_number(record, "rd"),
        .seconds = status == MAXNPV_STATUS_ERROR ? NAN : record_number(record, "seconds"),
        .cv = record_number(record, "runs.cv"),
    };
}

/* Results are added in input order, so sums do not depend on shards or threads. */
static void tally_add(Tally *tally, double number) {
    if (isnan(number)) {
        return;
    }
    tally->most = tally->count == 0 ? number : fmax(tally->most, number);
    tally->sum += number;
    tally->count++;
}

double tally_mean(const Tally *tally) {
    return tally->count == 0 ? NAN : tally->sum / (double)tally->count;
}

double tally_most(const Tally *tally) {
    return tally->count == 0 ? NAN : tally->most;
}

void summary_add(Summary *summary, const Measures *measures) {
    summary->count++;
    summary->by_status[measures->status]++;
    summary->timed_out += measures->timed_out;
    summary->npv_not_positive += measures->npv <= 0;
    tally_add(&summary->npv, measures->npv);
    tally_add(&summary->gap, measures->gap);
    tally_add(&summary->gap_share, measures->gap_share);
    tally_add(&summary->rd, measures->rd);
    tally_add(&summary->seconds, measures->seconds);
    tally_add(&summary->cv, measures->cv);
}

double summary_optimal_share(const Summary *summary) {
    double optimal = (double)summary->by_status[MAXNPV_STATUS_OPTIMAL];
    return summary->count == 0 ? NAN : optimal / (double)summary->count;
}
