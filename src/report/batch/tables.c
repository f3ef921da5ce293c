#include "report/batch/tables.h"

#include "base/integer.h"
#include "report/draw/figures.h"
#include "solve/result.h"

#include <inttypes.h>
#include <math.h>

int summary_money_decimals(const Summary *all) {
    double scale = fmax(fabs(tally_mean(&all->npv)), fabs(tally_most(&all->npv)));
    return scale > 0 ? clamp_int(2 - (int)floor(log10(scale)), 2, 15) : 2;
}

const char *summary_level_name(const Group *group) {
    return group->level[0] == '\0' ? "(none)" : group->level;
}

/* Rounded down, so that 100% means all. */
static double percent_optimal(const Summary *summary) {
    uint64_t optimal = summary->by_status[MAXNPV_STATUS_OPTIMAL];
    uint64_t hundredths = summary->count == 0 ? 0 : 10000 * optimal / summary->count;
    return (double)hundredths / 100;
}

static void add_counts(Table *table, const Summary *summary) {
    Buffer statuses = {0};
    for (int status = 0; status < STATUS_COUNT; status++) {
        if (summary->by_status[status] > 0) {
            buffer_add(&statuses, statuses.size > 0 ? ", " : "");
            buffer_add_whole(&statuses, (long long)summary->by_status[status]);
            buffer_add(&statuses, " ");
            buffer_add(&statuses, status_name((maxnpv_status)status));
        }
    }
    table_add_text(table, "Instances");
    table_add(table, "%" PRIu64, summary->count);
    table_add_text(table, statuses.text);
    table->texts.failed |= statuses.failed;
    buffer_release(&statuses);

    table_add_text(table, "Proven optimal");
    table_add(table, "%.2f%%", percent_optimal(summary));
    if (summary->timed_out > 0) {
        table_add(table, "%" PRIu64 " stopped by the time limit", summary->timed_out);
    } else {
        table_add_text(table, NULL);
    }
}

static void add_finish(Table *table, const Summary *summary) {
    table_add_text(table, "Mean finish");
    table_add_fixed(table, tally_mean(&summary->finish), 2);
    table_add(table, "%.2f above its bound; at most %.0f", tally_mean(&summary->finish_gap),
              tally_most(&summary->finish_gap));
}

static void add_peak_debt(Table *table, const Summary *summary) {
    int decimals = summary_money_decimals(summary);
    char mean[FIGURE_SIZE];
    char most[FIGURE_SIZE];
    table_add_text(table, "Mean peak debt");
    table_add_fixed(table, tally_mean(&summary->peak_debt), decimals);
    table_add(table, "%s above its bound; at most %s",
              figure_fixed(tally_mean(&summary->peak_debt_gap), decimals, mean),
              figure_fixed(tally_most(&summary->peak_debt_gap), decimals, most));
}

static const char *scope_of_bound(const Summary *summary) {
    if (summary_aims_at_debt(summary)) {
        return " on the NPV within that debt";
    }
    return summary_aims_at_finish(summary) ? " on the NPV with that finish" : "";
}

static void add_money(Table *table, const Summary *summary) {
    int decimals = summary_money_decimals(summary);
    char most[FIGURE_SIZE];
    if (summary->npv.count > 0) {
        table_add_text(table, "Mean NPV");
        table_add_fixed(table, tally_mean(&summary->npv), decimals);
        table_add(table, "%" PRIu64 " of %" PRIu64 " at or below 0", summary->npv_not_positive,
                  summary->npv.count);
    }
    if (summary->sampled_npv.count > 0) {
        table_add_text(table, "In samples");
        table_add_fixed(table, tally_mean(&summary->sampled_npv), decimals);
        table_add(table, "their mean NPV; %.1f%% are late, and at most %.1f%% of one instance",
                  100 * tally_mean(&summary->late_share), 100 * tally_most(&summary->late_share));
    }
    if (summary->gap.count > 0) {
        table_add_text(table, "Mean gap");
        table_add_fixed(table, tally_mean(&summary->gap), decimals);
        table_add(table, "to the bound%s; largest %s", scope_of_bound(summary),
                  figure_fixed(tally_most(&summary->gap), decimals, most));
    }
    if (summary->rd.count > 0) {
        table_add_text(table, "ARD");
        table_add(table, "%.2f%%", 100 * tally_mean(&summary->rd));
        table_add(table, "MRD %.2f%%; of %" PRIu64 " with a positive NPV",
                  100 * tally_most(&summary->rd), summary->rd.count);
    }
}

static void add_effort(Table *table, const Summary *summary) {
    if (summary->cv.count > 0) {
        table_add_text(table, "Mean CV");
        table_add_fixed(table, tally_mean(&summary->cv), 4);
        table_add(table, "of the runs' NPVs; largest %.4f", tally_most(&summary->cv));
    }
    if (summary->seconds.count > 0) {
        table_add_text(table, "Mean time");
        table_add(table, "%.4f s", tally_mean(&summary->seconds));
        table_add(table, "processor time; longest %.4f s, in all %.2f s",
                  tally_most(&summary->seconds), summary->seconds.sum);
    }
}

Table summary_facts_table(const Summary *summary) {
    static const TableColumn columns[] = {
        {NULL, COLUMN_TEXT}, {NULL, COLUMN_NUMBER}, {NULL, COLUMN_TEXT}};
    Table table = TABLE_OF(columns);
    add_counts(&table, summary);
    if (summary_aims_at_finish(summary)) {
        add_finish(&table, summary);
    }
    if (summary_aims_at_debt(summary)) {
        add_peak_debt(&table, summary);
    }
    add_money(&table, summary);
    add_effort(&table, summary);
    return table;
}

static void add_tally(Table *table, const Tally *tally, double scale, int decimals) {
    table_add_fixed(table, scale * tally_mean(tally), decimals);
    table_add_fixed(table, scale * tally_most(tally), decimals);
}

Table summary_groups_table(const Grouping *grouping, const Summary *all) {
    static const TableColumn columns[] = {
        {"Level", COLUMN_TEXT},
        {"Count", COLUMN_NUMBER},
        {"Optimal %", COLUMN_NUMBER},
        {"Mean finish", COLUMN_NUMBER},
        {"Mean peak debt", COLUMN_NUMBER},
        {"Mean NPV", COLUMN_NUMBER},
        {"In samples", COLUMN_NUMBER},
        {"Late %", COLUMN_NUMBER},
        {"Mean gap", COLUMN_NUMBER},
        {"Max gap", COLUMN_NUMBER},
        {"ARD %", COLUMN_NUMBER},
        {"MRD %", COLUMN_NUMBER},
        {"Mean CV", COLUMN_NUMBER},
        {"Max CV", COLUMN_NUMBER},
        {"Mean s", COLUMN_NUMBER},
        {"Max s", COLUMN_NUMBER},
    };
    Table table = TABLE_OF(columns);
    int decimals = summary_money_decimals(all);
    for (int k = 0; k < grouping->levels.count; k++) {
        const Summary *summary = &grouping->groups[k].summary;
        table_add_text(&table, summary_level_name(&grouping->groups[k]));
        table_add(&table, "%" PRIu64, summary->count);
        table_add_fixed(&table, percent_optimal(summary), 2);
        table_add_fixed(&table, summary_aims_at_finish(all) ? tally_mean(&summary->finish) : NAN,
                        2);
        table_add_fixed(&table, summary_aims_at_debt(all) ? tally_mean(&summary->peak_debt) : NAN,
                        decimals);
        table_add_fixed(&table, tally_mean(&summary->npv), decimals);
        table_add_fixed(&table, tally_mean(&summary->sampled_npv), decimals);
        table_add_fixed(&table, 100 * tally_mean(&summary->late_share), 1);
        add_tally(&table, &summary->gap, 1, decimals);
        add_tally(&table, &summary->rd, 100, 2);
        add_tally(&table, &summary->cv, 1, 4);
        add_tally(&table, &summary->seconds, 1, 4);
    }
    return table;
}

const char *summary_partial_notice(const Gather *gather, char text[PARTIAL_NOTICE_SIZE]) {
    if (gather->missing == 0) {
        return NULL;
    }
    char of_all[FIGURE_SIZE] = "";
    if (fingerprint_known(gather->manifest.input)) {
        snprintf(of_all, sizeof of_all, " of %" PRIu64, gather->manifest.input.instances);
    }
    snprintf(text, PARTIAL_NOTICE_SIZE,
             "PARTIAL: %" PRIu64 "%s results; %d of %d shards missing or unfinished.",
             gather->stored, of_all, gather->missing, gather->manifest.shards);
    return text;
}
