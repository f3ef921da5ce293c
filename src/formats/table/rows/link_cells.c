/* From the cells of links, their types and their lags to links between entries. */
#include "base/text.h"
#include "formats/sheet/csv_writer.h"
#include "formats/sheet/words.h"
#include "formats/table/columns/link_survey.h"
#include "formats/table/columns/times.h"
#include "formats/table/rows/steps.h"

#include <string.h>

/* One row's links in one column. */
typedef struct {
    Table *table;
    const LinkColumn *source;
    LinkStyle style;
    const GridRow *row; /* in the source's own sheet */
    int entry;
    int first; /* of its links */
} LinkRow;

static Place place_of(const LinkRow *own) {
    return (Place){own->source->header->grid->file, own->row->line};
}

static const Cell *cell_at(const LinkRow *own, int column) {
    return grid_cell(own->source->header->grid, own->row, column);
}

static const char *title_at(const LinkRow *own, int column) {
    return own->source->header->all[column].title;
}

/* A bare lag is in the unit of the durations, unless its own header or row has one. */
static bool find_measure(const LinkRow *own, int column, Measure *measure, Error *error) {
    const Table *table = own->table;
    *measure = own->source->header->all[column].meaning.measure;
    if (measure->unit == UNIT_NONE &&
        !table_row_measure(table, table->entries[own->entry].row, measure, error)) {
        return false;
    }
    return table_read_unit(table, cell_at(own, own->source->lag_unit)->text, place_of(own), measure,
                           error);
}

/* A percentage is of the predecessor's duration, as in MS Project. */
static bool read_share(const LinkRow *own, const TimeText *time, EntryLink *link, Error *error) {
    char number[NUMBER_TEXT_SIZE];
    snprintf(number, sizeof number, "%.*s", (int)strlen(time->text) - 1, time->text);
    TimeStyle style = {.options = own->table->options};
    Span span;
    if (!span_parse(&span, number, &style, error) || span.has_unit) {
        return FAIL_AT(error, time->place, "lag \"%.40s\" is not a percentage", time->text);
    }
    link->lag = span.periods;
    link->is_share = true;
    return true;
}

static bool read_lag(const LinkRow *own, TimeText time, int column, EntryLink *link, Error *error) {
    size_t minus = words_prefix("-|−|–", time.text);
    bool is_lead = own->source->header->all[column].meaning.hint == HINT_LEAD;
    time.what = "lag";
    time.place = place_of(own);
    time.text += time.text[0] == '+' ? 1 : minus;
    size_t length = strlen(time.text);
    Span span = {0};
    if (length > 0 && length < NUMBER_TEXT_SIZE && time.text[length - 1] == '%') {
        if (!read_share(own, &time, link, error)) {
            return false;
        }
    } else if (find_measure(own, column, &time.bare, error) &&
               table_span(own->table, &time, &span, error)) {
        link->lag = span.periods;
    } else {
        return false;
    }
    link->lag = minus > 0 || is_lead ? -link->lag : link->lag;
    link->is_elapsed = span.elapsed;
    return true;
}

static bool add_link(LinkRow *own, const TypedLink *typed, Error *error) {
    Table *table = own->table;
    const Meaning *meaning = &own->source->header->all[own->source->links].meaning;
    bool is_backward = own->source->lists_successors;
    LinkType type =
        typed->type == LINK_TYPE_COUNT && meaning->has_link_type ? meaning->link_type : typed->type;
    EntryLink link = {
        .predecessor = is_backward ? own->entry : typed->entry,
        .successor = is_backward ? typed->entry : own->entry,
        .type = type,
        .source = own->source,
        .is_bare = type == LINK_TYPE_COUNT && typed->lag == NULL,
    };
    if (typed->lag != NULL &&
        !read_lag(own, (TimeText){.text = typed->lag}, own->source->links, &link, error)) {
        return false;
    }
    /* Successors and details repeat each link. */
    if (table->link_count == (table->link_column_count > 1 ? 2 : 1) * MOST_LINKS) {
        return FAIL_AT(error, place_of(own), "more than the limit of %d links", MOST_LINKS);
    }
    if (!ARRAY_RESERVE(table->links, table->link_capacity, table->link_count + 1)) {
        return FAIL_MEMORY(error);
    }
    table->links[table->link_count++] = link;
    return true;
}

/* As "1,2" becomes 1.2 or a date, and "94,100" becomes 94100. */
static bool may_be_mangled(const Cell *cell) {
    enum { DIGITS_OF_A_THOUSAND = 4 };
    size_t length = strspn(cell->text, "0123456789.");
    return cell->text[length] == '\0' &&
           (strchr(cell->text, '.') != NULL || (cell->is_number && length >= DIGITS_OF_A_THOUSAND));
}

/* Fails unless the column only repeats another. */
static bool refuse_cell(LinkRow *own, const Cell *cell, Error *error) {
    Table *table = own->table;
    const LinkColumn *source = own->source;
    Error why = *error;
    (void)FAIL_AT(error, place_of(own), "unknown %s %s (in \"%.40s\"; ",
                  source->lists_successors ? "successor" : "predecessor", why.message,
                  title_at(own, source->links));
    if (table_has(table, ROLE_ID)) {
        error_append(error, "ids are read from \"%.40s\", and ", table_title(table, ROLE_ID));
    }
    error_append(error, "--column 'id=HEADER' names their column)");
    if (may_be_mangled(cell)) {
        error_append(error, "; a spreadsheet makes a number or a date of a list such as 1,2, so "
                            "format the cell as text and type it again");
    }
    if (!source->is_strict && table_first(table, WARN_NO_LINK)) {
        notes_warn(table->reading->notes, place_of(own),
                   "\"%.40s\" in \"%.40s\" is no link to a task of the table, and is ignored",
                   cell->text, title_at(own, source->links));
    }
    return !source->is_strict;
}

static void warn_of_guesses(const LinkRow *own, const Cell *cell, const LinkText *text) {
    Notes *notes = own->table->reading->notes;
    if (text->is_stray_zero && table_first(own->table, WARN_ZERO_LINK)) {
        notes_warn(notes, place_of(own), "no task has the id 0, so a link to 0 is read as none");
    }
    if (text->joins_letters && table_first(own->table, WARN_JOINED)) {
        notes_warn(notes, place_of(own),
                   "\"%.40s\" is read as a link for each letter; commas would make that sure",
                   cell->text);
    }
}

static bool read_list(LinkRow *own, const Cell *cell, Error *error) {
    LinkText text;
    TypedLink typed;
    if (!table_begin_links(own->table, csv_unguard(cell->text), &own->style, &text, error)) {
        return false;
    }
    while (link_text_next(&text, &typed, error)) {
        if (typed.entry < 0) {
            warn_of_guesses(own, cell, &text);
            return true;
        }
        if (!add_link(own, &typed, error)) {
            return false;
        }
    }
    return refuse_cell(own, cell, error);
}

static bool give_lag(const LinkRow *own, TimeText item, int column, EntryLink *link, Error *error) {
    EntryLink typed = *link;
    link->is_share = false;
    if (!read_lag(own, item, column, link, error)) {
        return false;
    }
    if (link->lag == 0) {
        *link = typed;
        return true;
    }
    link->is_bare = false;
    return typed.lag == 0 || (typed.lag == link->lag && typed.is_share == link->is_share) ||
           FAIL_AT(error, place_of(own),
                   "a link has a lag of its own, and \"%.40s\" has \"%.40s\"; keep one",
                   title_at(own, column), item.text);
}

static bool give_type(const LinkRow *own, TimeText item, int column, EntryLink *link,
                      Error *error) {
    const char *lag = NULL;
    if (link->type != LINK_TYPE_COUNT) {
        return true;
    }
    link->type = link_type_with_lag(item.text, own->style.language, &lag);
    link->is_bare = false;
    if (link->type == LINK_TYPE_COUNT) {
        return FAIL_AT(
            error, place_of(own),
            "the link type in \"%.40s\" must be FS, SS, FF or SF, not \"%.40s\"; give "
            "each link its own as in 3SS+2,4FF, or leave the column out with --column link_type=",
            title_at(own, column), item.text);
    }
    return lag == NULL || give_lag(own, (TimeText){.text = lag}, column, link, error);
}

static int count_items(const char *text, char separator) {
    int count = 1;
    for (text = strchr(text, separator); text != NULL; text = strchr(text + 1, separator)) {
        count++;
    }
    return count;
}

/* What parts a cell into one item for each link of the row, or 0 where it has one for all. A comma
 * does so only where it parts the links too, and is not named as the decimal mark. */
static char separator_of(const LinkRow *own, const char *text, bool is_lag) {
    const char *links = cell_at(own, own->source->links)->text;
    if (own->table->link_count - own->first < 2) {
        return 0;
    }
    const char *sure = strpbrk(text, ";|\n");
    if (sure != NULL) {
        return *sure;
    }
    bool is_decimal = is_lag && (own->table->options.decimal == DECIMAL_COMMA ||
                                 (strchr(links, ';') != NULL && strstr(text, ", ") == NULL));
    return strchr(text, ',') != NULL && !is_decimal ? ',' : 0;
}

static bool check_list(const LinkRow *own, int column, char separator, Error *error) {
    Table *table = own->table;
    const Cell *cell = cell_at(own, column);
    int count = table->link_count - own->first;
    if (separator != 0 && count_items(cell->text, separator) != count) {
        return FAIL_AT(
            error, place_of(own),
            "\"%.40s\" in \"%.40s\" must be one for all, or one for each of the row's %d "
            "links; write a fraction with a point",
            cell->text, title_at(own, column), count);
    }
    bool is_numeric = column == own->source->lag && count == 2 &&
                      cell->text[strspn(cell->text, "0123456789,.")] == '\0';
    bool is_fraction = cell->is_number && strchr(cell->text, '.') != NULL &&
                       grid_format(own->source->header->grid, cell)->shows == SHOWS_NUMBER;
    if (is_numeric && (is_fraction || strchr(cell->text, ',') != NULL) &&
        table_first(table, WARN_LAG_LIST)) {
        notes_warn(table->reading->notes, place_of(own),
                   "the lag \"%.40s\" is read as %s; a lag after each id, as in 3FS+2, is sure",
                   cell->text,
                   separator != 0 ? "one for each link" : "one fraction for both links");
    }
    return true;
}

/* Reads a column of types or of lags, which has one for all links of the row, or one for each. */
static bool read_companion(LinkRow *own, int column, Error *error) {
    Table *table = own->table;
    bool is_lag = column == own->source->lag;
    const Cell *cell = cell_at(own, column);
    char shown[SHOWN_TIME_SIZE];
    TimeText item = {.what = "lag", .text = cell->text, .place = place_of(own)};
    if (words_mean_none(cell->text) || table->link_count == own->first) {
        return true;
    }
    if (is_lag && !table_show_time(table, own->source->header->grid, cell, &item, shown, error)) {
        return false;
    }
    const char separator[] = {separator_of(own, item.text, is_lag), '\0'};
    char *rest = separator[0] == 0 ? NULL : arena_copy_text(&table->arena, item.text);
    bool ok = (!table->arena.failed || FAIL_MEMORY(error)) &&
              check_list(own, column, separator[0], error);
    for (int k = own->first; ok && k < table->link_count; k++) {
        item.text = rest == NULL ? item.text : words_trim(strsep(&rest, separator));
        ok = words_mean_none(item.text) ||
             (is_lag ? give_lag : give_type)(own, item, column, &table->links[k], error);
    }
    return ok;
}

static void doubt_lone_lag(const LinkRow *own) {
    const char *text = cell_at(own, own->source->lag)->text;
    bool is_shared = own->table->link_column_count > 1 && own->source != own->table->link_columns;
    if (own->table->link_count == own->first && !is_shared && strpbrk(text, "123456789") != NULL &&
        table_first(own->table, WARN_LONE_LAG)) {
        notes_warn(own->table->reading->notes, place_of(own),
                   "the lag \"%.40s\" has no link in its row, and is ignored", text);
    }
}

/* In the last column, a list without quotes runs on into further cells. */
static bool read_row(LinkRow *own, Error *error) {
    const LinkColumn *source = own->source;
    const Header *header = source->header;
    bool spills = source->links == header->last_column && source->rank == 0;
    own->first = own->table->link_count;
    bool ok = read_list(own, cell_at(own, source->links), error);
    for (int i = 0; ok && spills && i < own->row->cell_count; i++) {
        const Cell *cell = &grid_cells(header->grid, own->row)[i];
        if (cell->column > source->links && !header->all[cell->column].is_dismissed) {
            header->all[cell->column].further_role = header->all[source->links].further_role;
            ok = read_list(own, cell, error);
        }
    }
    doubt_lone_lag(own);
    return ok && read_companion(own, source->type, error) &&
           read_companion(own, source->lag, error);
}

static int successor_column(const Header *sheet) {
    static const Role roles[] = {ROLE_SUCCESSORS, ROLE_ID, ROLE_TASK};
    for (size_t k = 0; header_has(sheet, ROLE_PREDECESSORS) && k < COUNT_OF(roles); k++) {
        if (header_has(sheet, roles[k])) {
            return sheet->columns[roles[k]];
        }
    }
    return sheet->columns[ROLE_TO];
}

static bool read_sheet(LinkRow *own, Error *error) {
    const Header *sheet = own->source->header;
    int column = successor_column(sheet);
    bool ok = true;
    for (own->row = sheet->body; ok && own->row < sheet->grid->rows + sheet->grid->row_count;
         own->row++) {
        const Cell *cell = cell_at(own, column);
        own->entry = names_find(&own->table->ids, csv_unguard(cell->text));
        if (own->entry >= 0) {
            ok = read_row(own, error);
        } else if (!words_mean_none(cell_at(own, own->source->links)->text)) {
            (void)FAIL_AT(error, place_of(own), "\"%.80s\" in \"%.40s\" is not a task's id",
                          cell->text, title_at(own, column));
            ok = !own->source->is_strict;
            if (ok && table_first(own->table, WARN_NO_LINK)) {
                notes_warn(own->table->reading->notes, (Place){0}, "%s, so that link is ignored",
                           error->message);
            }
        }
    }
    return ok;
}

static bool read_column(LinkRow *own, Error *error) {
    bool ok = true;
    for (own->entry = 0; ok && own->entry < own->table->count; own->entry++) {
        own->row = own->table->entries[own->entry].row;
        ok = read_row(own, error);
    }
    return ok;
}

bool table_read_links(Table *table, Error *error) {
    LinkRow own = {.table = table, .style = table_link_style(table, &table->ids)};
    bool ok = true;
    for (int k = 0; ok && k < table->link_column_count; k++) {
        own.source = &table->link_columns[k];
        ok = (own.source->header == &table->header ? read_column : read_sheet)(&own, error);
    }
    for (int k = 0; k < table->link_count; k++) {
        EntryLink *link = &table->links[k];
        link->type = link->type == LINK_TYPE_COUNT ? LINK_FS : link->type;
    }
    return ok;
}
