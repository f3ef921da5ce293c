#include "formats/plan_table.h"

#include "base/integer.h"
#include "base/text.h"
#include "formats/plan_cells.h"
#include "formats/schedule_modes.h"
#include "formats/sheet/delimited.h"
#include "formats/sheet/words.h"
#include "formats/sheet/xlsx.h"
#include "model/chosen.h"
#include "model/ledger/ledger.h"

#include <string.h>

enum { NO_POINT = -1, SEVERAL = -2 };

typedef struct {
    Instance *instance;
    PlanCells cells;
    bool has_several; /* instances */
    int *schedule;
    long *line_of; /* by point: the row that gave its time */
    /* The ids that are numbers, as such, and the point of each or SEVERAL. */
    Names numbers;
    int *point_of_number;
    /* Rows whose finish or duration is not that of the schedule. */
    int stale_count;
    long first_stale;
} PlanTable;

/* A spreadsheet takes an id such as 007 or 1.10 for a number, and saves it as 7 or 1,1. */
static bool index_numbers(PlanTable *table, Error *error) {
    const Names *points = &table->instance->points;
    for (int point = 0; point < points->count; point++) {
        double number = 0;
        char digits[NUMBER_TEXT_SIZE];
        int known = table->numbers.count;
        if (!plan_number(points->texts[point], &number)) {
            continue;
        }
        int index = names_add(&table->numbers, number_to_text(number, digits));
        if (index < 0) {
            return FAIL_MEMORY(error);
        }
        table->point_of_number[index] = index == known ? point : SEVERAL;
    }
    return true;
}

static bool find_point(const PlanTable *table, const GridRow *row, PlanColumn heading, int *point,
                       Error *error) {
    const char *id = plan_text(&table->cells, row, heading);
    double number = 0;
    char digits[NUMBER_TEXT_SIZE];
    *point = names_find(&table->instance->points, id);
    if (*point < 0 && plan_number(id, &number)) {
        int index = names_find(&table->numbers, number_to_text(number, digits));
        *point = index < 0 ? NO_POINT : table->point_of_number[index];
    }
    return *point >= 0 || FAIL_AT(error, plan_place(&table->cells, row),
                                  "unknown id \"%.80s\" in the schedule: no %s has it; if a "
                                  "spreadsheet has changed it, open that column as text",
                                  id, table->instance->form == FORM_ARCS ? "event" : "task");
}

static bool read_mode(PlanTable *table, const GridRow *row, int task, Error *error) {
    bool is_given = plan_text(&table->cells, row, PLAN_MODE)[0] != '\0';
    int number = 0;
    if (is_given && !plan_mode(&table->cells, row, &number, error)) {
        return false;
    }
    if (is_given ? schedule_set_mode(table->schedule, table->instance, task, number, error)
                 : schedule_check_mode(table->schedule, table->instance, task, error)) {
        return true;
    }
    error_append(error, "%s", is_given ? "" : "; give it in a column called mode");
    error_locate(error, plan_place(&table->cells, row));
    return false;
}

/* Of the row's finish. */
static bool read_chosen(PlanTable *table, const GridRow *row, int point, Error *error) {
    const char *text = plan_text(&table->cells, row, PLAN_CHOSEN_PAYMENT);
    Answer answer = words_answer(text);
    if (answer == ANSWER_UNCLEAR) {
        return FAIL_AT(error, plan_place(&table->cells, row),
                       "chosen_payment must be true, false or empty, not \"%.80s\"", text);
    }
    if (answer == ANSWER_YES && !chosen_add(table->instance, point, error)) {
        error_locate(error, plan_place(&table->cells, row));
        return false;
    }
    return true;
}

static bool read_task(PlanTable *table, const GridRow *row, Error *error) {
    int point = 0;
    if (!find_point(table, row, PLAN_ID, &point, error)) {
        return false;
    }
    if (table->schedule[point] != NO_TIME) {
        return FAIL_AT(error, plan_place(&table->cells, row),
                       "the schedule has task \"%.80s\" twice, also in line %ld; if a spreadsheet "
                       "has made 1.1 of an id such as 1.10, open that column as text",
                       table->instance->points.texts[point], table->line_of[point]);
    }
    table->line_of[point] = row->line;
    return plan_start(&table->cells, row, &table->instance->activities[point],
                      &table->schedule[point], error) &&
           (!table->instance->has_modes || read_mode(table, row, point, error)) &&
           read_chosen(table, row, point, error);
}

/* An arc starts at its first event. The end event starts none, and is as late as any row has it. */
static bool read_arc(PlanTable *table, const GridRow *row, Error *error) {
    const Network *network = &table->instance->network;
    int from = 0;
    int to = 0;
    int start = 0;
    if (!find_point(table, row, PLAN_FROM, &from, error) ||
        !find_point(table, row, PLAN_TO, &to, error) ||
        !plan_periods(&table->cells, row, PLAN_START, &start, error)) {
        return false;
    }
    if (table->schedule[from] != NO_TIME && table->schedule[from] != start) {
        return FAIL_AT(error, plan_place(&table->cells, row),
                       "the start is %d, but %d in line %ld; all activities from event \"%.80s\" "
                       "start together, so change them all",
                       start, table->schedule[from], table->line_of[from],
                       table->instance->points.texts[from]);
    }
    table->schedule[from] = start;
    table->line_of[from] = row->line;
    int finish = NO_TIME;
    if (network->node[to] == network->end &&
        !plan_periods(&table->cells, row, PLAN_FINISH, &finish, error)) {
        return false;
    }
    table->schedule[to] = max_int(table->schedule[to], finish);
    return read_chosen(table, row, to, error);
}

/* So a start that was put later takes the end along, as it does the finish of a task. */
static void make_room_for_last_arcs(PlanTable *table) {
    const Instance *instance = table->instance;
    int end = instance->network.point[instance->network.end];
    for (int k = 0; k < instance->activity_count && table->schedule[end] != NO_TIME; k++) {
        const Activity *arc = &instance->activities[k];
        if (arc->to == end && table->schedule[arc->from] != NO_TIME) {
            table->schedule[end] =
                max_int(table->schedule[end], table->schedule[arc->from] + arc->duration);
        }
    }
}

static bool is_stale(PlanTable *table, const GridRow *row, int point) {
    const Instance *instance = table->instance;
    if (instance->form == FORM_ARCS) {
        return plan_finish_differs(&table->cells, row, &(Activity){0}, table->schedule[point]);
    }
    const Activity *task = &instance->activities[point];
    int duration = activity_as_done(instance, task, table->schedule).duration;
    return plan_differs(&table->cells, row, PLAN_DURATION, duration) ||
           plan_finish_differs(&table->cells, row, task,
                               activity_finish(instance, task, table->schedule));
}

/* Every row has been read by now, so its ids are known. */
static bool count_if_stale(PlanTable *table, const GridRow *row, Error *error) {
    const Instance *instance = table->instance;
    bool is_task = instance->form == FORM_TASKS;
    int point = 0;
    if (!find_point(table, row, is_task ? PLAN_ID : PLAN_TO, &point, error)) {
        return false;
    }
    bool stale = table->schedule[point] != NO_TIME && is_stale(table, row, point);
    if (stale && table->stale_count++ == 0) {
        table->first_stale = row->line;
    }
    return true;
}

static bool is_of_instance(const PlanTable *table, const GridRow *row) {
    return strcmp(plan_text(&table->cells, row, PLAN_INSTANCE), table->instance->name) == 0;
}

static bool is_activity(const PlanTable *table, const GridRow *row) {
    return plan_text(&table->cells, row,
                     table->instance->form == FORM_TASKS ? PLAN_ID : PLAN_FROM)[0] != '\0';
}

/* Whether the table holds the plans of several instances: it has other names, and rows to spare. */
static bool holds_several(const PlanTable *table) {
    const GridRow *end = table->cells.grid->rows + table->cells.grid->row_count;
    const char *first = NULL;
    bool differ = false;
    int count = 0;
    for (const GridRow *row = table->cells.header.row + 1; row < end; row++) {
        if (is_activity(table, row)) {
            first = count++ == 0 ? plan_text(&table->cells, row, PLAN_INSTANCE) : first;
            differ |= strcmp(plan_text(&table->cells, row, PLAN_INSTANCE), first) != 0;
        }
    }
    return differ && count > table->instance->activity_count;
}

static bool counts(const PlanTable *table, const GridRow *row) {
    return is_activity(table, row) && (!table->has_several || is_of_instance(table, row));
}

typedef bool RowReader(PlanTable *table, const GridRow *row, Error *error);

/* A row without an id, such as a total or a remark, is passed over. A task that is missing for that
 * reason is reported as such. */
static bool read_rows(PlanTable *table, RowReader *read, Error *error) {
    const GridRow *end = table->cells.grid->rows + table->cells.grid->row_count;
    int count = 0;
    for (const GridRow *row = table->cells.header.row + 1; row < end; row++) {
        if (!counts(table, row)) {
            continue;
        }
        if (!read(table, row, error)) {
            return false;
        }
        count++;
    }
    return count > 0 || FAIL_AT(error, ((Place){table->cells.grid->file, 0}),
                                "the plan has no schedule of \"%.80s\"", table->instance->name);
}

/* Warns of a column that says something, where the project has no use for it. */
static void doubt_column(const PlanTable *table, PlanColumn heading, const Callbacks *callbacks) {
    const PlanCells *cells = &table->cells;
    const GridRow *end = cells->grid->rows + cells->grid->row_count;
    for (const GridRow *row = cells->header.row + 1; row < end; row++) {
        bool says_something = heading == PLAN_MODE ? plan_differs(cells, row, heading, 1)
                                                   : plan_text(cells, row, heading)[0] != '\0';
        if (counts(table, row) && says_something) {
            callbacks_warn(callbacks, plan_place(cells, row),
                           "the column %s is ignored, since the project has no %s",
                           plan_headings[heading], heading == PLAN_MODE ? "modes" : "start_date");
            return;
        }
    }
}

static bool read_grid(PlanTable *table, const Callbacks *callbacks, Error *error) {
    bool is_arcs = table->instance->form == FORM_ARCS;
    if (!plan_header_find(&table->cells.header, table->cells.grid, table->instance->form, error)) {
        return false;
    }
    table->cells.dates.header = table->cells.header.row;
    table->has_several = holds_several(table);
    if (!index_numbers(table, error) || !read_rows(table, is_arcs ? read_arc : read_task, error)) {
        return false;
    }
    if (!terms_has(&table->instance->given, TERM_START_DATE)) {
        doubt_column(table, PLAN_START_DATE, callbacks);
    }
    if (!table->instance->has_modes) {
        doubt_column(table, PLAN_MODE, callbacks);
    }
    if (is_arcs) {
        make_room_for_last_arcs(table);
    }
    bool ok = read_rows(table, count_if_stale, error);
    if (ok && table->stale_count > 0) {
        callbacks_warn(
            callbacks, (Place){table->cells.grid->file, table->first_stale},
            "the starts count; in %d row%s the finish or the duration does not fit, and is ignored",
            table->stale_count, table->stale_count == 1 ? "" : "s, the first of them here,");
    }
    return ok;
}

static bool load_grid(Grid *grid, const SideFile *file, const ReadOptions *options,
                      const Callbacks *callbacks, Error *error) {
    /* --sheet names a sheet of the instance's workbook, not of this one. */
    ReadOptions own = *options;
    own.sheet = NULL;
    GridJudge judge = plan_header_judge(&own);
    if (!file->zipped) {
        return delimited_read(grid, file->text, &judge, error);
    }
    Notes notes = {callbacks, PTHREAD_MUTEX_INITIALIZER, 0};
    Reading reading = {file->text, file->size, {file->name, 0}, &own, .notes = &notes};
    return xlsx_read(grid, &reading, &judge, error);
}

bool plan_table_read(int *schedule, Instance *instance, const SideFile *file,
                     const ReadOptions *options, const Callbacks *callbacks, Error *error) {
    Arena arena = {0};
    Grid grid = {.file = file->name, .callbacks = callbacks};
    PlanTable table = {
        .instance = instance,
        .cells = {.grid = &grid,
                  .instance = instance,
                  .dates = {.grid = &grid, .order = (DateOrder)options->date_order}},
        .line_of = ARENA_ARRAY(&arena, long, instance->points.count),
        .point_of_number = ARENA_ARRAY(&arena, int, instance->points.count),
    };
    table.schedule = schedule;
    bool ok = (!arena.failed || FAIL_MEMORY(error)) &&
              load_grid(&grid, file, options, callbacks, error) &&
              read_grid(&table, callbacks, error);
    names_release(&table.numbers);
    grid_dates_release(&table.cells.dates);
    grid_release(&grid);
    arena_release(&arena);
    return ok;
}
