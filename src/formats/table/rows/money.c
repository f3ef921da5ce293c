/* The costs and values of a table. The decimal mark is decided for a whole column. */
#include "base/text.h"
#include "formats/table/columns/times.h"
#include "formats/table/rows/steps.h"
#include "formats/table/words/amount.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

typedef struct {
    Role role;
    DecimalMark mark;
    const GridRow *witness;   /* shows the mark */
    const GridRow *ambiguous; /* reads differently under the two marks */
    char currency[CURRENCY_SIZE];
    bool has_bare_amount; /* without a currency */
} MoneyColumn;

/* The rows that hold money are the entries, and after them the further modes. */
static int count_priced(const Table *table) {
    return table->count + table->further_count;
}

static Entry *priced_entry(const Table *table, int k) {
    return k < table->count ? &table->entries[k] : &table->further[k - table->count];
}

/* A formula without a result is refused later, and only in a task's row. */
static Amount amount_at(const Table *table, const GridRow *row, Role role) {
    const Cell *cell = table_role_cell(table, row, role);
    Amount amount = {0, 0, ""};
    if (table_is_blank(table, row, role) || cell->lacks_result) {
        return amount;
    }
    if (!cell->is_number || !text_to_number(cell->text, &amount.with_point)) {
        return amount_parse(cell->text);
    }
    const char *label = grid_format(table->grid, cell)->label;
    size_t length = currency_length(label);
    amount.with_comma = amount.with_point;
    if (length > 0 && label[length] == '\0') {
        memcpy(amount.currency, label, length);
    } else {
        currency_find(label, amount.currency);
    }
    return amount;
}

static bool refuse_amount(const Table *table, const GridRow *row, Role role, Error *error) {
    const char *text = table_text(table, row, role);
    size_t sign = strcspn(text, "-(");
    bool negative =
        (sign < strcspn(text, "0123456789") && text[sign] != '\0') || text_begins(text, "−");
    return FAIL_AT(error, table_place(table, row), "%s \"%.80s\" %s", role_name(role), text,
                   negative ? "is negative, but must be 0 or more"
                            : "is not an amount such as 1200.50, $1,200.50 or 1.200,50 €");
}

static bool refuse_mix(const Table *table, const MoneyColumn *column, const GridRow *row,
                       Error *error) {
    Role role = column->role;
    (void)FAIL_AT(error, table_place(table, row), "%s \"%.80s\" does not have the decimal %s of ",
                  role_name(role), table_text(table, row, role),
                  column->mark == DECIMAL_POINT ? "point" : "comma");
    if (column->witness == NULL) {
        error_append(error, "the table (see --decimal)");
    } else {
        error_append(error, "\"%.80s\" on line %ld; write the column in one way",
                     table_text(table, column->witness, role), column->witness->line);
    }
    return false;
}

static bool refuse_currencies(Place place, const char *first, const char *second, Error *error) {
    return FAIL_AT(error, place,
                   "the table has amounts in both %.20s and %.20s; give all in one currency", first,
                   second);
}

static bool check_currency(const Table *table, MoneyColumn *column, const GridRow *row,
                           const Amount *amount, Error *error) {
    if (amount->currency[0] == '\0') {
        column->has_bare_amount |= amount->with_point != 0;
        return true;
    }
    if (!currencies_agree(column->currency, amount->currency)) {
        refuse_currencies(table_place(table, row), column->currency, amount->currency, error);
        error_append(error, " (see \"%.40s\")", table_title(table, column->role));
        return false;
    }
    /* A code says more than a sign. */
    if (column->currency[0] == '\0' || isalpha((unsigned char)amount->currency[0])) {
        memcpy(column->currency, amount->currency, CURRENCY_SIZE);
    }
    return true;
}

static bool survey(const Table *table, MoneyColumn *column, Error *error) {
    for (int k = 0; k < count_priced(table); k++) {
        const GridRow *row = priced_entry(table, k)->row;
        Amount amount = amount_at(table, row, column->role);
        if (isnan(amount.with_point) && isnan(amount.with_comma)) {
            return refuse_amount(table, row, column->role, error);
        }
        if (!check_currency(table, column, row, &amount, error)) {
            return false;
        }
        DecimalMark shown = isnan(amount.with_comma) ? DECIMAL_POINT : DECIMAL_AUTO;
        shown = isnan(amount.with_point) ? DECIMAL_COMMA : shown;
        if (shown == DECIMAL_AUTO) {
            bool first = column->ambiguous == NULL && amount.with_point != amount.with_comma;
            column->ambiguous = first ? row : column->ambiguous;
        } else if (column->mark == DECIMAL_AUTO) {
            column->mark = shown;
            column->witness = row;
        } else if (shown != column->mark) {
            return refuse_mix(table, column, row, error);
        }
    }
    return true;
}

/* A column that does not show its decimal mark takes that of another. */
static bool settle_mark(const Table *table, MoneyColumn *column, DecimalMark other, Error *error) {
    Role role = column->role;
    column->mark = column->mark == DECIMAL_AUTO ? other : column->mark;
    if (column->mark != DECIMAL_AUTO || column->ambiguous == NULL) {
        return true;
    }
    Amount amount = amount_at(table, column->ambiguous, role);
    return FAIL_AT(error, table_place(table, column->ambiguous),
                   "%s \"%.80s\" is ambiguous: it is %g with --decimal point, and %g with "
                   "--decimal comma",
                   role_name(role), table_text(table, column->ambiguous, role), amount.with_point,
                   amount.with_comma);
}

static double number_at(const Table *table, const GridRow *row, const MoneyColumn *column) {
    Amount amount = amount_at(table, row, column->role);
    return column->mark == DECIMAL_COMMA ? amount.with_comma : amount.with_point;
}

static bool counts_time(const Table *table) {
    return table->header.columns[ROLE_QUANTITY] == table->header.columns[ROLE_DURATION];
}

static bool read_amount(Table *table, Entry *entry, const MoneyColumn *column,
                        const MoneyColumn *quantities, Error *error) {
    const GridRow *row = entry->row;
    double *amount = column->role == ROLE_COST ? &entry->cost : &entry->value;
    *amount = number_at(table, row, column);
    if (table->header.meanings[column->role].role == column->role || *amount == 0) {
        return true;
    }
    if (table_is_blank(table, row, ROLE_QUANTITY)) {
        return FAIL_AT(error, table_place(table, row),
                       "\"%.40s\" is for each unit, but \"%.40s\" is blank; write 1 for a lump sum",
                       table_title(table, column->role), table_title(table, ROLE_QUANTITY));
    }
    if (counts_time(table) && !table_read_duration(table, entry, error)) {
        return false;
    }
    *amount *= counts_time(table) ? entry->periods : number_at(table, row, quantities);
    return true;
}

/* A spreadsheet may format a whole column in its own currency, whatever the header says. */
static bool take_header_currency(const Table *table, MoneyColumn *column, Error *error) {
    const char *named = table->header.meanings[column->role].currency;
    if (!table_uses(table, column->role) || named[0] == '\0') {
        return true;
    }
    if (!currencies_agree(named, column->currency)) {
        if (column->has_bare_amount) {
            return refuse_currencies(header_place(&table->header), named, column->currency, error);
        }
        TABLE_WARN(table, table->header.row, "\"%.40s\" is headed %s, but its amounts are in %s",
                   table_title(table, column->role), named, column->currency);
    }
    memcpy(column->currency, named, CURRENCY_SIZE);
    return true;
}

/* A header with a currency and no scale says that there is none. */
static bool check_scales(const Table *table, Error *error) {
    const Meaning *cost = &table->header.meanings[ROLE_COST];
    const Meaning *value = &table->header.meanings[ROLE_VALUE];
    bool are_stated = (cost->scale > 0 || cost->currency[0] != '\0') &&
                      (value->scale > 0 || value->currency[0] != '\0');
    if (are_stated && cost->scale != value->scale && table_uses(table, ROLE_VALUE)) {
        return FAIL_AT(error, header_place(&table->header),
                       "\"%.40s\" and \"%.40s\" count in different units; give both in one",
                       table_title(table, ROLE_COST), table_title(table, ROLE_VALUE));
    }
    for (Role role = ROLE_COST; role <= ROLE_VALUE; role++) {
        if (table_has(table, role) && table->header.meanings[role].scale > 0) {
            TABLE_WARN(
                table, table->header.row,
                "the amounts of \"%.40s\" are taken as they stand, so give all money in that "
                "unit",
                table_title(table, role));
        }
    }
    return true;
}

static bool check_units(const Table *table, MoneyColumn *costs, MoneyColumn *values, Error *error) {
    if (!take_header_currency(table, costs, error) || !take_header_currency(table, values, error)) {
        return false;
    }
    if (!currencies_agree(costs->currency, values->currency)) {
        refuse_currencies(header_place(&table->header), costs->currency, values->currency, error);
        error_append(error, " (see \"%.40s\" and \"%.40s\")", table_title(table, ROLE_COST),
                     table_title(table, ROLE_VALUE));
        return false;
    }
    return check_scales(table, error);
}

bool table_read_money(Table *table, Error *error) {
    DecimalMark given = (DecimalMark)table->options.decimal;
    MoneyColumn costs = {.role = ROLE_COST, .mark = given};
    MoneyColumn values = {.role = ROLE_VALUE, .mark = given};
    MoneyColumn quantities = {.role = ROLE_QUANTITY, .mark = given};
    if (table->options.draw_costs) {
        return true;
    }
    bool ok = survey(table, &costs, error) && survey(table, &values, error) &&
              (counts_time(table) || survey(table, &quantities, error)) &&
              settle_mark(table, &costs, values.mark, error) &&
              settle_mark(table, &values, costs.mark, error) &&
              settle_mark(table, &quantities, costs.mark, error) &&
              check_units(table, &costs, &values, error);
    table->money_mark = costs.mark;
    for (int k = 0; ok && k < count_priced(table); k++) {
        Entry *entry = priced_entry(table, k);
        ok = read_amount(table, entry, &costs, &quantities, error) &&
             read_amount(table, entry, &values, &quantities, error);
    }
    return ok;
}
