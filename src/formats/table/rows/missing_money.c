/* The costs and values that a table lacks. */
#include "formats/input/values.h"
#include "formats/table/rows/steps.h"

#include <math.h>

static void explain_rates(const Table *table, Role role, Error *error) {
    const Header *header = &table->header;
    Role rate = role == ROLE_COST ? ROLE_UNIT_COST : ROLE_UNIT_VALUE;
    for (const Column *own = header->all; own < header->all + header->width; own++) {
        if (own->meaning.role == rate) {
            error_append(error,
                         " (\"%.40s\" is for each unit, and needs --column 'quantity=HEADER')",
                         own->title);
            return;
        }
        if (own->meaning.hint == HINT_RATE || own->meaning.role == ROLE_UNIT_VALUE) {
            error_append(error,
                         " (\"%.40s\" is not a row's whole %s; --column '%s=HEADER' and --column "
                         "'quantity=HEADER' multiply two columns)",
                         own->title, role_name(role), role_name(rate));
            return;
        }
    }
}

static bool refuse_missing(const Table *table, Role role, const char *remedy, Error *error) {
    if (table_has(table, role)) {
        (void)FAIL_AT(
            error, header_place(&table->header),
            "the %s column, \"%.40s\", is empty. Choose another with --column '%s=HEADER'",
            role_name(role), table_title(table, role), role_name(role));
    } else {
        header_refuse(&table->header, role, error);
        explain_rates(table, role, error);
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
        if (entry_is_task(entry) && entry->periods > 0 && table_is_blank(table, entry->row, role)) {
            TABLE_WARN(table, entry->row, "a blank %s, as here, counts as 0", role_name(role));
            return;
        }
    }
}

/* Returns whether any money is lacking. */
static bool note_lacks(const Table *table) {
    Reading *reading = table->reading;
    reading->lacks_costs = !table_uses(table, ROLE_COST);
    reading->lacks_values =
        !table_uses(table, ROLE_VALUE) && !values_can_derive(reading, table->instance);
    return reading->lacks_costs || reading->lacks_values;
}

bool table_complete_money(Table *table, Error *error) {
    if (table->options.draw_costs) {
        table->reading->lacks_money = true;
        return true;
    }
    if (table->reading->is_inspected && note_lacks(table)) {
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
        TABLE_WARN(table, table->header.row,
                   "the table has values, so the markup is not used; --column value= ignores them");
    }
    return true;
}
