#include "batch/merge/summary_csv.h"

#include "formats/sheet/csv_writer.h"
#include "record/keys/csv.h"
#include "solve/result.h"

#include <math.h>

/* The header and the rows come from one walk over the columns, so they cannot drift apart. */
typedef struct {
    CsvWriter csv;
    bool header;
} Row;

static void put_text(Row *row, const char *column, const char *text) {
    csv_put_text(&row->csv, row->header ? column : text);
}

static void put_number(Row *row, const char *column, double number) {
    if (row->header) {
        csv_put_text(&row->csv, column);
    } else {
        csv_put_number(&row->csv, number);
    }
}

static void put_tally(Row *row, const char *mean, const char *most, const Tally *tally) {
    put_number(row, mean, tally_mean(tally));
    put_number(row, most, tally_most(tally));
}

static void put_group(Row *row, const char *key, const Group *group) {
    const Summary *summary = &group->summary;
    put_text(row, "group_by", key);
    if (isnan(group->number)) {
        put_text(row, "level", group->level);
    } else {
        put_number(row, "level", group->number);
    }
    put_number(row, "count", (double)summary->count);
    for (int status = 0; status < STATUS_COUNT; status++) {
        put_number(row, status_name((maxnpv_status)status), (double)summary->by_status[status]);
    }
    put_number(row, "timed_out", (double)summary->timed_out);
    put_number(row, "optimal_share", summary_optimal_share(summary));
    put_number(row, "mean_npv", tally_mean(&summary->npv));
    put_number(row, "npv_not_positive", (double)summary->npv_not_positive);
    put_tally(row, "mean_gap", "max_gap", &summary->gap);
    put_tally(row, "mean_gap_share", "max_gap_share", &summary->gap_share);
    put_number(row, "rd_count", (double)summary->rd.count);
    put_tally(row, "ard", "mrd", &summary->rd);
    put_tally(row, "mean_cv", "max_cv", &summary->cv);
    put_tally(row, "mean_seconds", "max_seconds", &summary->seconds);
    put_number(row, "mean_finish", tally_mean(&summary->finish));
    put_tally(row, "mean_finish_gap", "max_finish_gap", &summary->finish_gap);
    put_number(row, "mean_sampled_npv", tally_mean(&summary->sampled_npv));
    put_tally(row, "mean_late_share", "max_late_share", &summary->late_share);
    put_number(row, "mean_peak_debt", tally_mean(&summary->peak_debt));
    put_tally(row, "mean_peak_debt_gap", "max_peak_debt_gap", &summary->peak_debt_gap);
    csv_end_row(&row->csv);
}

void summary_csv_write(FILE *stream, const Reducer *reducer) {
    Row header = {{.stream = stream}, true};
    Row row = {{.stream = stream}, false};
    Group all = {"all", NAN, .summary = reducer->all};
    put_group(&header, "all", &all);
    put_group(&row, "all", &all);
    for (size_t i = 0; i < reducer->asked_count; i++) {
        const Grouping *grouping = &reducer->asked[i];
        for (int k = 0; k < grouping->levels.count; k++) {
            put_group(&row, grouping->key, &grouping->groups[k]);
        }
    }
}

bool summary_csv_write_shards(FILE *stream, const Gather *gather, Error *error) {
    CsvLayout layout = {.table = &attempt_keys};
    bool ok = keys_print_csv_header(stream, &layout, &(Attempt){0}, error);
    for (int shard = 0; ok && shard < gather->manifest.shards; shard++) {
        const Journal *journal = &gather->journals[shard];
        for (size_t k = 0; k < journal->attempt_count; k++) {
            keys_print_csv_row(stream, &layout, &journal->attempts[k].attempt);
        }
    }
    return ok;
}
