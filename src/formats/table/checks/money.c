/* Checks the money against the columns beside it. */
#include "formats/table/checks/steps.h"
#include "formats/table/words/amount.h"

#include <math.h>

static bool check_currency_column(const Table *table, Error *error) {
    int column = header_find_hint(&table->header, HINT_CURRENCY);
    const Column *own = column == NO_COLUMN ? NULL : &table->header.all[column];
    for (int k = 1; own != NULL && k < own->filled_count; k++) {
        const char *first = table_entry_text(table, own->filled[0], column);
        const char *text = table_entry_text(table, own->filled[k], column);
        if (!currencies_agree(first, text)) {
            return FAIL_AT(error, table_place(table, table->entries[own->filled[k]].row),
                           "\"%.40s\" has both %.20s and %.20s; give all amounts in one currency, "
                           "or if they already are, add --column 'ignore=%.40s'",
                           own->title, first, text, own->title);
        }
    }
    return true;
}

static bool is_near(const char *text, double number) {
    const double tolerance = 5e-3;
    Amount amount = amount_parse(text);
    return fabs(amount.with_point - number) <= tolerance * number ||
           fabs(amount.with_comma - number) <= tolerance * number;
}

static bool is_not_one(const Table *table, const char *text) {
    (void)table;
    double number = amount_guess(text);
    return number > 0 && number != 1;
}

static bool holds_products(const Table *table, int column, int quantities) {
    const Column *own = &table->header.all[column];
    bool is_multiple = false;
    for (int k = 0; k < own->filled_count; k++) {
        const Entry *entry = &table->entries[own->filled[k]];
        const char *quantity = table_entry_text(table, own->filled[k], quantities);
        const char *text = table_entry_text(table, own->filled[k], column);
        if (entry_is_task(entry) && entry->cost > 0 && is_not_one(table, quantity)) {
            if (!is_near(text, entry->cost * amount_guess(quantity))) {
                return false;
            }
            is_multiple |= entry->cost != 1;
        }
    }
    return is_multiple;
}

static int find_role(const Header *header, Role role) {
    for (int column = 0; column < header->width; column++) {
        if (header->all[column].meaning.role == role && header_passes_over(header, column)) {
            return column;
        }
    }
    return NO_COLUMN;
}

/* Beside a quantity, a cost may be that of one unit. */
static bool check_quantities(const Table *table, Error *error) {
    const Header *header = &table->header;
    const char *title = table_title(table, ROLE_COST);
    int quantities = find_role(header, ROLE_QUANTITY);
    if (quantities == NO_COLUMN || header->meanings[ROLE_COST].fit == FIT_CHOSEN ||
        table_count_cells(table, quantities, is_not_one) == 0) {
        return true;
    }
    for (int column = 0; column < header->width; column++) {
        if (header_passes_over(header, column) && holds_products(table, column, quantities)) {
            return FAIL_AT(
                error, header_place(header),
                "\"%.40s\" is \"%.40s\" times \"%.40s\", so that is the cost of one unit; "
                "add --column 'cost=%.40s'",
                header->all[column].title, header->all[quantities].title, title,
                header->all[column].title);
        }
    }
    if (!vocabulary_occurs(TOPIC_TOTAL_STEM, title) &&
        find_role(header, ROLE_UNIT_COST) == NO_COLUMN &&
        header_find_hint(header, HINT_RATE) == NO_COLUMN) {
        TABLE_WARN(table, header->row,
                   "\"%.40s\" is read as each row's whole cost; if it is to be multiplied by "
                   "\"%.40s\", add --column 'unit_cost=%.40s'",
                   title, header->all[quantities].title, title);
    }
    return true;
}

bool table_check_money(const Table *table, Error *error) {
    if (table->options.draw_costs || !table_has(table, ROLE_COST)) {
        return true;
    }
    if (table->header.meanings[ROLE_COST].fit == FIT_DOUBTFUL) {
        TABLE_WARN(table, table->header.row,
                   "\"%.40s\" is taken as the cost, for want of another; --column 'cost=HEADER' "
                   "confirms or changes that",
                   table_title(table, ROLE_COST));
    }
    return check_currency_column(table, error) && check_quantities(table, error);
}
