#include "batch/merge/summary.h"

#include <math.h>

Measures measures_of_record(const Record *record) {
    double price = record->terms.price;
    double bound = record->objective_bound.number;
    int aim = record->settings.values.objective;
    return (Measures){
        .status = record->status,
        .timed_out = record->timed_out,
        .npv = record->npv,
        .gap = record->gap,
        .gap_share = price > 0 ? record->gap / price : NAN,
        .rd = record->rd,
        .seconds = record->status == MAXNPV_STATUS_ERROR ? NAN : record->seconds,
        .cv = record->runs.cv,
        .finish = record->finish,
        .finish_gap = aim == AIM_FINISH ? record->finish - bound : NAN,
        .peak_debt = record->peak_debt,
        .peak_debt_gap = aim == AIM_PEAK_DEBT ? record->peak_debt - bound : NAN,
        .sampled_npv = record->risk.figures.mean_npv,
        .late_share = record->risk.figures.late_share,
    };
}

/* Results are added in input order, so sums do not depend on shards or threads. */
void tally_add(Tally *tally, double number) {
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
    tally_add(&summary->finish, measures->finish);
    tally_add(&summary->finish_gap, measures->finish_gap);
    tally_add(&summary->peak_debt, measures->peak_debt);
    tally_add(&summary->peak_debt_gap, measures->peak_debt_gap);
    tally_add(&summary->sampled_npv, measures->sampled_npv);
    tally_add(&summary->late_share, measures->late_share);
}

double summary_optimal_share(const Summary *summary) {
    double optimal = (double)summary->by_status[MAXNPV_STATUS_OPTIMAL];
    return summary->count == 0 ? NAN : optimal / (double)summary->count;
}
