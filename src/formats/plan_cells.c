#include "formats/plan_cells.h"

#include "base/date/date_reading.h"
#include "base/text.h"
#include "formats/sheet/csv_writer.h"
#include "model/site.h"

#include <math.h>
#include <string.h>

static const Cell *cell_at(const PlanCells *cells, const GridRow *row, PlanColumn heading) {
    return grid_cell(cells->grid, row, cells->header.columns[heading]);
}

const char *plan_text(const PlanCells *cells, const GridRow *row, PlanColumn heading) {
    return csv_unguard(cell_at(cells, row, heading)->text);
}

Place plan_place(const PlanCells *cells, const GridRow *row) {
    return (Place){cells->grid->file, row->line};
}

bool plan_number(const char *text, double *number) {
    char copy[NUMBER_TEXT_SIZE];
    if (snprintf(copy, sizeof copy, "%s", text) >= (int)sizeof copy) {
        return false;
    }
    char *comma = strchr(copy, ',');
    if (comma != NULL) {
        *comma = '.';
    }
    return text_to_number(copy, number);
}

/* A spreadsheet may add decimals, as in 5,00. But 1,000 may be a thousand. */
bool plan_periods(const PlanCells *cells, const GridRow *row, PlanColumn heading, int *time,
                  Error *error) {
    const char *text = plan_text(cells, row, heading);
    const char *mark = strpbrk(text, ".,");
    double number = 0;
    if (!plan_number(text, &number) || number != floor(number) || fabs(number) > MOST_TIME ||
        (mark != NULL && strlen(mark + 1) == 3 && number != 0)) {
        return FAIL_AT(error, plan_place(cells, row),
                       "the %s must be a whole number of periods, with no separator of thousands, "
                       "not \"%.40s\"",
                       plan_headings[heading], text);
    }
    *time = (int)number;
    return true;
}

static bool read_date(PlanCells *cells, const GridRow *row, PlanColumn heading, DayEdge edge,
                      int *time, Error *error) {
    char what[PARAM_TEXT_SIZE];
    snprintf(what, sizeof what, "the plan's %s", plan_headings[heading]);
    const char *text = grid_dates_text(&cells->dates, row, cells->header.columns[heading], what,
                                       PARAM_DATE, error);
    Date date = NO_DATE;
    if (text == NULL) {
        return false;
    }
    if (!date_parse(text, what, &date, error) ||
        !terms_check_moment(&cells->instance->given, date, what, error)) {
        error->code = MAXNPV_ERROR_INPUT;
        error_locate(error, plan_place(cells, row));
        return false;
    }
    *time = terms_time_of(&cells->instance->given, date, edge);
    return true;
}

static bool is_dated(const PlanCells *cells) {
    return terms_has(&cells->instance->given, TERM_START_DATE);
}

static bool read_start(PlanCells *cells, const GridRow *row, int *start, Error *error) {
    const Cell *cell = cell_at(cells, row, PLAN_START);
    return date_has_form(cell->text) || (cell->is_date && is_dated(cells))
               ? read_date(cells, row, PLAN_START, DAY_BEGIN, start, error)
               : plan_periods(cells, row, PLAN_START, start, error);
}

bool plan_start(PlanCells *cells, const GridRow *row, const Activity *task, int *start,
                Error *error) {
    bool has_start = plan_text(cells, row, PLAN_START)[0] != '\0';
    bool has_date = plan_text(cells, row, PLAN_START_DATE)[0] != '\0';
    if (cells->header.columns[PLAN_START] == NOT_IN_PLAN || (has_date && !has_start)) {
        DayEdge edge = task->milestone == MILESTONE_FINISH ? DAY_END : DAY_BEGIN;
        return read_date(cells, row, PLAN_START_DATE, edge, start, error);
    }
    if (!has_date || !is_dated(cells)) {
        return read_start(cells, row, start, error);
    }
    int by_date = 0;
    char texts[2][DATE_TEXT_SIZE];
    return read_start(cells, row, start, error) &&
           read_date(cells, row, PLAN_START_DATE, DAY_BEGIN, &by_date, error) &&
           (by_date == site_shown_time(cells->instance, task, *start, DAY_BEGIN) ||
            FAIL_AT(error, plan_place(cells, row),
                    "the start is %d, which is %s, but the start_date is %s, which is %d; change "
                    "both, or delete one of the two columns",
                    *start, terms_time_text(&cells->instance->given, *start, DAY_BEGIN, texts[0]),
                    terms_time_text(&cells->instance->given, by_date, DAY_BEGIN, texts[1]),
                    by_date));
}

bool plan_mode(const PlanCells *cells, const GridRow *row, int *number, Error *error) {
    return plan_periods(cells, row, PLAN_MODE, number, error) ||
           FAIL_AT(error, plan_place(cells, row), "the mode must be a number from 1, not \"%.40s\"",
                   plan_text(cells, row, PLAN_MODE));
}

bool plan_differs(const PlanCells *cells, const GridRow *row, PlanColumn heading, int wanted) {
    double number = 0;
    return plan_number(plan_text(cells, row, heading), &number) && number != wanted;
}

bool plan_finish_differs(PlanCells *cells, const GridRow *row, const Activity *activity,
                         int finish) {
    Error unused;
    int by_date = 0;
    return plan_differs(cells, row, PLAN_FINISH, finish) ||
           (is_dated(cells) &&
            read_date(cells, row, PLAN_FINISH_DATE, DAY_END, &by_date, &unused) &&
            by_date != site_shown_time(cells->instance, activity, finish, DAY_END));
}
