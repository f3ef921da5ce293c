#include "formats/table/table.h"

#include "formats/sheet/csv_writer.h"

#include <math.h>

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

bool table_first(Table *table, Warning warning) {
    bool first = (table->warned >> warning & 1U) == 0;
    table->warned |= 1U << warning;
    return first;
}

bool table_span(Table *table, const GridRow *row, const char *what, const char *text, Role role,
                Span *span, Error *error) {
    ReadOptions options = table->options;
    if (grid_cell(table->grid, row, table->header.columns[role])->is_number) {
        options.decimal = DECIMAL_POINT;
    }
    TimeUnit unit = table->header.meanings[role].unit;
    unit = unit == UNIT_NONE ? table->header.meanings[ROLE_DURATION].unit : unit;
    Error why;
    if (!span_parse(span, text, unit, &options, &why)) {
        return FAIL_AT(error, table_place(table, row), "%s \"%.80s\" %s", what, text, why.message);
    }
    if (span->elapsed && table_first(table, WARN_ELAPSED)) {
        notes_warn(table->reading->notes, table_place(table, row),
                   "elapsed time such as \"%.40s\" is converted to working days, at %g in 7", text,
                   options.days_per_week);
    }
    return true;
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
