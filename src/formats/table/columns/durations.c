/* Whether the column of durations holds durations, and in what unit. */
#include "formats/table/columns/steps.h"
#include "formats/table/columns/times.h"
#include "formats/table/words/amount.h"

#include <ctype.h>
#include <string.h>

static bool is_time_with_unit(const Table *table, const char *text) {
    return table_is_time(table, text) && !isdigit((unsigned char)text[strlen(text) - 1]);
}

static bool has_role_nearby(const Header *header, Role role) {
    for (int column = 0; column < header->width; column++) {
        if (header->all[column].meaning.role == role) {
            return true;
        }
    }
    return false;
}

/* In a bill of quantities, "Unit" is that of the quantity, unless it stands by the duration. */
static bool holds_units(const Table *table, int column) {
    const Header *header = &table->header;
    const Column *own = &header->all[column];
    bool is_beside = column == header->columns[ROLE_DURATION] + 1;
    bool has_rates =
        has_role_nearby(header, ROLE_QUANTITY) || header_find_hint(header, HINT_RATE) != NO_COLUMN;
    if (own->meaning.hint != HINT_UNIT) {
        return is_beside && !own->has_header && table_all_cells(table, column, table_is_unit);
    }
    if (is_beside && !has_rates) {
        return 2 * table_count_cells(table, column, table_is_unit) >= own->filled_count;
    }
    bool is_of_lags = table_has(table, ROLE_LAG) && column == header->columns[ROLE_LAG] + 1;
    return (is_beside || (!has_rates && !is_of_lags)) &&
           table_all_cells(table, column, table_is_unit);
}

static void find_units(Table *table) {
    Header *header = &table->header;
    for (int column = 0; !table_has(table, ROLE_DURATION_UNIT) && column < header->width;
         column++) {
        if (!header_passes_over(header, column)) {
            continue;
        }
        if (holds_units(table, column)) {
            header_adopt(header, ROLE_DURATION_UNIT, column);
        } else if (column == header->columns[ROLE_DURATION] + 1 &&
                   table_all_cells(table, column, table_is_unit)) {
            TABLE_WARN(table, header->row,
                       "\"%.40s\" holds units of time, but is ignored; if they are those of the "
                       "durations, add --column 'duration_unit=%.40s'",
                       header->all[column].title, header->all[column].title);
        }
    }
}

static bool is_on_one_side(const Table *table, int column, double side) {
    const Column *own = &table->header.all[column];
    bool is_so = own->filled_count > 0;
    for (int k = 0; is_so && k < own->filled_count; k++) {
        const GridRow *row = table->entries[own->filled[k]].row;
        double other = amount_guess(table_entry_text(table, own->filled[k], column));
        is_so = side * (other - amount_guess(table_text(table, row, ROLE_DURATION))) >= 0;
    }
    return is_so;
}

/* The least of three estimates has greater ones beside it, and a length has a time somewhere. */
static bool is_rival(const Table *table, int column) {
    const Header *header = &table->header;
    const Meaning *meaning = &header->all[column].meaning;
    const char *title = table_title(table, ROLE_DURATION);
    bool is_known = meaning_is_known(meaning) && !hint_is_estimate(meaning->hint);
    if (!header_passes_over(header, column) || is_known ||
        !table_all_cells(table, column, table_is_time)) {
        return false;
    }
    return measure_is_time(meaning->measure) || meaning->mentions_time ||
           hint_is_estimate(meaning->hint) || table_all_cells(table, column, is_time_with_unit) ||
           (strcasestr(title, "optimistic") != NULL && is_on_one_side(table, column, 1)) ||
           (strcasestr(title, "pessimistic") != NULL && is_on_one_side(table, column, -1));
}

static bool doubt_column(const Table *table, Error *error) {
    const Header *header = &table->header;
    const char *title = table_title(table, ROLE_DURATION);
    bool has_unit = measure_is_time(header->meanings[ROLE_DURATION].measure) ||
                    table_all_cells(table, header->columns[ROLE_DURATION], is_time_with_unit);
    for (int column = 0; !has_unit && column < header->width; column++) {
        if (is_rival(table, column)) {
            return FAIL_AT(error, header_place(header),
                           "\"%.40s\" or \"%.40s\" could be the duration; choose one with --column "
                           "'duration=HEADER'",
                           title, header->all[column].title);
        }
    }
    TABLE_WARN(table, header->row,
               "\"%.40s\" is taken as the duration, for want of another; --column "
               "'duration=HEADER' confirms or changes that",
               title);
    return true;
}

static void warn_of_unit(const Table *table) {
    const Meaning *meaning = &table->header.meanings[ROLE_DURATION];
    const char *title = table_title(table, ROLE_DURATION);
    TimeUnit unit = meaning->measure.unit;
    if (unit != UNIT_NONE && unit != UNIT_DAY) {
        TABLE_WARN(table, table->header.row,
                   "\"%.40s\" is converted to working days, so give the terms in days too", title);
    } else if (meaning->has_odd_remark && unit == UNIT_NONE &&
               !table_has(table, ROLE_DURATION_UNIT) &&
               !table_all_cells(table, table->header.columns[ROLE_DURATION], is_time_with_unit)) {
        TABLE_WARN(table, table->header.row,
                   "\"%.40s\" names no unit from minutes to months, so its numbers are periods; "
                   "give the terms in the same",
                   title);
    }
}

bool table_weigh_durations(Table *table, Error *error) {
    const Header *header = &table->header;
    const Meaning *meaning = &header->meanings[ROLE_DURATION];
    if (meaning->measure.unit == UNIT_NONE && !header->is_settled[ROLE_DURATION_UNIT]) {
        find_units(table);
    }
    warn_of_unit(table);
    return meaning->fit != FIT_DOUBTFUL || doubt_column(table, error);
}
