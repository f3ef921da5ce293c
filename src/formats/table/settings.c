/* The columns "instance:name", "term:NAME" and "factor:NAME", which hold one value each. */
#include "base/text.h"
#include "formats/sheet/csv_writer.h"
#include "formats/table/amount.h"
#include "formats/table/table.h"

#include <math.h>
#include <string.h>
#include <strings.h>

static const char *after_prefix(const char *text, const char *prefix) {
    return strncasecmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

/* In any case, and with spaces for underscores. */
static TermId find_term(const char *name) {
    char typed[HEADER_KEY_SIZE];
    char known[HEADER_KEY_SIZE];
    header_key(name, strlen(name), typed);
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const char *term_name = term_table.rows[term].name;
        if (strcmp(header_key(term_name, strlen(term_name), known), typed) == 0) {
            return term;
        }
    }
    return TERM_COUNT;
}

/* A spreadsheet may have saved the value with a decimal comma. */
static const char *with_point(const char *value, char text[NUMBER_TEXT_SIZE]) {
    Amount amount = amount_parse(value);
    bool needs_comma = isnan(amount.with_point) && !isnan(amount.with_comma);
    return needs_comma ? number_to_text(amount.with_comma, text) : value;
}

static bool set_term(Instance *instance, const char *name, const char *value, Error *error) {
    TermId term = find_term(name);
    char text[NUMBER_TEXT_SIZE];
    if (term == TERM_COUNT) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "unknown term \"%.80s\"", name);
    }
    bool is_limit = term == TERM_DEADLINE || term == TERM_SLACK;
    if (is_limit && terms_has(&instance->given, term == TERM_SLACK ? TERM_DEADLINE : TERM_SLACK)) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "give deadline or slack, not both");
    }
    if (terms_has(&instance->given, term)) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "%s has two columns", name);
    }
    if (!terms_parse(&instance->given, term, with_point(value, text), error)) {
        error->code = MAXNPV_ERROR_INPUT;
        return false;
    }
    return true;
}

static bool add_factor(Instance *instance, const char *name, const char *level, Error *error) {
    for (int k = 0; k < instance->factor_count; k++) {
        if (strcmp(instance->factors[k].name, name) == 0) {
            return FAIL(error, MAXNPV_ERROR_INPUT, "factor \"%.80s\" has two columns", name);
        }
    }
    return instance_add_factor(instance, name, level, error);
}

static bool apply(Instance *instance, const char *header, const char *value, Error *error) {
    const char *term = after_prefix(header, "term:");
    const char *factor = after_prefix(header, "factor:");
    if (term != NULL) {
        return set_term(instance, term, value, error);
    }
    if (factor != NULL) {
        return add_factor(instance, factor, value, error);
    }
    instance->name = arena_copy_text(&instance->texts, value);
    return instance->name != NULL || FAIL_MEMORY(error);
}

/* `values` holds, by column: NULL for no setting, else the value so far, at first empty. */
static bool read_row(Table *table, const GridRow *row, const char **values, int width,
                     Error *error) {
    for (int i = 0; i < row->cell_count; i++) {
        const Cell *cell = &grid_cells(table->grid, row)[i];
        const char *known = cell->column < width ? values[cell->column] : NULL;
        const char *value = csv_unguard(cell->text);
        if (known == NULL || strcmp(known, value) == 0) {
            continue;
        }
        const char *header = grid_cell(table->grid, table->header.row, cell->column)->text;
        if (known[0] != '\0') {
            return FAIL_AT(error, table_place(table, row), "%.80s is both \"%.80s\" and \"%.80s\"",
                           header, known, value);
        }
        values[cell->column] = value;
        if (!apply(table->instance, header, value, error)) {
            error_locate(error, table_place(table, row));
            return false;
        }
    }
    return true;
}

bool table_read_settings(Table *table, Error *error) {
    const Grid *grid = table->grid;
    const GridRow *header = table->header.row;
    const Cell *cells = grid_cells(grid, header);
    int width = table->header.last_column + 1;
    const char **values = ARENA_ARRAY(&table->arena, const char *, width);
    if (values == NULL) {
        return FAIL_MEMORY(error);
    }
    for (int i = 0; i < header->cell_count; i++) {
        bool is_name = strcasecmp(cells[i].text, "instance:name") == 0;
        table->exact |= is_name;
        if (is_name || after_prefix(cells[i].text, "term:") != NULL ||
            after_prefix(cells[i].text, "factor:") != NULL) {
            values[cells[i].column] = "";
        }
    }
    if (table->exact && grid->delimiter == ',' && table->options.decimal == DECIMAL_AUTO) {
        table->options.decimal = DECIMAL_POINT;
    }
    bool ok = true;
    for (const GridRow *row = table->header.body; ok && row < grid->rows + grid->row_count; row++) {
        ok = read_row(table, row, values, width, error);
    }
    return ok;
}
