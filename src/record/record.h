/* A result as users get it, and as a batch stores it. But for `seconds`, nothing in it depends on
 * the machine. docs/results.md says what each field means. */
#ifndef MAXNPV_RECORD_RECORD_H
#define MAXNPV_RECORD_RECORD_H

#include "record/keys/csv.h"
#include "record/keys/keys.h"
#include "solve/result.h"

typedef struct {
    Presence presence;
    RiskFigures figures;
    SharesById drives_finish;
} RecordedOutlook;

/* It owns nothing. A number that is not known is NaN, and such a text is NULL. */
typedef struct {
    const char *name;
    maxnpv_status status;
    const char *message;
    double npv;
    double bound;
    double gap;

    NumbersById schedule;
    NumbersById modes;
    MarkedIds chosen_payments;
    double finish;
    OptionalNumber objective_bound;
    OptionalNumber earliest_finish;
    OptionalNumber earliest_finish_found;
    NpvParts parts;
    double client_cost;
    double peak_debt;
    double lowest_peak_debt;
    double earliest_npv;
    double earliest_peak_debt;
    double optimum_without_financing;
    double rd;

    double size;
    double critical_path;
    double deadline;
    FactorList factors;
    Terms terms;
    MarkedIds payment_events;
    EndDate finish_date;
    EndDate deadline_date;
    char hash[HASH_TEXT_SIZE];

    UsedSettings settings;
    RecordedOutlook risk;
    RecordedOutlook earliest_risk;
    RiskGain gain;
    RunStatistics runs;
    uint64_t moves;
    uint64_t nodes;
    bool timed_out;
    bool interrupted;
    double seconds;

    /* Which of the objects are known. */
    Presence has_modes;
    bool has_schedule;
    bool has_instance;
    bool has_settings;
    bool has_runs;
} Record;

extern const KeyTable record_keys;

/* The record points into the result. */
Record record_of_result(const Result *result);

/* Gives a layout of `record_keys` the columns that the record needs. */
bool record_widen_layout(CsvLayout *layout, const Record *record, Error *error);

#endif
