#include "formats/plan_header.h"

#include <ctype.h>

const char *const plan_headings[PLAN_COLUMN_COUNT] = {
    "instance", "id",         "from",        "to",   "duration",      "start",
    "finish",   "start_date", "finish_date", "mode", "chosen_payment"};

/* In any case, and with a space for an underscore. */
static bool is_heading(const char *heading, const char *text) {
    for (; *heading != '\0'; heading++, text++) {
        if (tolower((unsigned char)*text) != *heading && !(*heading == '_' && *text == ' ')) {
            return false;
        }
    }
    return *text == '\0';
}

static PlanHeader read_header(const Grid *grid, const GridRow *row) {
    PlanHeader header = {.row = row};
    const Cell *cells = grid_cells(grid, row);
    for (PlanColumn heading = 0; heading < PLAN_COLUMN_COUNT; heading++) {
        header.columns[heading] = NOT_IN_PLAN;
        for (int k = 0; k < row->cell_count; k++) {
            if (is_heading(plan_headings[heading], cells[k].text)) {
                header.repeated = header.columns[heading] != NOT_IN_PLAN ? plan_headings[heading]
                                                                         : header.repeated;
                header.columns[heading] = cells[k].column;
                header.found++;
            }
        }
    }
    return header;
}

static PlanHeader find_header(const Grid *grid) {
    for (size_t i = 0; i < grid->row_count && i <= MOST_TITLE_ROWS; i++) {
        PlanHeader header = read_header(grid, &grid->rows[i]);
        bool has_start = header.columns[PLAN_START] != NOT_IN_PLAN ||
                         header.columns[PLAN_START_DATE] != NOT_IN_PLAN;
        if (has_start && header.found > 1) {
            return header;
        }
    }
    return (PlanHeader){0};
}

static int score_header(const Grid *grid, const ReadOptions *options) {
    (void)options;
    return find_header(grid).found;
}

static bool has_header(const Grid *grid, const ReadOptions *options) {
    return score_header(grid, options) > 0;
}

GridJudge plan_header_judge(const ReadOptions *options) {
    return (GridJudge){options, score_header, has_header};
}

static bool suits(const PlanHeader *header, Form form) {
    const int *columns = header->columns;
    if (form == FORM_TASKS) {
        return columns[PLAN_ID] != NOT_IN_PLAN;
    }
    return columns[PLAN_FROM] != NOT_IN_PLAN && columns[PLAN_TO] != NOT_IN_PLAN &&
           columns[PLAN_START] != NOT_IN_PLAN && columns[PLAN_FINISH] != NOT_IN_PLAN;
}

bool plan_header_find(PlanHeader *header, const Grid *grid, Form form, Error *error) {
    *header = find_header(grid);
    Place place = {grid->file, header->row == NULL ? 0 : header->row->line};
    if (header->row == NULL || !suits(header, form)) {
        return FAIL_AT(error, place,
                       "a schedule is a JSON object, or a table with the columns %s, as solve "
                       "--format plan writes it",
                       form == FORM_ARCS ? "from, to, start and finish"
                                         : "id and start or start_date");
    }
    return header->repeated == NULL ||
           FAIL_AT(error, place, "two columns are called %s; rename the one that does not count",
                   header->repeated);
}
