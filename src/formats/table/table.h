/* A task table on its way from a grid to an instance. Each step has a file of its own. */
#ifndef MAXNPV_FORMATS_TABLE_TABLE_H
#define MAXNPV_FORMATS_TABLE_TABLE_H

#include "formats/input/reading.h"
#include "formats/sheet/dates.h"
#include "formats/table/header.h"
#include "formats/table/setting.h"

enum { NO_ENTRY = -1 };

/* A row that is a task, an arc or a summary; or a further mode of a task. */
typedef struct {
    const GridRow *row;
    const char *id;
    double periods; /* of the duration before rounding; NaN where it is blank */
    bool elapsed;   /* the duration counts every day */
    double cost;
    double value;
    int parent; /* entries, or NO_ENTRY */
    int first_child;
    int next_sibling;
    int depth;
    bool is_summary;
    int task;          /* its number in the instance, unless it is a summary */
    int first_further; /* of its further modes */
    int further_count;
} Entry;

/* Each is said once for a table. */
typedef enum {
    WARN_ROUNDED,
    WARN_ELAPSED,
    WARN_TOTAL,
    WARN_REMARK,
    WARN_ZERO_LINK,
    WARN_SUMMARY_COST,
    WARN_SUMMARY_LINK,
    WARN_CODES,
    WARN_INACTIVE,
    WARN_MODE
} Warning;

typedef struct {
    const Grid *grid;
    Reading *reading;
    Instance *instance;
    Header header;
    ReadOptions options; /* with the decimal mark that the table itself states */
    Form form;
    bool exact;        /* written by table_write, so that nothing needs guessing */
    Setting *settings; /* by column, up to the last that has a header */
    GridDates dates;
    Entry *entries;
    int count;
    Entry *further; /* the rows of further modes */
    int further_count;
    int mode_column;
    const char **demands; /* by column, its resource or NULL; NULL without such columns */
    Activity *sites;      /* by entry, its calendar and bounds; NULL without such columns */
    Names ids;            /* numbered as the entries are */
    unsigned warned;
    Arena arena;
} Table;

static inline bool table_has(const Table *table, Role role) {
    return table->header.columns[role] != NO_COLUMN;
}

static inline bool table_is_setting(const Table *table, const Cell *cell) {
    return cell->column <= table->header.last_column &&
           table->settings[cell->column].kind != SETTING_NONE;
}

/* The terms whose start date holds for the table, if it has one. */
const Terms *table_dating(const Table *table);

static inline bool table_is_dated(const Table *table) {
    return terms_has(table_dating(table), TERM_START_DATE);
}

/* Empty where the table has no such column. */
const char *table_text(const Table *table, const GridRow *row, Role role);
/* Whether some entry has anything in that column. */
bool table_uses(const Table *table, Role role);
Place table_place(const Table *table, const GridRow *row);
/* Makes a failure that has no place a fault of that row, and returns false. */
bool table_refuse(const Table *table, const GridRow *row, Error *error);
/* True the first time for that warning. */
bool table_first(Table *table, Warning warning);

/* Reads a duration or a lag, which the error calls `what`. With a start date, elapsed time stays in
 * calendar days, and only then is `span->elapsed` set. */
bool table_span(Table *table, const GridRow *row, const char *what, const char *text, Role role,
                Span *span, Error *error);
/* Sets the calendar of a task or a link to one that counts every day. */
bool table_count_every_day(Table *table, const GridRow *row, int *calendar, Error *error);
/* Rounds a time up to whole periods. */
bool table_round(Table *table, const GridRow *row, double periods, int *whole, Error *error);

/* Both change nothing where the cell says "none". */
bool table_read_bound(Table *table, const GridRow *row, Role role, Activity *task, Error *error);
bool table_name_calendar(Table *table, const GridRow *row, const char *name, int *calendar,
                         Error *error);

/* Sets an entry's periods, and whether they are elapsed time. */
bool table_read_duration(Table *table, Entry *entry, Error *error);

/* Reads a cell of a resource's limit. `is_first` tells the first of its column from the others. */
bool table_read_limit(Table *table, const GridRow *row, const Cell *cell, bool is_first,
                      Error *error);
/* Gives a row's demands to the last mode of the entry's task. */
bool table_read_demands(Table *table, const Entry *entry, const GridRow *row, Error *error);

/* The column headed "mode", or NO_COLUMN. */
int table_find_mode_column(const Table *table);
/* Where the row is the next mode of the last entry, adds it to that and returns true. */
bool table_take_further_mode(Table *table, const GridRow *row);
/* Gives an entry's task, once it is added, its modes and their demands. */
bool table_read_modes(Table *table, const Entry *entry, Error *error);

/* The steps, in their order. */
bool table_read_settings(Table *table, Error *error);
bool table_find_demands(Table *table, Error *error);
bool table_collect_rows(Table *table, Error *error);
bool table_read_money(Table *table, Error *error);
bool table_name_rows(Table *table, Error *error);
bool table_read_outline(Table *table, Error *error);
bool table_admit_site_columns(Table *table, Error *error);
bool table_read_sites(Table *table, Error *error);
bool table_read_links(Table *table, Error *error);
bool table_complete_money(Table *table, Error *error);
/* Warns of a likely summary in a table that marks none. */
void table_doubt_summaries(const Table *table);
/* Warns of a calendar that is defined and not used, as where a header misspells its name. */
void table_doubt_calendars(const Table *table);

#endif
