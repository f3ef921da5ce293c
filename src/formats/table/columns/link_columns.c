/* Which columns list links, and which give their types and lags. */
#include "base/text.h"
#include "formats/sheet/words.h"
#include "formats/table/columns/link_survey.h"
#include "formats/table/columns/steps.h"
#include "formats/table/columns/times.h"

#include <string.h>

typedef struct {
    int items[MOST_LINK_COLUMNS];
    int count;
} ColumnList;

static void list_add(ColumnList *list, int column) {
    if (list->count < MOST_LINK_COLUMNS) {
        list->items[list->count++] = column;
    }
}

static bool add_column(Table *table, int column, Role role, int rank, bool is_strict,
                       Error *error) {
    Header *header = &table->header;
    /* One place is kept for a sheet of links. */
    if (table->link_column_count == MOST_LINK_COLUMNS - 1) {
        return FAIL_AT(error, header_place(header), "more than the limit of %d columns of links",
                       MOST_LINK_COLUMNS - 1);
    }
    header->all[column].further_role = role;
    table->link_columns[table->link_column_count++] = (LinkColumn){
        .header = header,
        .links = column,
        .type = NO_COLUMN,
        .lag = NO_COLUMN,
        .lag_unit = NO_COLUMN,
        .lists_successors = role == ROLE_SUCCESSORS,
        .is_detailed = header->all[column].meaning.hint == HINT_DETAILS,
        .is_strict = is_strict,
        .rank = rank,
    };
    return true;
}

static bool holds_types(const Table *table, const char *text) {
    for (const char *item = text; *item != '\0'; item += *item != '\0') {
        char copy[KEY_SIZE];
        const char *lag = NULL;
        size_t length = strcspn(item, ",;");
        text_trimmed(item, length, copy, sizeof copy);
        /* "SS1" may be the code of something. */
        if (link_type_with_lag(copy, table->header.language, &lag) == LINK_TYPE_COUNT ||
            (lag != NULL && strpbrk(copy, "+- ") == NULL)) {
            return false;
        }
        item += length;
    }
    return true;
}

/* A list may run on into the next column, as under a merged header. Small numbers there may be
 * anything, unless they point to earlier rows. */
static bool weigh_unnamed(Table *table, int column, Role role, const LinkSurvey *survey,
                          Error *error) {
    const Column *own = &table->header.all[column];
    int against = role == ROLE_PREDECESSORS ? survey->downward : survey->upward;
    bool continues = survey->resolved > 0 &&
                     (!survey->is_of_counts || (survey_is_of_links(survey) && against == 0));
    for (int k = 0; continues && survey->is_of_counts && k < own->filled_count; k++) {
        continues = !words_mean_none(table_entry_text(table, own->filled[k], column - 1));
    }
    return !continues || add_column(table, column, role, 0, true, error);
}

/* A header such as "Requires" or "Links" may be over something else, and "Successors" may be stale.
 */
static bool weigh_named(Table *table, int column, const LinkSurvey *survey, Error *error) {
    const Header *header = &table->header;
    const Meaning *meaning = &header->all[column].meaning;
    Role own = table_link_role(table);
    int against = meaning->role == ROLE_PREDECESSORS ? survey->downward : survey->upward;
    bool is_peer = meaning->role == own && meaning->fit == header->meanings[own].fit;
    bool is_detailed = meaning->hint == HINT_DETAILS;
    if (survey->resolved == 0 && table_all_cells(table, column, holds_types)) {
        return true;
    }
    if (is_peer && !is_detailed && (meaning->fit == FIT_PLAIN || survey->resolved > 0)) {
        return add_column(table, column, own, 0, true, error);
    }
    bool counts = is_detailed || meaning->fit >= FIT_PLAIN || meaning->has_link_type ||
                  (survey_is_of_links(survey) && !(survey->is_of_counts && against > 0));
    return !counts || add_column(table, column, meaning->role, table->link_column_count,
                                 is_detailed && survey->resolved > 0, error);
}

static bool weigh_column(Table *table, int column, const LinkStyle *style, Error *error) {
    Header *header = &table->header;
    const Column *own = &header->all[column];
    Role role = own->meaning.role;
    Role left = header_role_before(header, column);
    bool is_named = role_lists_links(role) && header_fit(header, column, role) != FIT_NONE &&
                    own->meaning.hint != HINT_OTHER_KEYS;
    bool is_unnamed = !own->has_header && left == table_link_role(table) &&
                      column < header->last_column && !header_reads(header, column);
    LinkSurvey survey;
    if (own->further_role != ROLE_COUNT || own->is_dismissed || (!is_named && !is_unnamed)) {
        return true;
    }
    return table_survey_links(table, column, style, &survey, error) &&
           (is_named ? weigh_named(table, column, &survey, error)
                     : weigh_unnamed(table, column, left, &survey, error));
}

static bool find_lists(Table *table, Error *error) {
    Header *header = &table->header;
    Role own = table_link_role(table);
    Role other = own == ROLE_PREDECESSORS ? ROLE_SUCCESSORS : ROLE_PREDECESSORS;
    LinkStyle style = table_link_style(table, &table->ids);
    bool ok =
        !table_has(table, own) || add_column(table, header->columns[own], own, 0, true, error);
    if (ok && header->meanings[other].fit == FIT_CHOSEN) {
        ok = add_column(table, header->columns[other], other, 1, true, error);
    }
    for (int column = 0; ok && column < header->width; column++) {
        ok = weigh_column(table, column, &style, error);
    }
    if (table_has(table, other) && header->all[header->columns[other]].further_role != other) {
        header->columns[other] = NO_COLUMN;
    }
    return ok;
}

static bool is_usual_type(const Table *table, const char *text) {
    return link_type_of_text(text, table->header.language) == LINK_FS;
}

static bool is_zero(const char *text) {
    return text[0] == '0' && strpbrk(text, "123456789") == NULL;
}

static bool is_only_beside_links(const Table *table, int column) {
    const Column *own = &table->header.all[column];
    for (int k = 0; k < own->filled_count; k++) {
        const GridRow *row = table->entries[own->filled[k]].row;
        if (words_mean_none(table_text(table, row, table_link_role(table))) &&
            !is_zero(table_entry_text(table, own->filled[k], column))) {
            return false;
        }
    }
    return true;
}

/* "SF" is also square feet, and "SS" someone's initials. */
static bool looks_like_types(const Table *table, int column) {
    const Column *own = &table->header.all[column];
    if (own->meaning.hint == HINT_TYPE) {
        return 2 * table_count_cells(table, column, holds_types) >= own->filled_count;
    }
    if (!table_all_cells(table, column, holds_types)) {
        return false;
    }
    if (meaning_is_known(&own->meaning)) {
        return role_lists_links(own->meaning.role);
    }
    Role left = header_role_before(&table->header, column);
    return table_count_cells(table, column, is_usual_type) > 0 ||
           (is_only_beside_links(table, column) &&
            (role_lists_links(left) || table->header.columns[ROLE_LAG] == column + 1));
}

/* Beside a record of progress, a delay is how late a task is. */
static bool looks_like_lags(const Table *table, int column) {
    const Header *header = &table->header;
    Hint hint = header->all[column].meaning.hint;
    return (hint == HINT_DELAY || hint == HINT_LEAD) &&
           table_all_cells(table, column, table_is_time) && is_only_beside_links(table, column) &&
           header_find_hint(header, HINT_ACTUAL) == NO_COLUMN &&
           header_find_hint(header, HINT_PERCENT_DONE) == NO_COLUMN;
}

static void warn_of_adopted(const Table *table, int column, Role role) {
    const Column *own = &table->header.all[column];
    if (role == ROLE_LAG || own->meaning.hint != HINT_TYPE) {
        TABLE_WARN(table, table->header.row,
                   "\"%.40s\" is read as the %s of each row's links; --column %s= leaves it out",
                   own->title,
                   role == ROLE_LINK_TYPE           ? "type"
                   : own->meaning.hint == HINT_LEAD ? "negative lag"
                                                    : "lag",
                   role_name(role));
    }
}

/* Those that the header gives a role, or else those whose cells look it. */
static ColumnList find_companions(Table *table, Role role) {
    Header *header = &table->header;
    ColumnList list = {0};
    bool is_named = table_has(table, role) || header->is_settled[role];
    for (int column = 0; column < header->width; column++) {
        if (is_named) {
            Fit fit = header_fit(header, column, role);
            if (fit != FIT_NONE && fit == header->meanings[role].fit) {
                list_add(&list, column);
            }
        } else if (header_passes_over(header, column) &&
                   (role == ROLE_LAG ? looks_like_lags : looks_like_types)(table, column)) {
            list_add(&list, column);
        }
    }
    return list;
}

static void give_companion(Table *table, LinkColumn *links, Role role, int column) {
    Header *header = &table->header;
    int next = column + 1;
    if (header->all[column].further_role != role && header_fit(header, column, role) == FIT_NONE) {
        warn_of_adopted(table, column, role);
    }
    header->all[column].further_role = role;
    *(role == ROLE_LAG ? &links->lag : &links->type) = column;
    if (role == ROLE_LAG && next < header->width &&
        (header->all[next].further_role == ROLE_LAG || header_passes_over(header, next)) &&
        table_all_cells(table, next, table_is_unit)) {
        header->all[next].further_role = ROLE_LAG;
        links->lag_unit = next;
    }
}

/* One such column serves all of the table's own lists. Of several, each serves one list, in their
 * order. */
static bool pair_companions(Table *table, Role role, Error *error) {
    ColumnList companions = find_companions(table, role);
    ColumnList own = {0};
    ColumnList all = {0};
    for (int column = 0; column < table->header.width; column++) {
        for (int k = 0; k < table->link_column_count; k++) {
            const LinkColumn *links = &table->link_columns[k];
            if (links->links == column && links->rank == 0) {
                list_add(&own, k);
            }
            if (links->links == column) {
                list_add(&all, k);
            }
        }
    }
    const ColumnList *served = companions.count > own.count && companions.count > 1 ? &all : &own;
    if (companions.count > 1 && companions.count != served->count) {
        return !table_has(table, role) || header_refuse(&table->header, role, error);
    }
    for (int k = 0; companions.count > 0 && k < served->count; k++) {
        give_companion(table, &table->link_columns[served->items[k]], role,
                       companions.items[companions.count > 1 ? k : 0]);
    }
    return true;
}

static void add_link_sheet(Table *table) {
    const Header *sheet = table->link_sheet;
    bool has_arrows = !header_has(sheet, ROLE_PREDECESSORS);
    int type = sheet->columns[ROLE_LINK_TYPE];
    for (int column = 0; type == NO_COLUMN && column < sheet->width; column++) {
        type = sheet->all[column].meaning.hint == HINT_TYPE ? column : NO_COLUMN;
    }
    table->link_columns[table->link_column_count] = (LinkColumn){
        .header = sheet,
        .links = sheet->columns[has_arrows ? ROLE_FROM : ROLE_PREDECESSORS],
        .type = type,
        .lag = sheet->columns[ROLE_LAG],
        .lag_unit = NO_COLUMN,
        .is_detailed = true,
        .is_strict = !table_uses(table, table_link_role(table)),
        .rank = table->link_column_count,
    };
    table->link_column_count++;
}

bool table_find_link_columns(Table *table, Error *error) {
    if (table->form == FORM_ARCS) {
        return true;
    }
    if (!find_lists(table, error) || !pair_companions(table, ROLE_LINK_TYPE, error) ||
        !pair_companions(table, ROLE_LAG, error)) {
        return false;
    }
    if (table->link_sheet != NULL) {
        add_link_sheet(table);
    }
    return true;
}
