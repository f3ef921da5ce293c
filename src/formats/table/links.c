/* The links of a table, from its cells to links between entries. */
#include "base/text.h"
#include "formats/sheet/words.h"
#include "formats/table/link_text.h"
#include "formats/table/summary_links.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    Table *table;
    Role role;   /* predecessors or successors */
    bool spills; /* it is the last column, so a list without quotes runs on into further cells */
    Link *links;
    int count;
    size_t capacity;
} Linker;

/* A percentage is of the predecessor's duration, as in MS Project. */
static bool read_lag(Table *table, const GridRow *row, const char *text, Role role, Link *link,
                     Error *error) {
    size_t minus = words_prefix("-|−|–", text);
    const char *amount = text + (text[0] == '+' ? 1 : minus);
    size_t length = strlen(amount);
    bool is_share = length > 0 && length < NUMBER_TEXT_SIZE && amount[length - 1] == '%';
    Span span;
    if (is_share) {
        char number[NUMBER_TEXT_SIZE];
        snprintf(number, sizeof number, "%.*s", (int)length - 1, amount);
        const Entry *predecessor = &table->entries[link->predecessor];
        if (!span_parse(&span, number, UNIT_NONE, &table->options, error) || span.has_unit ||
            isnan(predecessor->periods)) {
            return FAIL_AT(error, table_place(table, row),
                           "lag \"%.40s\" is not a percentage of a duration that \"%.40s\" has",
                           text, predecessor->id);
        }
        span.periods *= predecessor->periods / 100;
    } else if (!table_span(table, row, "lag", amount, role, &span, error)) {
        return false;
    }
    if (span.elapsed && !table_count_every_day(table, row, &link->calendar, error)) {
        return false;
    }
    return table_round(table, row, minus > 0 ? -span.periods : span.periods, &link->lag, error);
}

/* Columns of their own give the type and the lag of each link of the row that has none typed. */
static bool read_type(const Table *table, const GridRow *row, LinkType typed, LinkType *type,
                      Error *error) {
    static const char *const spelt[LINK_TYPE_COUNT] = {"finishtostart", "starttostart",
                                                       "finishtofinish", "starttofinish"};
    const char *text = table_text(table, row, ROLE_LINK_TYPE);
    if (typed != LINK_TYPE_COUNT || words_mean_none(text)) {
        *type = typed == LINK_TYPE_COUNT ? LINK_FS : typed;
        return true;
    }
    char key[HEADER_KEY_SIZE];
    header_key(text, strlen(text), key);
    for (*type = 0; *type < LINK_TYPE_COUNT; ++*type) {
        if (link_type_find(key) == *type || strcmp(key, spelt[*type]) == 0) {
            return true;
        }
    }
    return FAIL_AT(error, table_place(table, row),
                   "the link type must be FS, SS, FF or SF, not \"%.40s\"; give each link its own "
                   "as in 3SS+2,4FF",
                   text);
}

static bool add_link(Linker *linker, int entry, const TypedLink *typed, Error *error) {
    Table *table = linker->table;
    const GridRow *row = table->entries[entry].row;
    bool forward = linker->role == ROLE_PREDECESSORS;
    Link link = {forward ? typed->entry : entry,
                 forward ? entry : typed->entry,
                 LINK_FS,
                 0,
                 row->line,
                 NO_CALENDAR};
    const char *row_lag = table_text(table, row, ROLE_LAG);
    if (!read_type(table, row, typed->type, &link.type, error) ||
        (!words_mean_none(row_lag) && !read_lag(table, row, row_lag, ROLE_LAG, &link, error))) {
        return false;
    }
    if (typed->lag != NULL && link.lag != 0) {
        return FAIL_AT(error, table_place(table, row),
                       "a link has the lag \"%.40s\", and the lag column has \"%.40s\"; keep one",
                       typed->lag, row_lag);
    }
    if (typed->lag != NULL && !read_lag(table, row, typed->lag, linker->role, &link, error)) {
        return false;
    }
    if (linker->count == MOST_LINKS) {
        return FAIL_AT(error, table_place(table, row), "more than the limit of %d links",
                       MOST_LINKS);
    }
    if (!ARRAY_RESERVE(linker->links, linker->capacity, linker->count + 1)) {
        return FAIL_MEMORY(error);
    }
    linker->links[linker->count++] = link;
    return true;
}

static bool refuse_item(const Linker *linker, const GridRow *row, Error *error) {
    const Table *table = linker->table;
    Error why = *error;
    return FAIL_AT(error, table_place(table, row), "unknown %s %s (ids are read from \"%.40s\")",
                   linker->role == ROLE_PREDECESSORS ? "predecessor" : "successor", why.message,
                   table_text(table, table->header.row, ROLE_ID));
}

/* A list as Python prints it, "[1, 2]", is read without its brackets. */
static char *copy_list(Table *table, const char *cell) {
    char *copy = arena_copy_text(&table->arena, cell);
    size_t length = strlen(cell);
    if (copy != NULL && !table->exact && copy[0] == '[' && copy[length - 1] == ']') {
        copy[length - 1] = '\0';
        return copy + 1;
    }
    return copy;
}

static bool read_cell(Linker *linker, int entry, const char *cell, Error *error) {
    Table *table = linker->table;
    const GridRow *row = table->entries[entry].row;
    TypedLink typed = {names_find(&table->ids, cell), LINK_TYPE_COUNT, NULL};
    if (typed.entry >= 0 && !(table->exact && cell[0] == '"')) {
        return add_link(linker, entry, &typed, error);
    }
    bool is_stray_zero = words_include("0|0.0", cell) && names_find(&table->ids, "0") < 0 &&
                         names_find(&table->ids, "0.0") < 0;
    if (is_stray_zero && table_first(table, WARN_ZERO_LINK)) {
        notes_warn(table->reading->notes, table_place(table, row),
                   "no task has the id 0, so a link to 0 is read as none");
    }
    if (words_mean_none(cell) || is_stray_zero) {
        return true;
    }
    LinkText text = {.rest = copy_list(table, cell), .ids = &table->ids};
    bool ok = text.rest != NULL || FAIL_MEMORY(error);
    while (ok) {
        if (!link_text_next(&text, &typed, error)) {
            return refuse_item(linker, row, error);
        }
        if (typed.entry < 0) {
            break;
        }
        ok = add_link(linker, entry, &typed, error);
    }
    return ok;
}

/* One name is for each link of the row, from `first` on. Several are for one link each. An elapsed
 * lag keeps its calendar. */
static bool read_calendars(Linker *linker, const GridRow *row, int first, Error *error) {
    Table *table = linker->table;
    const char *cell = table_text(table, row, ROLE_LINK_CALENDAR);
    if (cell[0] == '\0' || first == linker->count) {
        return true;
    }
    char *rest = arena_copy_text(&table->arena, cell);
    bool ok = rest != NULL || FAIL_MEMORY(error);
    const char *name = "";
    int names = 0;
    for (Link *link = linker->links + first; ok && link < linker->links + linker->count; link++) {
        if (rest != NULL) {
            name = link_text_cut_name(&rest);
            names++;
        }
        ok = link->calendar != NO_CALENDAR ||
             table_name_calendar(table, row, name, &link->calendar, error);
    }
    return ok && ((rest == NULL && (names == 1 || names == linker->count - first)) ||
                  FAIL_AT(error, table_place(table, row),
                          "link_calendar \"%.80s\" must name one calendar, or one for each of the "
                          "row's %d links",
                          cell, linker->count - first));
}

static bool read_row(Linker *linker, int entry, Error *error) {
    const Table *table = linker->table;
    const GridRow *row = table->entries[entry].row;
    int first = linker->count;
    bool ok = read_cell(linker, entry, table_text(table, row, linker->role), error);
    for (int i = 0; ok && linker->spills && i < row->cell_count; i++) {
        const Cell *cell = &grid_cells(table->grid, row)[i];
        if (cell->column > table->header.columns[linker->role]) {
            ok = read_cell(linker, entry, cell->text, error);
        }
    }
    return ok && read_calendars(linker, row, first, error);
}

/* A lag counts on its predecessor's calendar, which for an elapsed task is none that the user
 * chose. */
static void doubt_lags(const Linker *linker) {
    const Table *table = linker->table;
    for (int k = 0; k < linker->count; k++) {
        const Link *link = &linker->links[k];
        const Entry *predecessor = &table->entries[link->predecessor];
        if (predecessor->elapsed && !predecessor->is_summary && link->lag != 0 &&
            link->calendar == NO_CALENDAR) {
            notes_warn(table->reading->notes, instance_place(table->instance, link->line),
                       "a lag from a task in elapsed time, such as \"%.40s\", counts every day "
                       "too; a column link_calendar can name another calendar",
                       predecessor->id);
            return;
        }
    }
}

bool table_read_links(Table *table, Error *error) {
    if (table->form == FORM_ARCS) {
        return true;
    }
    /* Where a table has both, each says the same. */
    bool backward = !table_uses(table, ROLE_PREDECESSORS) && table_uses(table, ROLE_SUCCESSORS);
    Linker linker = {.table = table, .role = backward ? ROLE_SUCCESSORS : ROLE_PREDECESSORS};
    linker.spills = table->header.columns[linker.role] == table->header.last_column;
    bool ok = true;
    for (int entry = 0; ok && entry < table->count; entry++) {
        ok = read_row(&linker, entry, error);
    }
    ok = ok && summary_links_add(table, linker.links, linker.count, error);
    if (ok) {
        doubt_lags(&linker);
    }
    free(linker.links);
    return ok;
}
