/* A task table on its way from a grid to an instance. reader.c has the order of the steps. */
#ifndef MAXNPV_FORMATS_TABLE_COLUMNS_TABLE_H
#define MAXNPV_FORMATS_TABLE_COLUMNS_TABLE_H

#include "formats/input/reading.h"
#include "formats/sheet/dates.h"
#include "formats/table/columns/columns.h"
#include "formats/table/words/link_text.h"
#include "formats/table/words/setting.h"

enum { NO_ENTRY = -1, NO_LINK = -1 };

/* What a row is. Only a task, or an arc, becomes an activity. */
typedef enum {
    ROW_TASK,
    ROW_SUMMARY,
    ROW_TOTAL,
    ROW_REMARK, /* a heading, a note, or a spacer */
    ROW_OF_OTHER_TABLE,
    ROW_USE_COUNT
} RowUse;

/* A row that may be a task or an arc; or a further mode of a task. */
typedef struct {
    const GridRow *row;
    const char *id;
    RowUse use;
    double periods; /* of the duration before rounding; NaN where it is blank */
    bool elapsed;   /* the duration counts every day */
    double cost;
    double value;
    double start;     /* as early as its links allow */
    int first_link;   /* of those into it, or NO_LINK */
    bool is_linked;   /* either way */
    bool is_unproven; /* as a summary: it may as well be a task that lacks its duration */
    int parent;       /* entries, or NO_ENTRY */
    int first_child;
    int next_sibling;
    int depth;
    int task;          /* its number in the instance */
    int first_further; /* of its further modes */
    int further_count;
} Entry;

static inline bool entry_is_task(const Entry *entry) {
    return entry->use == ROW_TASK;
}

/* A column of links, with the columns that give their types and lags, or NO_COLUMN. */
typedef struct {
    const Header *header;
    int links;
    int type;
    int lag;
    int lag_unit;
    bool lists_successors;
    bool is_detailed; /* repeats the links of another, with what that leaves unsaid */
    bool is_strict;   /* a cell that is no link is an error */
    int rank;         /* 0 for the table's own list of links, which may take several columns */
} LinkColumn;

/* A link between entries, as a cell gives it. */
typedef struct {
    int predecessor;
    int successor;
    LinkType type;
    int next; /* into the same successor, or NO_LINK */
    double lag;
    const LinkColumn *source;
    bool is_bare;  /* neither a type nor a lag is given */
    bool is_share; /* the lag is a percentage of the predecessor's duration */
    bool is_elapsed;
    bool is_dropped; /* since another column says the same */
} EntryLink;

/* Each is said once for a table. */
typedef enum {
    WARN_ROUNDED,
    WARN_ELAPSED,
    WARN_LABEL,
    WARN_TOTAL,
    WARN_REMARK,
    WARN_IDLE,
    WARN_ZERO_LINK,
    WARN_JOINED,
    WARN_NO_LINK,
    WARN_FURTHER_LINK,
    WARN_LAG_LIST,
    WARN_LONE_LAG,
    WARN_SUMMARY_BY_SUM,
    WARN_SUMMARY_COST,
    WARN_SUMMARY_LINK,
    WARN_INACTIVE,
    WARN_LATE,
    WARN_MODE
} Warning;

enum { MOST_NOTED_LINES = 3, MOST_LINK_COLUMNS = 64 };

typedef struct {
    int count;
    long lines[MOST_NOTED_LINES]; /* the first, in order */
} Omitted;

typedef struct {
    const Grid *grid;
    Reading *reading;
    Instance *instance;
    Header header;
    const Header *link_sheet; /* a workbook's sheet of links, or NULL */
    ReadOptions options;      /* with the decimal mark that the table itself states */
    DecimalMark money_mark;   /* that its amounts show */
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
    LinkColumn link_columns[MOST_LINK_COLUMNS];
    int link_column_count;
    EntryLink *links;
    int link_count;
    size_t link_capacity;
    bool is_by_estimates;      /* the likely one of three is its only duration */
    bool has_typed_units;      /* in its durations */
    bool has_summaries_by_sum; /* which nothing else marks, so that some may be missed */
    Omitted omitted[ROW_USE_COUNT];
    unsigned warned;
    Buffer scratch;
    Arena arena;
} Table;

static inline bool table_has(const Table *table, Role role) {
    return header_has(&table->header, role);
}

static inline const char *table_title(const Table *table, Role role) {
    return header_title(&table->header, role);
}

/* That of the entry in whose cell the link stands. */
static inline const GridRow *table_link_row(const Table *table, const EntryLink *link) {
    return table->entries[link->source->lists_successors ? link->predecessor : link->successor].row;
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

/* These are empty where the table has no such column. */
const Cell *table_role_cell(const Table *table, const GridRow *row, Role role);
const char *table_text(const Table *table, const GridRow *row, Role role);
const char *table_entry_text(const Table *table, int entry, int column);

static inline bool table_is_blank(const Table *table, const GridRow *row, Role role) {
    return table_text(table, row, role)[0] == '\0';
}

/* Its cost and value are blank, or 0 as the formulas of a spare row give. */
bool table_lacks_money(const Table *table, const GridRow *row);
/* Whether some entry has anything in that column. */
bool table_uses(const Table *table, Role role);
/* The name of an entry, or else its id. */
const char *table_label(const Table *table, const Entry *entry);

/* Lists each column's filled cells, once the entries are known. */
bool table_index_columns(Table *table, Error *error);

typedef bool CellTest(const Table *table, const char *text);
/* How many of a column's filled cells pass. */
int table_count_cells(const Table *table, int column, CellTest *test);
/* Whether it has filled cells, and all of them pass. */
bool table_all_cells(const Table *table, int column, CellTest *test);

Place table_place(const Table *table, const GridRow *row);
/* Makes a failure that has no place a fault of that row, and returns false. */
bool table_refuse(const Table *table, const GridRow *row, Error *error);
/* True the first time for that warning. */
bool table_first(Table *table, Warning warning);
#define TABLE_WARN(table, row, ...)                                                                \
    notes_warn((table)->reading->notes, table_place(table, row), __VA_ARGS__)

/* Counts a row that is no task, for the note of what was read. */
void table_omit(Table *table, const GridRow *row, RowUse use);

void table_finish(Table *table);

#endif
