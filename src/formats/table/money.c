/* The costs and values of a table. The decimal mark is decided for a whole column. */
#include "base/text.h"
#include "formats/input/values.h"
#include "formats/table/amount.h"
#include "formats/table/table.h"

#include <math.h>
#include <string.h>

typedef struct {
    Role role;
    DecimalMark mark;
    const GridRow *witness;   /* shows the mark */
    const GridRow *ambiguous; /* reads differently under the two marks */
    char currency[CURRENCY_SIZE];
} MoneyColumn;

/* The rows that hold money are the entries, and after them the further modes. */
static int count_priced(const Table *table) {
    return table->count + table->further_count;
}

static Entry *priced_entry(const Table *table, int k) {
    return k < table->count ? &table->entries[k] : &table->further[k - table->count];
}

static Amount amount_at(const Table *table, const GridRow *row, Role role) {
    const Cell *cell = grid_cell(table->grid, row, table->header.columns[role]);
    double number = 0;
    if (cell->text[0] == '\0' || (cell->is_number && text_to_number(cell->text, &number))) {
        return (Amount){number, number, ""};
    }
    return amount_parse(cell->text);
}

static bool refuse_amount(const Table *table, const GridRow *row, Role role, Error *error) {
    const char *text = table_text(table, row, role);
    size_t sign = strcspn(text, "-(");
    bool negative = (sign < strcspn(text, "0123456789") && text[sign] != '\0') ||
                    strncmp(text, "−", strlen("−")) == 0;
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

static bool check_currency(const Table *table, MoneyColumn *column, const GridRow *row,
                           const Amount *amount, Error *error) {
    if (amount->currency[0] == '\0') {
        return true;
    }
    if (column->currency[0] != '\0' && strcmp(column->currency, amount->currency) != 0) {
        return FAIL_AT(error, table_place(table, row),
                       "the table has amounts in both %s and %s; give all in one currency",
                       column->currency, amount->currency);
    }
    memcpy(column->currency, amount->currency, CURRENCY_SIZE);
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

/* A column that does not show its decimal mark takes that of the other. */
static bool read_column(Table *table, const MoneyColumn *column, const MoneyColumn *other,
                        Error *error) {
    Role role = column->role;
    DecimalMark mark = column->mark == DECIMAL_AUTO ? other->mark : column->mark;
    if (mark == DECIMAL_AUTO && column->ambiguous != NULL) {
        Amount amount = amount_at(table, column->ambiguous, role);
        return FAIL_AT(error, table_place(table, column->ambiguous),
                       "%s \"%.80s\" is ambiguous: it is %g with --decimal point, and %g with "
                       "--decimal comma",
                       role_name(role), table_text(table, column->ambiguous, role),
                       amount.with_point, amount.with_comma);
    }
    for (int k = 0; k < count_priced(table); k++) {
        Entry *entry = priced_entry(table, k);
        Amount amount = amount_at(table, entry->row, role);
        *(role == ROLE_COST ? &entry->cost : &entry->value) =
            mark == DECIMAL_COMMA ? amount.with_comma : amount.with_point;
    }
    if (table->header.meanings[role].scaled) {
        notes_warn(
            table->reading->notes, table_place(table, table->header.row),
            "the amounts of \"%.40s\" are taken as they stand, so give all money in that unit",
            table_text(table, table->header.row, role));
    }
    return true;
}

bool table_read_money(Table *table, Error *error) {
    MoneyColumn costs = {.role = ROLE_COST, .mark = (DecimalMark)table->options.decimal};
    MoneyColumn values = {.role = ROLE_VALUE, .mark = costs.mark};
    if (table->options.draw_costs) {
        return true;
    }
    if (!survey(table, &costs, error)) {
        return false;
    }
    memcpy(values.currency, costs.currency, CURRENCY_SIZE);
    return survey(table, &values, error) && read_column(table, &costs, &values, error) &&
           read_column(table, &values, &costs, error);
}

static bool refuse_missing(const Table *table, Role role, const char *remedy, Error *error) {
    if (table_has(table, role)) {
        (void)FAIL_AT(
            error, table_place(table, table->header.row),
            "the %s column, \"%.40s\", is empty. Choose another with --column '%s=HEADER'",
            role_name(role), table_text(table, table->header.row, role), role_name(role));
    } else {
        header_refuse(&table->header, table->grid, role, error);
    }
    error_append(error, ", or %s", remedy);
    reading_append_missing_terms(table->reading, table->instance, error);
    return false;
}

static bool derive_values(Table *table, Error *error) {
    if (!values_can_derive(table->reading, table->instance)) {
        return refuse_missing(table, ROLE_VALUE,
                              "spread value by cost with --markup 20% or --price MONEY", error);
    }
    return values_derive(table->reading, table->instance, error);
}

static void warn_of_blanks(Table *table, Role role) {
    for (int k = 0; k < table->count; k++) {
        const Entry *entry = &table->entries[k];
        if (!entry->is_summary && entry->periods > 0 &&
            table_text(table, entry->row, role)[0] == '\0') {
            notes_warn(table->reading->notes, table_place(table, entry->row),
                       "a blank %s, as here, counts as 0", role_name(role));
            return;
        }
    }
}

bool table_complete_money(Table *table, Error *error) {
    if (table->options.draw_costs) {
        table->reading->lacks_money = true;
        return true;
    }
    if (!table_uses(table, ROLE_COST)) {
        return refuse_missing(table, ROLE_COST, "draw money at random with --draw-costs", error);
    }
    warn_of_blanks(table, ROLE_COST);
    if (!table_uses(table, ROLE_VALUE)) {
        return derive_values(table, error);
    }
    warn_of_blanks(table, ROLE_VALUE);
    if (!isnan(table->reading->markup)) {
        notes_warn(table->reading->notes, table_place(table, table->header.row),
                   "the table has values, so the markup is not used; --column value= ignores them");
    }
    return true;
}
