/* The tables of an XER file that bear on a plan, and their cells by the names of their fields. */
#ifndef MAXNPV_FORMATS_PLANNER_XER_TABLES_H
#define MAXNPV_FORMATS_PLANNER_XER_TABLES_H

#include "base/error.h"
#include "base/names.h"
#include "formats/planner/instant.h"

typedef enum {
    XER_PROJECT,
    XER_SCHEDOPTIONS,
    XER_CALENDAR,
    XER_PROJWBS,
    XER_TASK,
    XER_TASKPRED,
    XER_TASKRSRC,
    XER_PROJCOST,
    XER_RSRC,
    XER_RSRCRATE,
    XER_PROJFUND,
    XER_TABLE_COUNT
} XerTableId;

typedef struct XerTable XerTable;

typedef struct {
    const XerTable *table;
    const char *cells; /* after the line's mark; each ends with a zero byte */
    int cell_count;
    size_t from; /* in the file: the same cells, without the line's end */
    size_t to;
    long line;
} XerRow;

struct XerTable {
    const char *file;
    XerRow header; /* `cells` is NULL where the file has no such table */
    Names fields;
    XerRow *rows;
    int count;
    size_t capacity;
    Names keys; /* of the rows, where the table has a key */
};

typedef struct {
    XerTable of[XER_TABLE_COUNT];
    char *copy;
} XerTables;

/* The tables may not move afterwards. Release them on failure too. */
bool xer_tables_parse(XerTables *tables, const char *text, size_t size, const char *file,
                      Error *error);
void xer_tables_release(XerTables *tables);

/* The row with that key, such as a task_id; or NULL. */
const XerRow *xer_find(const XerTable *table, const char *key);

static inline int xer_row_number(const XerRow *row) {
    return (int)(row - row->table->rows);
}

static inline Place xer_place(const XerRow *row) {
    return (Place){row->table->file, row->line};
}

/* The cell's bytes. They are "" where the row is NULL or has no such field. */
const char *xer_cell(const XerRow *row, const char *field);
bool xer_is(const XerRow *row, const char *field, const char *text);

/* An empty cell is 0, or NO_INSTANT. */
bool xer_number(const XerRow *row, const char *field, double *number, Error *error);
bool xer_instant(const XerRow *row, const char *field, Instant *instant, Error *error);
/* The cell's position among `choices`, which end with NULL. */
bool xer_choice(const XerRow *row, const char *field, const char *const *choices, int *choice,
                Error *error);

#endif
