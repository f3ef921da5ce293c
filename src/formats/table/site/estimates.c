/* A task's own spread: from its optimistic, likely and pessimistic durations, or from a column of
 * factors. */
#include "formats/sheet/words.h"
#include "formats/table/columns/times.h"
#include "formats/table/site/steps.h"
#include "model/limits.h"
#include "model/spread.h"

#include <math.h>

static bool is_spread(const Table *table, const char *text) {
    (void)table;
    Spread spread;
    Error unused;
    return spread_parse(&spread, text, &unused);
}

static bool is_chosen(const Table *table, Role role) {
    return table_has(table, role) && table->header.meanings[role].fit == FIT_CHOSEN;
}

static bool is_any_chosen(const Table *table) {
    return is_chosen(table, ROLE_OPTIMISTIC) || is_chosen(table, ROLE_LIKELY) ||
           is_chosen(table, ROLE_PESSIMISTIC);
}

/* A spread changes what `solve` answers, so a table that has a duration beside its estimates is
 * read as it always was until one is asked for. */
static bool are_estimates_wanted(const Table *table) {
    return table->is_by_estimates || is_any_chosen(table) ||
           terms_has(table->reading->overrides, TERM_SPREAD) ||
           terms_has(&table->instance->given, TERM_SPREAD);
}

static void pass_over_estimates(Table *table, const char *why) {
    TABLE_WARN(table, table->header.row, "\"%.40s\" and \"%.40s\" are ignored: %s",
               table_title(table, ROLE_OPTIMISTIC), table_title(table, ROLE_PESSIMISTIC), why);
    for (Role role = ROLE_OPTIMISTIC; role <= ROLE_PESSIMISTIC; role++) {
        table->header.columns[role] = NO_COLUMN;
    }
}

bool table_admit_estimates(Table *table, Error *error) {
    Header *header = &table->header;
    int factors = header_find_hint(header, HINT_SPREAD);
    if (factors != NO_COLUMN && !header->is_settled[ROLE_SPREAD] &&
        table_count_cells(table, factors, is_spread) > 0) {
        header_adopt(header, ROLE_SPREAD, factors);
    }
    if (table->form == FORM_ARCS && (table_has(table, ROLE_SPREAD) || is_any_chosen(table))) {
        return FAIL_AT(error, header_place(header), "spread is for tasks, and this table has arcs");
    }
    for (Role role = ROLE_OPTIMISTIC; role <= ROLE_PESSIMISTIC; role++) {
        if (!table_has(table, role) && role != ROLE_LIKELY) {
            return !is_any_chosen(table) || header_refuse(header, role, error);
        }
    }
    if (table->form == FORM_ARCS) {
        pass_over_estimates(table, "a spread is for tasks, and this table has arcs");
    } else if (!are_estimates_wanted(table)) {
        pass_over_estimates(table, "with --spread 1,1,1 they give each task its own spread");
    }
    return true;
}

/* NaN for a blank cell. An estimate whose header names no unit has that of the duration. */
static bool read_estimate(Table *table, const GridRow *row, Role role, double *periods,
                          Error *error) {
    char shown[SHOWN_TIME_SIZE];
    TimeText time = {.what = role_name(role), .place = table_place(table, row)};
    Span span = {.periods = NAN};
    if (!table_show_time(table, table->grid, table_role_cell(table, row, role), &time, shown,
                         error) ||
        !table_row_measure(table, row, &time.bare, error)) {
        return false;
    }
    Measure own = table->header.meanings[role].measure;
    time.bare = measure_is_time(own) ? own : time.bare;
    bool ok = words_mean_none(time.text) || table_span(table, &time, &span, error);
    *periods = span.periods;
    return ok;
}

static bool refuse_estimates(const Table *table, const Entry *entry, const char *fault,
                             Error *error) {
    return FAIL_AT(error, table_place(table, entry->row),
                   "the estimates of task \"%.80s\" %s; --column optimistic= ignores them all",
                   entry->id, fault);
}

static bool read_estimates(Table *table, const Entry *entry, Activity *task, Error *error) {
    Spread periods;
    if (!read_estimate(table, entry->row, ROLE_OPTIMISTIC, &periods.low, error) ||
        !read_estimate(table, entry->row, ROLE_LIKELY, &periods.likely, error) ||
        !read_estimate(table, entry->row, ROLE_PESSIMISTIC, &periods.high, error)) {
        return false;
    }
    if (isnan(periods.low) != isnan(periods.high)) {
        return refuse_estimates(table, entry, "need both an optimistic and a pessimistic one",
                                error);
    }
    if (isnan(periods.low)) {
        return true;
    }
    periods.likely = isnan(periods.likely) ? entry->periods : periods.likely;
    if (periods.low < 0 || periods.low > periods.likely || periods.likely > periods.high) {
        return refuse_estimates(
            table, entry, "must be in order: 0 <= optimistic <= likely <= pessimistic", error);
    }
    double duration = task->duration;
    if (periods.high > MOST_FACTOR * duration || (periods.high == 0 && duration > 0)) {
        return refuse_estimates(table, entry, "are out of all proportion to its duration", error);
    }
    if (duration > 0) {
        task->spread =
            (Spread){periods.low / duration, periods.likely / duration, periods.high / duration};
    }
    return true;
}

bool table_read_spread(Table *table, const Entry *entry, Activity *task, Error *error) {
    if (table_has(table, ROLE_OPTIMISTIC) && !read_estimates(table, entry, task, error)) {
        return false;
    }
    const char *factors = table_text(table, entry->row, ROLE_SPREAD);
    if (words_mean_none(factors)) {
        return true;
    }
    if (spread_is_given(&task->spread)) {
        return refuse_estimates(table, entry, "stand beside a spread", error);
    }
    return spread_parse(&task->spread, factors, error) || table_refuse(table, entry->row, error);
}
