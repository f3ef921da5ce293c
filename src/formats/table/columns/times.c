#include "formats/table/columns/times.h"

#include "base/text.h"
#include "formats/sheet/csv_writer.h"
#include "formats/sheet/words.h"
#include "model/site.h"

#include <math.h>

static void show_label(Table *table, const Cell *cell, const char *label, TimeText *time,
                       char shown[SHOWN_TIME_SIZE]) {
    if (measure_of_text(label, table->header.language).unit != UNIT_UNKNOWN) {
        snprintf(shown, SHOWN_TIME_SIZE, "%s %s", cell->text, label);
        time->text = shown;
    } else if (table_first(table, WARN_LABEL)) {
        notes_warn(table->reading->notes, time->place,
                   "the %s shows as \"%s %s\", which is no unit of time, and is read as %s",
                   time->what, cell->text, label, cell->text);
    }
}

/* A difference of dates takes on their format, so a small number is no date, nor a whole one a time
 * of day. */
bool table_show_time(Table *table, const Grid *grid, const Cell *cell, TimeText *time,
                     char shown[SHOWN_TIME_SIZE], Error *error) {
    enum { HOURS_IN_DAY = 24 };
    const NumberFormat *format = grid_format(grid, cell);
    double number = 0;
    time->text = csv_unguard(cell->text);
    time->has_point = cell->is_number;
    if (!cell->is_number || !text_to_number(cell->text, &number)) {
        return true;
    }
    Date date = grid_date_readings(grid, cell).day_first;
    if (date != NO_DATE) {
        return FAIL_AT(error, time->place,
                       "the %s is the date %s; a spreadsheet makes one of an entry such as 3-4, so "
                       "format the cell as a number and type it again",
                       time->what, date_to_text(date, shown));
    }
    if (format->shows == SHOWS_PERCENT) {
        snprintf(shown, SHOWN_TIME_SIZE, "%.12g%%", 100 * number);
        time->text = shown;
    } else if (format->shows == SHOWS_HOURS ||
               (format->shows == SHOWS_CLOCK && number != floor(number))) {
        snprintf(shown, SHOWN_TIME_SIZE, "%.9g h", HOURS_IN_DAY * number);
        time->text = shown;
    } else if (format->label[0] != '\0') {
        show_label(table, cell, format->label, time, shown);
    }
    return true;
}

bool table_read_unit(const Table *table, const char *text, Place place, Measure *measure,
                     Error *error) {
    if (words_mean_none(text)) {
        return true;
    }
    *measure = measure_of_text(text, table->header.language);
    return measure->unit != UNIT_UNKNOWN ||
           FAIL_AT(error, place,
                   "the unit \"%.40s\" is unknown; use minutes, hours, days, weeks or months",
                   text);
}

bool table_row_measure(const Table *table, const GridRow *row, Measure *measure, Error *error) {
    *measure = table->header.meanings[ROLE_DURATION].measure;
    if (table_read_unit(table, table_text(table, row, ROLE_DURATION_UNIT), table_place(table, row),
                        measure, error)) {
        return true;
    }
    error_append(error, " in \"%.40s\", or leave that column out with --column duration_unit=",
                 table_title(table, ROLE_DURATION_UNIT));
    return false;
}

/* It matters only in "1.200". Semicolons part the cells where the comma is the decimal mark. */
static DecimalMark mark_of_times(const Table *table) {
    if (table->options.decimal != DECIMAL_AUTO || table->money_mark == DECIMAL_POINT) {
        return (DecimalMark)table->options.decimal;
    }
    bool is_continental = table->grid->delimiter == ';' && table->header.language != ENGLISH;
    return is_continental ? DECIMAL_COMMA : table->money_mark;
}

bool table_span(Table *table, const TimeText *time, Span *span, Error *error) {
    TimeStyle style = {table->options, table->header.language, time->bare};
    style.options.decimal = time->has_point ? DECIMAL_POINT : (int)mark_of_times(table);
    Error why;
    if (!span_parse(span, time->text, &style, &why)) {
        return FAIL_AT(error, time->place, "%s \"%.80s\" %s", time->what, time->text, why.message);
    }
    if (span->elapsed && table_is_dated(table)) {
        style.options.days_per_week = DAYS_IN_WEEK;
        return span_parse(span, time->text, &style, error);
    }
    if (span->elapsed && table_first(table, WARN_ELAPSED)) {
        notes_warn(table->reading->notes, time->place,
                   "elapsed time such as \"%.40s%s\" is converted to working days, at %g in 7",
                   time->text, span->has_unit ? "" : " (calendar time)",
                   style.options.days_per_week);
    }
    span->elapsed = false;
    return true;
}

bool table_read_duration(Table *table, Entry *entry, Error *error) {
    char shown[SHOWN_TIME_SIZE];
    TimeText time = {.what = "duration", .place = table_place(table, entry->row)};
    const Cell *cell = table_role_cell(table, entry->row, ROLE_DURATION);
    Span span;
    entry->periods = NAN;
    if (!table_show_time(table, table->grid, cell, &time, shown, error)) {
        return false;
    }
    if (time.text[0] == '\0') {
        bool is_milestone =
            words_answer(table_text(table, entry->row, ROLE_MILESTONE)) == ANSWER_YES;
        entry->periods = is_milestone ? 0 : NAN;
        return is_milestone ||
               FAIL_AT(error, time.place, "the duration is blank; write 0 for a milestone");
    }
    if (time.text[0] == '-' && time.text[1] != '\0') {
        return FAIL_AT(error, time.place, "duration \"%.40s\" is negative, but must be 0 or more",
                       time.text);
    }
    if (!table_row_measure(table, entry->row, &time.bare, error) ||
        !table_span(table, &time, &span, error)) {
        return false;
    }
    entry->periods = span.periods;
    entry->elapsed = span.elapsed;
    table->has_typed_units |= span.has_unit;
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
        TABLE_WARN(table, row, "fractions of a period are rounded up, here %g to %d", periods,
                   *whole);
    }
    return true;
}

bool table_count_every_day(Table *table, const GridRow *row, int *calendar, Error *error) {
    *calendar = site_ensure_calendar(table->instance, "every day", error);
    return *calendar != NO_CALENDAR || table_refuse(table, row, error);
}

bool table_is_time(const Table *table, const char *text) {
    TimeStyle style = {.options = table->options, .language = table->header.language};
    Span span;
    Error unused;
    return span_parse(&span, text + words_prefix("+|-|−", text), &style, &unused);
}

bool table_is_unit(const Table *table, const char *text) {
    return measure_is_time(measure_of_text(text, table->header.language));
}
