#include "report/compare/tables.h"

#include "base/integer.h"
#include "report/draw/figures.h"

#include <math.h>

/* Three significant digits, without an exponent. */
static const char *figure_brief(double number, char text[FIGURE_SIZE]) {
    bool has_size = isfinite(number) && number != 0;
    return figure_fixed(number, has_size ? clamp_int(2 - (int)floor(log10(fabs(number))), 0, 9) : 0,
                        text);
}

static void add_marked(Table *table, const char *mark, double number) {
    char text[FIGURE_SIZE];
    table_add(table, "%s%s", isnan(number) ? "" : mark, figure_brief(number, text));
}

static void add_brief(Table *table, double number) {
    add_marked(table, "", number);
}

static void add_contrast(Table *table, const char *mark, const Contrast *contrast, double scale) {
    const Estimate *estimate = &contrast->estimate;
    char low[FIGURE_SIZE];
    char high[FIGURE_SIZE];
    add_marked(table, mark, scale * estimate->value);
    if (isnan(estimate->low)) {
        table_add_text(table, NULL);
    } else {
        table_add(table, "%s to %s", figure_brief(scale * estimate->low, low),
                  figure_brief(scale * estimate->high, high));
    }
    if (contrast->p_holm < 0.001) {
        table_add_text(table, "<0.001");
    } else {
        table_add_fixed(table, contrast->p_holm, 3);
    }
}

/* A row of a table, with what it needs to know of the others. */
typedef struct {
    const Standing *own;
    const Standing *first;
    bool has_published;
} Line;

static void add_outcomes(Table *table, const Line *line) {
    const Standing *own = line->own;
    table_add_fixed(table, own->count, 0);
    table_add_fixed(table, own->solved, 0);
    table_add_fixed(table, own->found, 0);
    table_add_fixed(table, own->at_best, 0);
    table_add_fixed(table, line->has_published ? (double)own->new_best : NAN, 0);
    table_add_fixed(table, own->timed_out, 0);
    table_add_fixed(table, own == line->first ? NAN : (double)own->wins, 0);
    table_add_fixed(table, own == line->first ? NAN : (double)own->ties, 0);
    table_add_fixed(table, own == line->first ? NAN : (double)own->losses, 0);
}

static void add_gaps(Table *table, const Line *line) {
    const Standing *own = line->own;
    add_brief(table, 100 * own->relative_gap.mean);
    add_brief(table, 100 * own->relative_gap.most);
    add_brief(table, 100 * own->mean_primal_gap);
    add_contrast(table, "", &own->primal_gap_difference, 100);
    add_brief(table, own->mean_primal_integral);
}

/* A time limit makes a time a lower bound, and a ratio a bound on one side or on neither. */
static void add_times(Table *table, const Line *line) {
    static const char *const marks[2][2] = {{"", "<"}, {">", "?"}};
    const Standing *own = line->own;
    bool is_cut = own->timed_out > 0;
    add_marked(table, marks[is_cut][0], own->seconds.mean);
    add_marked(table, marks[is_cut][0], own->seconds.most);
    add_marked(table, marks[is_cut][0], own->geomean_seconds);
    add_contrast(table, marks[is_cut][line->first->timed_out > 0], &own->time_ratio, 1);
    if (own->timed_out + line->first->timed_out > 0 && own->finished_pairs > 0) {
        char ratio[FIGURE_SIZE];
        table_add(table, "%s on %d", figure_brief(own->finished_time_ratio, ratio),
                  own->finished_pairs);
    } else {
        table_add_text(table, NULL);
    }
}

static void add_runs(Table *table, const Line *line) {
    const Standing *own = line->own;
    table_add_fixed(table, own->mean_moves, 0);
    table_add_fixed(table, own->mean_nodes, 1);
    table_add_fixed(table, 100 * own->run_at_best_share, 2);
    add_brief(table, 100 * own->mean_run_gap_share);
    add_brief(table, own->cv.mean);
}

#define LEADING                                                                                    \
    {"Level", COLUMN_TEXT}, {                                                                      \
        "Folder", COLUMN_TEXT                                                                      \
    }
#define FIGURE(title)                                                                              \
    { title, COLUMN_NUMBER }

static const TableColumn outcome_columns[] = {
    LEADING,           FIGURE("Count"),    FIGURE("Solved"),    FIGURE("Found"),
    FIGURE("At best"), FIGURE("New best"), FIGURE("Timed out"), FIGURE("Wins"),
    FIGURE("Ties"),    FIGURE("Losses")};
static const TableColumn gap_columns[] = {LEADING,
                                          FIGURE("Mean %"),
                                          FIGURE("Worst %"),
                                          FIGURE("Primal %"),
                                          FIGURE("Difference"),
                                          FIGURE("95% interval"),
                                          FIGURE("p"),
                                          FIGURE("Integral s")};
static const TableColumn time_columns[] = {
    LEADING,         FIGURE("Mean s"),       FIGURE("Max s"), FIGURE("Geo. mean s"),
    FIGURE("Ratio"), FIGURE("95% interval"), FIGURE("p"),     FIGURE("Both finished")};
static const TableColumn run_columns[] = {LEADING,
                                          FIGURE("Mean moves"),
                                          FIGURE("Mean nodes"),
                                          FIGURE("Runs at best %"),
                                          FIGURE("Run's gap, % of price"),
                                          FIGURE("Mean CV")};

static const struct {
    const char *heading;
    const TableColumn *columns;
    size_t column_count;
    void (*add)(Table *table, const Line *line);
} topics[TOPIC_COUNT] = {
    {"Outcomes", outcome_columns, COUNT_OF(outcome_columns), add_outcomes},
    {"Gap to the best known", gap_columns, COUNT_OF(gap_columns), add_gaps},
    {"Processor time", time_columns, COUNT_OF(time_columns), add_times},
    {"Work and single runs", run_columns, COUNT_OF(run_columns), add_runs},
};

static const char *level_name(const Cohort *cohort) {
    return cohort->level != NULL && cohort->level[0] == '\0' ? "(none)" : cohort->level;
}

Table comparison_table(const Comparison *comparison, const Breakdown *breakdown, Topic topic) {
    const Field *field = &comparison->field;
    Table table = {.columns = topics[topic].columns, .column_count = topics[topic].column_count};
    for (const Cohort *cohort = breakdown->cohorts; cohort < breakdown->cohorts + breakdown->count;
         cohort++) {
        for (int side = 0; side < field->side_count; side++) {
            Line line = {&cohort->standings[side], cohort->standings,
                         field->published.path != NULL};
            table_add_text(&table, side == 0 ? level_name(cohort) : NULL);
            table_add_text(&table, field->sides[side].label);
            topics[topic].add(&table, &line);
        }
    }
    return table;
}

const char *topic_heading(const Breakdown *breakdown, Topic topic, char text[HEADING_SIZE]) {
    const char *key = breakdown->cohorts[0].key;
    snprintf(text, HEADING_SIZE, "%s%s%s", topics[topic].heading, key == NULL ? "" : " by ",
             key == NULL ? "" : key);
    return text;
}

const char *cohort_heading(const Cohort *cohort, char text[HEADING_SIZE]) {
    const char *plural = cohort->count == 1 ? "" : "s";
    if (cohort->key == NULL) {
        snprintf(text, HEADING_SIZE, "%d instance%s", cohort->count, plural);
    } else {
        snprintf(text, HEADING_SIZE, "%d instance%s with %s = %s", cohort->count, plural,
                 cohort->key, level_name(cohort));
    }
    return text;
}

static const char *aim_in_words(const Field *field) {
    bool has_spreads = false;
    for (int k = 0; k < field->side_count; k++) {
        has_spreads |= field->sides[k].has_spreads;
    }
    if (field->aim == AIM_NPV) {
        return has_spreads ? "the NPV, which under a spread is the samples' mean" : "the NPV";
    }
    return field->aim == AIM_FINISH ? "the finish, and then the NPV"
                                    : "the peak debt, and then the NPV";
}

const char *comparison_heading(const Comparison *comparison, char text[HEADING_SIZE]) {
    const Field *field = &comparison->field;
    int count = comparison->breakdowns[0].cohorts[0].count;
    snprintf(text, HEADING_SIZE, "Compared on %d of %zu instance%s, by %s", count,
             field->specimen_count, field->specimen_count == 1 ? "" : "s", aim_in_words(field));
    return text;
}

const char *comparison_explanation(const Comparison *comparison, char text[EXPLANATION_SIZE]) {
    snprintf(
        text, EXPLANATION_SIZE,
        "Solved is proven optimal or infeasible, and found is with a schedule.\n"
        "Wins, differences and ratios are against the first folder.\n"
        "The mean and the worst gap are of the schedules found. The primal gap is 100%% without "
        "one.\n"
        "The geometric mean is shifted by %g s. Runs that hit a limit count with the time spent,\n"
        "which makes a figure a bound (> or <), or a ratio uncertain either way (?).\n"
        "Intervals are from %d paired resamples. p is from Wilcoxon's two-sided signed-rank test,\n"
        "with Holm's correction for all the tests of its table.",
        comparison->time_shift, comparison->resamples);
    return text;
}
