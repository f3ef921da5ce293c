#include "study/frontier_rows.h"

#include "record/keys/printer.h"
#include "record/plan/earliest.h"
#include "record/record.h"

typedef struct {
    double point;
    Record record;
    double npv_forgone;
    double least;
    double earliest_npv;
    double earliest_peak_debt;
    double earliest_finish;
    const char *command;
} Row;

#define OWN(name, kind, column)                                                                    \
    { NULL, #name, kind, column, offsetof(Row, name) }
#define OF_RESULT(name, kind, column)                                                              \
    { NULL, #name, kind, column, offsetof(Row, record.name) }

static const Key rows[] = {
    OWN(point, KEY_NUMBER, 1),
    OF_RESULT(peak_debt, KEY_NUMBER, 2),
    OF_RESULT(npv, KEY_NUMBER, 3),
    OF_RESULT(finish, KEY_NUMBER, 4),
    OF_RESULT(finish_date, KEY_DATE, 6),
    OF_RESULT(status, KEY_STATUS, 5),
    OF_RESULT(bound, KEY_NUMBER, 7),
    OWN(npv_forgone, KEY_NUMBER, 8),
    OF_RESULT(client_cost, KEY_NUMBER, 9),
    {NULL, "objective_bound", KEY_NUMBER, 10, offsetof(Row, least)},
    OWN(earliest_npv, KEY_NUMBER, 11),
    OWN(earliest_peak_debt, KEY_NUMBER, 12),
    OWN(earliest_finish, KEY_NUMBER, 13),
    OF_RESULT(timed_out, KEY_SWITCH, 14),
    OF_RESULT(name, KEY_TEXT, 15),
    OF_RESULT(message, KEY_TEXT, 16),
    OWN(command, KEY_TEXT, 17),
    {NULL, "schedule", KEY_OBJECT, NO_CSV_COLUMN, offsetof(Row, record.has_schedule)},
    {"schedule", NULL, KEY_BY_ID, NO_CSV_COLUMN, offsetof(Row, record.schedule)},
    {NULL, "modes", KEY_OPTIONAL_OBJECT, NO_CSV_COLUMN, offsetof(Row, record.has_modes)},
    {"modes", NULL, KEY_BY_ID, NO_CSV_COLUMN, offsetof(Row, record.modes)},
    OF_RESULT(chosen_payments, KEY_IDS, NO_CSV_COLUMN),
};
static const KeyTable keys = {rows, COUNT_OF(rows), 0};

void frontier_add_command(Buffer *buffer, const char *command, int number) {
    buffer_add(buffer, command);
    buffer_add(buffer, " --point ");
    buffer_add_whole(buffer, number);
}

static Row row_of(const Frontier *frontier, const Result *result) {
    const Result *best = frontier_best(frontier);
    return (Row){
        .point = NAN,
        .record = record_of_result(result),
        .npv_forgone = best->npv - result->npv,
        .least = frontier->least,
        .earliest_npv = best->earliest_npv,
        .earliest_peak_debt = best->earliest_peak_debt,
        .earliest_finish = earliest_schedule_finish(best),
    };
}

static bool print_rows(const Printer *printer, const Frontier *frontier, const char *command,
                       Error *error) {
    if (!printer_begin(printer, &(Row){0}, error)) {
        return false;
    }
    if (frontier->failure != NULL) {
        Row row = row_of(frontier, frontier->failure);
        return printer_add(printer, &row, error);
    }
    bool ok = true;
    for (int k = 0; ok && k < frontier->stairs.count; k++) {
        Buffer own = {0};
        Row row = row_of(frontier, frontier->stairs.steps[k].result);
        row.point = k + 1;
        if (command != NULL) {
            frontier_add_command(&own, command, k + 1);
            row.command = buffer_text(&own);
        }
        ok = (!own.failed || FAIL_MEMORY(error)) && printer_add(printer, &row, error);
        buffer_release(&own);
    }
    return ok;
}

bool frontier_write_json(FILE *stream, const Frontier *frontier, const char *command,
                         Error *error) {
    return print_rows(&(Printer){stream, &keys, PRINT_JSON}, frontier, command, error);
}

bool frontier_write_csv(FILE *stream, const Frontier *frontier, const char *command, Error *error) {
    return print_rows(&(Printer){stream, &keys, PRINT_CSV}, frontier, command, error);
}
