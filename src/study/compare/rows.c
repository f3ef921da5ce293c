#include "study/compare/rows.h"

#include "record/keys/printer.h"
#include "study/compare/gaps.h"

#include <math.h>

typedef struct {
    const char *folder;
    const char *label;
    const char *group_by;
    const char *level;
    const char *objective;
    Standing standing;
} Row;

static const Key rows[] = {
    {NULL, "folder", KEY_TEXT, 1, offsetof(Row, folder)},
    {NULL, "label", KEY_TEXT, 2, offsetof(Row, label)},
    {NULL, "group_by", KEY_TEXT, 3, offsetof(Row, group_by)},
    {NULL, "level", KEY_LEVEL, 4, offsetof(Row, level)},
    {NULL, "objective", KEY_TEXT, 5, offsetof(Row, objective)},
    {NULL, "count", KEY_INT, 6, offsetof(Row, standing.count)},
    {NULL, "optimal", KEY_INT, 7, offsetof(Row, standing.by_status[MAXNPV_STATUS_OPTIMAL])},
    {NULL, "feasible", KEY_INT, 8, offsetof(Row, standing.by_status[MAXNPV_STATUS_FEASIBLE])},
    {NULL, "infeasible", KEY_INT, 9, offsetof(Row, standing.by_status[MAXNPV_STATUS_INFEASIBLE])},
    {NULL, "unknown", KEY_INT, 10, offsetof(Row, standing.by_status[MAXNPV_STATUS_UNKNOWN])},
    {NULL, "error", KEY_INT, 11, offsetof(Row, standing.by_status[MAXNPV_STATUS_ERROR])},
    {NULL, "timed_out", KEY_INT, 12, offsetof(Row, standing.timed_out)},
    {NULL, "solved", KEY_INT, 13, offsetof(Row, standing.solved)},
    {NULL, "found", KEY_INT, 14, offsetof(Row, standing.found)},
    {NULL, "at_best", KEY_INT, 15, offsetof(Row, standing.at_best)},
    {NULL, "new_best", KEY_INT, 16, offsetof(Row, standing.new_best)},
    {NULL, "refuted", KEY_INT, 17, offsetof(Row, standing.refuted)},
    {NULL, "wins", KEY_INT, 18, offsetof(Row, standing.wins)},
    {NULL, "ties", KEY_INT, 19, offsetof(Row, standing.ties)},
    {NULL, "losses", KEY_INT, 20, offsetof(Row, standing.losses)},
    {NULL, "mean_value", KEY_NUMBER, 21, offsetof(Row, standing.mean_value)},
    {NULL, "mean_gap", KEY_NUMBER, 22, offsetof(Row, standing.gap.mean)},
    {NULL, "max_gap", KEY_NUMBER, 23, offsetof(Row, standing.gap.most)},
    {NULL, "mean_relative_gap", KEY_NUMBER, 24, offsetof(Row, standing.relative_gap.mean)},
    {NULL, "max_relative_gap", KEY_NUMBER, 25, offsetof(Row, standing.relative_gap.most)},
    {NULL, "mean_gap_share", KEY_NUMBER, 26, offsetof(Row, standing.gap_share.mean)},
    {NULL, "max_gap_share", KEY_NUMBER, 27, offsetof(Row, standing.gap_share.most)},
    {NULL, "mean_primal_gap", KEY_NUMBER, 28, offsetof(Row, standing.mean_primal_gap)},
    {NULL, "primal_gap_difference", KEY_NUMBER, 29,
     offsetof(Row, standing.primal_gap_difference.estimate.value)},
    {NULL, "primal_gap_difference_low", KEY_NUMBER, 30,
     offsetof(Row, standing.primal_gap_difference.estimate.low)},
    {NULL, "primal_gap_difference_high", KEY_NUMBER, 31,
     offsetof(Row, standing.primal_gap_difference.estimate.high)},
    {NULL, "primal_gap_p", KEY_NUMBER, 32, offsetof(Row, standing.primal_gap_difference.p)},
    {NULL, "primal_gap_p_holm", KEY_NUMBER, 33,
     offsetof(Row, standing.primal_gap_difference.p_holm)},
    {NULL, "mean_primal_integral", KEY_NUMBER, 34, offsetof(Row, standing.mean_primal_integral)},
    {NULL, "mean_seconds", KEY_NUMBER, 35, offsetof(Row, standing.seconds.mean)},
    {NULL, "max_seconds", KEY_NUMBER, 36, offsetof(Row, standing.seconds.most)},
    {NULL, "geomean_seconds", KEY_NUMBER, 37, offsetof(Row, standing.geomean_seconds)},
    {NULL, "time_ratio", KEY_NUMBER, 38, offsetof(Row, standing.time_ratio.estimate.value)},
    {NULL, "time_ratio_low", KEY_NUMBER, 39, offsetof(Row, standing.time_ratio.estimate.low)},
    {NULL, "time_ratio_high", KEY_NUMBER, 40, offsetof(Row, standing.time_ratio.estimate.high)},
    {NULL, "time_p", KEY_NUMBER, 41, offsetof(Row, standing.time_ratio.p)},
    {NULL, "time_p_holm", KEY_NUMBER, 42, offsetof(Row, standing.time_ratio.p_holm)},
    {NULL, "finished_pairs", KEY_INT, 43, offsetof(Row, standing.finished_pairs)},
    {NULL, "finished_time_ratio", KEY_NUMBER, 44, offsetof(Row, standing.finished_time_ratio)},
    {NULL, "mean_moves", KEY_NUMBER, 45, offsetof(Row, standing.mean_moves)},
    {NULL, "mean_nodes", KEY_NUMBER, 46, offsetof(Row, standing.mean_nodes)},
    {NULL, "run_at_best_share", KEY_NUMBER, 47, offsetof(Row, standing.run_at_best_share)},
    {NULL, "mean_run_gap_share", KEY_NUMBER, 48, offsetof(Row, standing.mean_run_gap_share)},
    {NULL, "mean_run_seconds", KEY_NUMBER, 49, offsetof(Row, standing.run_seconds.mean)},
    {NULL, "max_run_seconds", KEY_NUMBER, 50, offsetof(Row, standing.run_seconds.most)},
    {NULL, "mean_cv", KEY_NUMBER, 51, offsetof(Row, standing.cv.mean)},
    {NULL, "max_cv", KEY_NUMBER, 52, offsetof(Row, standing.cv.most)},
    {NULL, "yardstick_count", KEY_INT, 53, offsetof(Row, standing.yardstick_count)},
    {NULL, "ard", KEY_NUMBER, 54, offsetof(Row, standing.rd.mean)},
    {NULL, "mrd", KEY_NUMBER, 55, offsetof(Row, standing.rd.most)},
};
static const KeyTable keys = {rows, COUNT_OF(rows), 0};

typedef struct {
    const char *name;
    char hash[HASH_TEXT_SIZE];
    const char *folder;
    const char *label;
    bool paired;
    const char *status;
    bool timed_out;
    double value;
    double best_known;
    double gap;
    double relative_gap;
    double primal_gap;
    double primal_integral;
    double seconds;
    double price;
} InstanceRow;

static const Key instance_rows[] = {
    {NULL, "name", KEY_TEXT, 1, offsetof(InstanceRow, name)},
    {NULL, "hash", KEY_HASH, 2, offsetof(InstanceRow, hash)},
    {NULL, "folder", KEY_TEXT, 3, offsetof(InstanceRow, folder)},
    {NULL, "label", KEY_TEXT, 4, offsetof(InstanceRow, label)},
    {NULL, "paired", KEY_SWITCH, 5, offsetof(InstanceRow, paired)},
    {NULL, "status", KEY_TEXT, 6, offsetof(InstanceRow, status)},
    {NULL, "timed_out", KEY_SWITCH, 7, offsetof(InstanceRow, timed_out)},
    {NULL, "value", KEY_NUMBER, 8, offsetof(InstanceRow, value)},
    {NULL, "best_known", KEY_NUMBER, 9, offsetof(InstanceRow, best_known)},
    {NULL, "gap", KEY_NUMBER, 10, offsetof(InstanceRow, gap)},
    {NULL, "relative_gap", KEY_NUMBER, 11, offsetof(InstanceRow, relative_gap)},
    {NULL, "primal_gap", KEY_NUMBER, 12, offsetof(InstanceRow, primal_gap)},
    {NULL, "primal_integral", KEY_NUMBER, 13, offsetof(InstanceRow, primal_integral)},
    {NULL, "seconds", KEY_NUMBER, 14, offsetof(InstanceRow, seconds)},
    {NULL, "price", KEY_NUMBER, 15, offsetof(InstanceRow, price)},
};
static const KeyTable instance_keys = {instance_rows, COUNT_OF(instance_rows), 0};

static bool print_cohort(const Printer *printer, const Field *field, const Cohort *cohort,
                         Error *error) {
    char objective[PARAM_TEXT_SIZE];
    bool is_all = cohort->key == NULL;
    bool ok = true;
    for (int k = 0; ok && k < field->side_count; k++) {
        Row row = {field->sides[k].path,
                   field->sides[k].label,
                   is_all ? "all" : cohort->key,
                   is_all ? "all" : cohort->level,
                   aim_name(field->aim, objective),
                   cohort->standings[k]};
        ok = printer_add(printer, &row, error);
    }
    return ok;
}

static bool print_cohorts(const Printer *printer, const Comparison *comparison, Error *error) {
    bool ok = printer_begin(printer, &(Row){0}, error);
    for (size_t k = 0; k < comparison->breakdown_count; k++) {
        const Breakdown *breakdown = &comparison->breakdowns[k];
        for (size_t i = 0; ok && i < breakdown->count; i++) {
            ok = print_cohort(printer, &comparison->field, &breakdown->cohorts[i], error);
        }
    }
    return ok;
}

bool comparison_write_json(FILE *stream, const Comparison *comparison, Error *error) {
    return print_cohorts(&(Printer){stream, &keys, PRINT_JSON}, comparison, error);
}

bool comparison_write_csv(FILE *stream, const Comparison *comparison, Error *error) {
    return print_cohorts(&(Printer){stream, &keys, PRINT_CSV}, comparison, error);
}

static InstanceRow instance_row(const Field *field, const Side *side, int index) {
    const Specimen *specimen = &field->specimens[index];
    const Outcome *outcome = side_outcome(side, index);
    double score = outcome == NULL ? NAN : outcome->score;
    InstanceRow row = {
        .name = field->names.texts[specimen->name],
        .folder = side->path,
        .label = side->label,
        .paired = field_compares(field, index),
        .status = outcome == NULL ? "missing" : status_name(outcome->status),
        .timed_out = outcome != NULL && outcome->timed_out,
        .value = value_of_score(field->aim, score),
        .best_known = value_of_score(field->aim, specimen->best),
        .gap = gap_absolute(field, specimen, score),
        .relative_gap = gap_relative(field, specimen, score),
        .primal_gap = outcome == NULL ? NAN : gap_primal(field, specimen, score),
        .primal_integral = outcome == NULL ? NAN : gap_integral(field, side, index),
        .seconds = outcome == NULL ? NAN : outcome->seconds,
        .price = specimen->price,
    };
    if (specimen->hash != 0) {
        hash_to_text(specimen->hash, row.hash);
    }
    return row;
}

bool comparison_write_instances(FILE *stream, const Comparison *comparison, Error *error) {
    const Field *field = &comparison->field;
    Printer printer = {stream, &instance_keys, PRINT_CSV};
    bool ok = printer_begin(&printer, &(InstanceRow){0}, error);
    for (int specimen = 0; specimen < (int)field->specimen_count; specimen++) {
        for (int k = 0; ok && k < field->side_count; k++) {
            InstanceRow row = instance_row(field, &field->sides[k], specimen);
            ok = printer_add(&printer, &row, error);
        }
    }
    return ok;
}
