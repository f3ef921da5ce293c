#include "record/record.h"

#include "model/capacity.h"
#include "model/spread.h"
#include "record/plan/earliest.h"

#include <math.h>

#define KEY(name, kind, column)                                                                    \
    { NULL, #name, kind, column, offsetof(Record, name) }
#define OBJECT(name, known)                                                                        \
    { NULL, #name, KEY_OBJECT, NO_CSV_COLUMN, offsetof(Record, known) }
#define MEMBER(group, name, kind, column)                                                          \
    {                                                                                              \
#group, #name, kind, column,                                                               \
            offsetof(Record, group) + offsetof(__typeof__((Record){0}.group), name)                \
    }
#define MEMBERS(group, kind, column)                                                               \
    { #group, NULL, kind, column, offsetof(Record, group) }

/* Every CSV has the chief figures of risk, and one with a result that has them has all. */
enum { CHIEF = 45, FURTHER };

/* NOLINTBEGIN(bugprone-macro-parentheses): a member's name cannot stand in parentheses. */
#define FIGURE(group, outlook, name, column)                                                       \
    { group, #name, KEY_NUMBER, column, offsetof(Record, outlook.figures.name) }
#define GAIN(name, column)                                                                         \
    { "risk", #name, KEY_NUMBER, column, offsetof(Record, gain.name) }
#define OUTLOOK(group, outlook)                                                                    \
    FIGURE(group, outlook, samples, FURTHER), FIGURE(group, outlook, mean_npv, CHIEF),             \
        FIGURE(group, outlook, npv_error, FURTHER), FIGURE(group, outlook, npv_p10, FURTHER),      \
        FIGURE(group, outlook, npv_p50, FURTHER), FIGURE(group, outlook, npv_p90, FURTHER),        \
        FIGURE(group, outlook, mean_finish, FURTHER), FIGURE(group, outlook, finish_p10, FURTHER), \
        FIGURE(group, outlook, finish_p50, FURTHER), FIGURE(group, outlook, finish_p90, FURTHER),  \
        FIGURE(group, outlook, mean_peak_debt, FURTHER),                                           \
        FIGURE(group, outlook, peak_debt_p10, FURTHER),                                            \
        FIGURE(group, outlook, peak_debt_p50, FURTHER),                                            \
        FIGURE(group, outlook, peak_debt_p90, FURTHER), FIGURE(group, outlook, late_share, CHIEF), \
        FIGURE(group, outlook, over_credit_share, FURTHER),                                        \
        FIGURE(group, outlook, miss_share, FURTHER),                                               \
        FIGURE(group, outlook, broken_constraint_share, FURTHER),                                  \
        FIGURE(group, outlook, broken_link_share, FURTHER),                                        \
        {group, "drives_finish", KEY_OPTIONAL_OBJECT, NO_CSV_COLUMN,                               \
         offsetof(Record, outlook.presence)},                                                      \
    {                                                                                              \
        group ".drives_finish", NULL, KEY_SHARES_BY_ID, NO_CSV_COLUMN,                             \
            offsetof(Record, outlook.drives_finish)                                                \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

static const Key rows[] = {
    KEY(name, KEY_TEXT, 1),
    KEY(status, KEY_STATUS, 2),
    KEY(message, KEY_TEXT, 34),
    KEY(npv, KEY_NUMBER, 3),
    KEY(bound, KEY_NUMBER, 4),
    KEY(gap, KEY_NUMBER, 5),
    OBJECT(schedule, has_schedule),
    MEMBERS(schedule, KEY_BY_ID, NO_CSV_COLUMN),
    {NULL, "modes", KEY_OPTIONAL_OBJECT, NO_CSV_COLUMN, offsetof(Record, has_modes)},
    MEMBERS(modes, KEY_BY_ID, NO_CSV_COLUMN),
    KEY(chosen_payments, KEY_IDS, NO_CSV_COLUMN),
    KEY(finish, KEY_NUMBER, 9),
    KEY(finish_date, KEY_DATE, 39),
    KEY(objective_bound, KEY_OPTIONAL, 41),
    OBJECT(parts, has_schedule),
    MEMBER(parts, advance, KEY_NUMBER, 27),
    MEMBER(parts, payments, KEY_NUMBER, 28),
    MEMBER(parts, incentive, KEY_NUMBER, 29),
    MEMBER(parts, retention, KEY_NUMBER, 30),
    MEMBER(parts, costs, KEY_NUMBER, 31),
    MEMBER(parts, financing, KEY_NUMBER, 32),
    KEY(client_cost, KEY_NUMBER, 44),
    KEY(peak_debt, KEY_NUMBER, 10),
    KEY(lowest_peak_debt, KEY_NUMBER, 11),
    KEY(earliest_npv, KEY_NUMBER, 12),
    KEY(earliest_peak_debt, KEY_NUMBER, 13),
    KEY(earliest_finish, KEY_OPTIONAL, 42),
    KEY(earliest_finish_found, KEY_OPTIONAL, 43),
    {NULL, "risk", KEY_OPTIONAL_OBJECT, NO_CSV_COLUMN, offsetof(Record, risk.presence)},
    OUTLOOK("risk", risk),
    GAIN(mean_gain, FURTHER),
    GAIN(gain_error, FURTHER),
    GAIN(loss_share, FURTHER),
    {"risk", "earliest", KEY_OPTIONAL_OBJECT, NO_CSV_COLUMN,
     offsetof(Record, earliest_risk.presence)},
    OUTLOOK("risk.earliest", earliest_risk),
    KEY(optimum_without_financing, KEY_NUMBER, 14),
    KEY(rd, KEY_NUMBER, 15),
    KEY(size, KEY_NUMBER, 6),
    KEY(critical_path, KEY_NUMBER, 7),
    KEY(deadline, KEY_NUMBER, 8),
    KEY(deadline_date, KEY_DATE, 40),
    OBJECT(factors, has_instance),
    MEMBERS(factors, KEY_FACTORS, 35),
    OBJECT(terms, has_instance),
    MEMBERS(terms, KEY_TERMS, 36),
    MEMBERS(terms, KEY_SITE_TERMS, 38),
    {"terms", "payment_events", KEY_IDS, NO_CSV_COLUMN, offsetof(Record, payment_events)},
    KEY(hash, KEY_HASH, 33),
    OBJECT(settings, has_settings),
    MEMBERS(settings, KEY_SETTINGS, 37),
    OBJECT(runs, has_runs),
    MEMBER(runs, count, KEY_INT, 21),
    MEMBER(runs, best, KEY_NUMBER, 22),
    MEMBER(runs, mean, KEY_NUMBER, 23),
    MEMBER(runs, worst, KEY_NUMBER, 24),
    MEMBER(runs, cv, KEY_NUMBER, 25),
    MEMBER(runs, at_best, KEY_INT, 26),
    KEY(moves, KEY_COUNT, 19),
    KEY(nodes, KEY_COUNT, 20),
    KEY(timed_out, KEY_SWITCH, 17),
    KEY(interrupted, KEY_SWITCH, 18),
    KEY(seconds, KEY_NUMBER, 16),
};

const KeyTable record_keys = {rows, COUNT_OF(rows), CHIEF};

static void take_schedule(Record *record, const Result *result) {
    const Ledger *ledger = &result->ledger;
    record->has_schedule = true;
    record->schedule = (NumbersById){&result->instance->points, result->schedule, 0};
    record->finish = ledger->finish;
    record->parts = ledger->parts;
    record->client_cost = ledger->client_cost;
    record->peak_debt = ledger->peak_debt;
}

/* After any schedule, whose finish it dates. */
static void take_instance(Record *record, const Instance *instance) {
    record->has_instance = true;
    record->size = instance_size(instance);
    record->critical_path = instance->critical_path;
    record->deadline =
        terms_has(&instance->terms, TERM_DEADLINE) ? (double)instance->terms.deadline : NAN;
    record->deadline_date = end_date_of(&instance->terms, record->deadline);
    record->finish_date = end_date_of(&instance->terms, record->finish);
    record->factors = (FactorList){instance->factors, instance->factor_count};
    record->terms = instance->terms;
    record->payment_events = (MarkedIds){&instance->points, instance->pays, instance->chosen};
    if (terms_has(&instance->terms, TERM_PAYMENT_COUNT)) {
        record->chosen_payments = (MarkedIds){&instance->points, .marked = instance->chosen};
    }
    hash_to_text(instance->hash, record->hash);
}

static void take_choices(Record *record, const Result *result) {
    const Instance *instance = result->instance;
    record->earliest_finish = (OptionalNumber){true, earliest_schedule_finish(result)};
    if (instance->has_modes) {
        record->has_modes = result->schedule == NULL ? PRESENCE_NULL : PRESENCE_KNOWN;
    }
    if (record->has_modes == PRESENCE_KNOWN) {
        record->modes =
            (NumbersById){&instance->points, result->schedule + instance->points.count, 1};
    }
}

static RecordedOutlook outlook_of(const Instance *instance, const Outlook *outlook) {
    return (RecordedOutlook){
        PRESENCE_KNOWN, outlook->figures, {&instance->points, outlook->drives_finish}};
}

static void take_risk(Record *record, const Result *result) {
    static const RiskFigures unknown = {NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN,
                                        NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN};
    const Instance *instance = result->instance;
    const Risk *risk = result->risk;
    bool applies = instance != NULL && terms_has(&instance->terms, TERM_CONFIDENCE) &&
                   instance_is_uncertain(instance);
    RecordedOutlook none = {.presence = applies ? PRESENCE_NULL : PRESENCE_LEFT_OUT, unknown};
    record->risk = risk != NULL ? outlook_of(instance, &risk->plan) : none;
    record->earliest_risk =
        risk != NULL && risk->has_earliest ? outlook_of(instance, &risk->earliest) : none;
    record->gain = risk != NULL ? risk->gain : (RiskGain){NAN, NAN, NAN};
}

static void take_settings(Record *record, const SolveSettings *settings) {
    record->has_settings = true;
    record->settings.values = *settings;
    for (size_t i = 0; i < solve_table.count; i++) {
        record->settings.used |= (uint32_t)solve_setting_applies(settings, &solve_table.rows[i])
                                 << i;
    }
}

Record record_of_result(const Result *result) {
    Record record = {
        .name = result->name,
        .status = result->status,
        .message = result->message,
        .npv = result->npv,
        .bound = result->bound,
        .gap = result->bound - result->npv,
        .finish = NAN,
        .objective_bound = {result->settings.objective != AIM_NPV, result->objective_bound},
        .earliest_finish_found = {!isnan(result->earliest_finish_found),
                                  result->earliest_finish_found},
        .parts = {NAN, NAN, NAN, NAN, NAN, NAN},
        .client_cost = NAN,
        .peak_debt = NAN,
        .lowest_peak_debt = result->lowest_peak_debt,
        .earliest_npv = result->earliest_npv,
        .earliest_peak_debt = result->earliest_peak_debt,
        .optimum_without_financing = result->optimum_without_financing,
        .rd = result->rd,
        .size = NAN,
        .critical_path = NAN,
        .deadline = NAN,
        .has_runs = true,
        .runs = result->runs,
        .moves = result->moves,
        .nodes = result->nodes,
        .timed_out = result->timed_out,
        .interrupted = result->interrupted,
        .seconds = result->seconds,
    };
    if (result->schedule != NULL) {
        take_schedule(&record, result);
    }
    if (result->instance != NULL) {
        take_instance(&record, result->instance);
    }
    if (result->instance != NULL && instance_has_choices(result->instance)) {
        take_choices(&record, result);
    }
    take_risk(&record, result);
    if (result->searched) {
        take_settings(&record, &result->settings);
    }
    return record;
}

bool record_widen_layout(CsvLayout *layout, const Record *record, Error *error) {
    layout->is_wide |= record->risk.presence != PRESENCE_LEFT_OUT;
    return csv_layout_add_factors(layout, &record->factors, error);
}
