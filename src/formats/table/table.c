#include "formats/table/table.h"

#include "formats/sheet/csv_writer.h"
#include "model/site.h"

#include <math.h>

const Terms *table_dating(const Table *table) {
    const Terms *overrides = table->reading->overrides;
    return terms_has(overrides, TERM_START_DATE) ? overrides : &table->instance->given;
}

const char *table_text(const Table *table, const GridRow *row, Role role) {
    return csv_unguard(grid_cell(table->grid, row, table->header.columns[role])->text);
}

bool table_uses(const Table *table, Role role) {
    for (int k = 0; table_has(table, role) && k < table->count; k++) {
        if (table_text(table, table->entries[k].row, role)[0] != '\0') {
            return true;
        }
    }
    return false;
}

Place table_place(const Table *table, const GridRow *row) {
    return (Place){table->grid->file, row->line};
}

bool table_refuse(const Table *table, const GridRow *row, Error *error) {
    error->code = error_is_transient(error) ? error->code : MAXNPV_ERROR_INPUT;
    error_locate(error, table_place(table, row));
    return false;
}

bool table_first(Table *table, Warning warning) {
    bool first = (table->warned >> warning & 1U) == 0;
    table->warned |= 1U << warning;
    return first;
}

/* A bare lag is in the unit of the durations, unless its own header has one. */
static const Meaning *meaning_with_unit(const Table *table, Role role) {
    const Meaning *own = &table->header.meanings[role];
    bool has_unit = own->unit != UNIT_NONE || (own->elapsed && table_is_dated(table));
    return has_unit ? own : &table->header.meanings[ROLE_DURATION];
}

bool table_span(Table *table, const GridRow *row, const char *what, const char *text, Role role,
                Span *span, Error *error) {
    ReadOptions options = table->options;
    if (grid_cell(table->grid, row, table->header.columns[role])->is_number) {
        options.decimal = DECIMAL_POINT;
    }
    const Meaning *meaning = meaning_with_unit(table, role);
    TimeUnit unit = meaning->unit;
    Error why;
    if (!span_parse(span, text, unit, &options, &why)) {
        return FAIL_AT(error, table_place(table, row), "%s \"%.80s\" %s", what, text, why.message);
    }
    if (table_is_dated(table)) {
        span->elapsed |= !span->has_unit && meaning->elapsed;
        options.days_per_week = DAYS_IN_WEEK;
        Span in_days = *span;
        bool ok = !span->elapsed || span_parse(&in_days, text, unit, &options, error);
        span->periods = in_days.periods;
        return ok;
    }
    if (span->elapsed && table_first(table, WARN_ELAPSED)) {
        notes_warn(table->reading->notes, table_place(table, row),
                   "elapsed time such as \"%.40s\" is converted to working days, at %g in 7", text,
                   options.days_per_week);
    }
    span->elapsed = false;
    return true;
}

bool table_read_duration(Table *table, Entry *entry, Error *error) {
    const char *text = table_text(table, entry->row, ROLE_DURATION);
    Place place = table_place(table, entry->row);
    Span span = {.periods = NAN};
    if (text[0] == '\0' && !entry->is_summary) {
        return FAIL_AT(error, place, "the duration is blank; write 0 for a milestone");
    }
    if (text[0] == '-' && text[1] != '\0' && !entry->is_summary) {
        return FAIL_AT(error, place, "duration \"%.40s\" is negative, but must be 0 or more", text);
    }
    bool ok = table_span(table, entry->row, "duration", text, ROLE_DURATION, &span, error);
    entry->periods = ok ? span.periods : NAN;
    entry->elapsed = ok && span.elapsed;
    return ok || entry->is_summary;
}

bool table_count_every_day(Table *table, const GridRow *row, int *calendar, Error *error) {
    *calendar = site_ensure_calendar(table->instance, "every day", error);
    return *calendar != NO_CALENDAR || table_refuse(table, row, error);
}

bool table_round(Table *table, const GridRow *row, double periods, int *whole, Error *error) {
    /* Hours that make whole days can miss them in the last place. */
    const double rounding = 1e-9;
    double rounded = ceil(periods - rounding);
    if (!(fabs(rounded) <= MOST_PERIODS)) {
        return FAIL_AT(error, table_place(table, row), "%.10g periods are beyond the limit of %d",
                       periods, MOST_PERIODS);
    }
    *whole = (int)rounded;
    if (rounded - periods > rounding && table_first(table, WARN_ROUNDED)) {
        notes_warn(table->reading->notes, table_place(table, row),
                   "fractions of a period are rounded up, here %g to %d", periods, *whole);
    }
    return true;
}
