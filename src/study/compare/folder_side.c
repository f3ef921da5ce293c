#include "study/compare/folder_side.h"

#include "base/text.h"
#include "batch/merge/stored_record.h"
#include "batch/store/entry.h"
#include "batch/store/folder.h"
#include "batch/store/trace_entry.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    Side *side;
    Field *field;
    Gather gather;
} FolderReading;

static bool note_condition(Side *side, Condition condition, const char *text) {
    return text == NULL || names_add(&side->conditions[condition], text) >= 0;
}

static bool note_attempt(Side *side, const Attempt *attempt) {
    char threads[NUMBER_TEXT_SIZE];
    return note_condition(side, CONDITION_PROCESSOR, attempt->cpu) &&
           note_condition(side, CONDITION_HOST, attempt->host) &&
           note_condition(side, CONDITION_THREADS, whole_to_text(attempt->threads, threads)) &&
           note_condition(side, CONDITION_RELEASE, attempt->version) &&
           note_condition(side, CONDITION_KERNEL, attempt->kernel);
}

static bool note_conditions(Side *side, const Gather *gather, Error *error) {
    const char *limit = recipe_choice(&gather->manifest.recipe, "time_limit");
    bool ok = note_condition(side, CONDITION_TIME_LIMIT, limit == NULL ? "none" : limit);
    side->shards = gather->manifest.shards;
    side->missing_shards = gather->missing;
    for (int shard = 0; shard < side->shards; shard++) {
        const Journal *journal = &gather->journals[shard];
        for (size_t k = 0; ok && k < journal->attempt_count; k++) {
            ok = note_attempt(side, &journal->attempts[k].attempt);
        }
    }
    return ok || FAIL_MEMORY(error);
}

static bool read_aim(Side *side, const Gather *gather, Error *error) {
    const char *name = recipe_choice(&gather->manifest.recipe, "objective");
    SolveSettings settings = {0};
    if (name != NULL &&
        !param_parse(params_find(&solve_table, "objective"), &settings, name, error)) {
        return FAIL_AT(error, ((Place){side->path, 0}),
                       "this release does not know its objective, \"%.80s\"", name);
    }
    side->aim = (Aim)settings.objective;
    return true;
}

static bool is_sampled(const Record *record) {
    return record->risk.presence != PRESENCE_LEFT_OUT;
}

/* Under a spread, the bound and the runs are about the NPV at the stated durations. */
static void take_score(Outcome *outcome, const Record *record, Aim aim, Aim own_aim) {
    outcome->is_claim = own_aim == aim && !is_sampled(record);
    if (outcome->is_claim) {
        outcome->bound =
            aim == AIM_NPV ? record->bound : score_of(aim, record->objective_bound.number);
    }
    if (record->status != MAXNPV_STATUS_OPTIMAL && record->status != MAXNPV_STATUS_FEASIBLE) {
        return;
    }
    outcome->npv = is_sampled(record) ? record->risk.figures.mean_npv : record->npv;
    double lowered = aim == AIM_FINISH ? record->finish : record->peak_debt;
    outcome->score = score_of(aim, aim == AIM_NPV ? outcome->npv : lowered);
}

static void take_runs(Outcome *outcome, const Record *record, const Field *field) {
    const RunStatistics *runs = &record->runs;
    outcome->run_count = runs->count;
    if (outcome->is_claim && field->aim == AIM_NPV && runs->count > 0) {
        bool reached = runs->best >= outcome->score - field->tolerance * outcome->price;
        outcome->run_mean = runs->mean;
        outcome->run_cv = runs->count > 1 ? runs->cv : NAN;
        outcome->runs_at_score = reached ? runs->at_best : 0;
    }
}

static void take_record(Outcome *outcome, const Record *record, const FolderReading *reading) {
    outcome->hash = strtoull(record->hash, NULL, 16);
    outcome->status = record->status;
    outcome->timed_out = record->timed_out;
    outcome->price = record->has_instance ? record->terms.price : NAN;
    if (record->status != MAXNPV_STATUS_ERROR) {
        outcome->seconds = record->seconds;
        outcome->moves = (double)record->moves;
        outcome->nodes = (double)record->nodes;
        outcome->yardstick = record->optimum_without_financing;
        take_score(outcome, record, reading->field->aim, reading->side->aim);
        take_runs(outcome, record, reading->field);
    }
}

/* Of the side's last outcome. False when out of memory. */
static bool take_levels(Side *side, Field *field, const Record *record) {
    size_t keys = field->grouping_count;
    bool ok = ARRAY_RESERVE(side->levels, side->level_capacity, side->count * keys + 1);
    for (size_t k = 0; ok && k < keys; k++) {
        int level = grouping_place(&field->groupings[k], record);
        side->levels[(side->count - 1) * keys + k] = level;
        ok = level >= 0;
    }
    return ok;
}

static bool add_waypoint(Side *side, Outcome *outcome, Waypoint waypoint) {
    if (side->waypoint_count == UINT32_MAX ||
        !ARRAY_RESERVE(side->waypoints, side->waypoint_capacity, side->waypoint_count + 1)) {
        return false;
    }
    side->waypoints[side->waypoint_count++] = waypoint;
    outcome->waypoint_count++;
    return true;
}

/* Keeps the points that raise the score, and the end. A trace that followed another measure than
 * the comparison's gives only its end. */
static bool take_trace(Side *side, Outcome *outcome, const char *trace, Aim aim) {
    double seconds = 0;
    double best = -INFINITY;
    bool ok = true;
    outcome->first_waypoint = (uint32_t)side->waypoint_count;
    for (const char *row = trace_entry_first_row(trace, TRACE_POINTS); ok && row != NULL;
         row = trace_entry_next_row(row)) {
        TracePoint point = trace_entry_point(row);
        double score = score_of(aim, aim == AIM_NPV ? point.npv : point.objective_value);
        seconds = fmax(seconds, point.seconds);
        if (outcome->is_claim && score > best && score <= outcome->score) {
            best = score;
            ok = add_waypoint(side, outcome, (Waypoint){seconds, score});
        }
    }
    return ok && add_waypoint(side, outcome, (Waypoint){seconds, outcome->score});
}

static bool produce(void *context, void **job, Error *error) {
    FolderReading *reading = context;
    return stored_record_next(&reading->gather, job, error);
}

/* Parsing is most of a comparison, and half of a result does not bear on it. */
static bool parse(void *context, void *job, Executor *executor, Error *error) {
    (void)executor;
    const FolderReading *reading = context;
    static const char *const unused[] = {",\"schedule\":{", ",\"modes\":{", ",\"parts\":{",
                                         ",\"payment_events\":[", ",\"settings\":{"};
    StoredRecord *stored = job;
    for (size_t k = 0; k < COUNT_OF(unused); k++) {
        entry_omit(stored->entry, unused[k]);
    }
    return stored_record_parse(stored, &reading->gather, error);
}

static bool deliver(void *context, void *job, Error *error) {
    const FolderReading *reading = context;
    const StoredRecord *stored = job;
    const Record *record = &stored->record;
    Side *side = reading->side;
    Outcome *outcome =
        side_add(side, &reading->field->names, record->name == NULL ? "" : record->name);
    if (outcome == NULL) {
        return FAIL_MEMORY(error);
    }
    take_record(outcome, record, reading);
    side->has_spreads |= is_sampled(record);
    bool ok =
        take_levels(side, reading->field, record) &&
        (stored->trace == NULL || take_trace(side, outcome, stored->trace, reading->field->aim));
    return ok || FAIL_MEMORY(error);
}

bool folder_side_read(Side *side, Field *field, bool is_first, Pool *pool, Error *error) {
    FolderReading reading = {.side = side, .field = field};
    bool ok = folder_check_name(side->path, error) &&
              gather_open(&reading.gather, side->path, pool_callbacks(pool), error) &&
              read_aim(side, &reading.gather, error) &&
              note_conditions(side, &reading.gather, error);
    if (ok) {
        field->aim = is_first ? side->aim : field->aim;
        JobStream stream = {&reading, produce, parse, deliver, .release = stored_record_free};
        ok = pool_run(pool, &stream, error);
    }
    gather_close(&reading.gather);
    return ok;
}
