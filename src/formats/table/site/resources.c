/* The columns of resources: "demand:ID" for each row, and "term:capacity:ID" or "term:total:ID". */
#include "base/text.h"
#include "formats/sheet/csv_writer.h"
#include "formats/sheet/words.h"
#include "formats/table/site/steps.h"
#include "formats/table/words/amount.h"
#include "model/resource_text.h"

#include <math.h>
#include <string.h>

/* `text` is the cell's, or a part of it. The error has no place. */
static bool read_amount(const Table *table, const Cell *cell, const char *text, double *number,
                        Error *error) {
    if (cell->is_number && text_to_number(text, number)) {
        return true;
    }
    Amount amount = amount_parse(text);
    double with_point = table->options.decimal == DECIMAL_COMMA ? NAN : amount.with_point;
    double with_comma = table->options.decimal == DECIMAL_POINT ? NAN : amount.with_comma;
    *number = isnan(with_point) ? with_comma : with_point;
    if (isnan(*number)) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "\"%.80s\" is not an amount of 0 or more, such as %s", text,
                    table->options.decimal == DECIMAL_COMMA ? "3 or 0,5" : "3 or 0.5");
    }
    return isnan(with_comma) || with_comma == *number ||
           FAIL(
               error, MAXNPV_ERROR_INPUT,
               "\"%.80s\" is ambiguous: it is %g with --decimal point, and %g with --decimal comma",
               text, with_point, with_comma);
}

static bool refuse(const Table *table, const GridRow *row, const char *id, Error *error) {
    resource_blame(id, error);
    return table_refuse(table, row, error);
}

/* A copy with a plain space or line end for each run of spaces; NULL when out of memory. */
static const char *with_plain_spaces(const char *text, Arena *arena) {
    char *copy = arena_copy_text(arena, text);
    if (copy == NULL) {
        return NULL;
    }
    char *to = copy;
    while (*text != '\0') {
        size_t length = words_space(text);
        if (length == 0) {
            *to++ = *text++;
            continue;
        }
        bool ends_line = memchr(text, '\n', length) != NULL || memchr(text, '\r', length) != NULL;
        *to++ = ends_line ? '\n' : ' ';
        text += length;
    }
    *to = '\0';
    return copy;
}

bool table_read_limit(Table *table, const GridRow *row, const Cell *cell, bool is_first,
                      Error *error) {
    const Setting *setting = &table->settings[cell->column];
    LimitReader reader = {
        .resources = &table->instance->resources,
        .id = setting->name,
        .kind = setting->id == LIST_TOTAL ? RESOURCE_TOTAL : RESOURCE_CAPACITY,
        .is_begun = !is_first,
        .line = row->line,
    };
    if (is_first && names_find(&reader.resources->names, reader.id) >= 0) {
        return FAIL_AT(error, table_place(table, row), "resource \"%.80s\" has two limits",
                       reader.id);
    }
    const char *list = with_plain_spaces(csv_unguard(cell->text), &table->arena);
    if (list == NULL) {
        return FAIL_MEMORY(error);
    }
    for (LimitItem item; limit_item_next(&list, &item);) {
        const char *from = grid_dates_part(&table->dates, row, cell, item.from, "from", error);
        double amount = 0;
        if (from == NULL) {
            return false;
        }
        if (!read_amount(table, cell, item.amount, &amount, error) ||
            !limit_reader_add(&reader, amount, from, error)) {
            return refuse(table, row, reader.id, error);
        }
    }
    return reader.is_begun || FAIL_AT(error, table_place(table, row),
                                      "the limit of resource \"%.80s\" has no amount", reader.id);
}

static bool add_demand_column(Table *table, int column, const char *id, Names *ids, Error *error) {
    if (table->demands == NULL) {
        table->demands = ARENA_ARRAY(&table->arena, const char *, table->header.last_column + 1);
    }
    int known = ids->count;
    if (table->demands == NULL || names_add(ids, id) < 0) {
        return FAIL_MEMORY(error);
    }
    table->demands[column] = id;
    return ids->count > known || FAIL_AT(error, table_place(table, table->header.row),
                                         "the demand of \"%.80s\" has two columns", id);
}

bool table_find_demands(Table *table, Error *error) {
    const GridRow *header = table->header.row;
    Names ids = {0};
    bool ok = true;
    for (int i = 0; ok && i < header->cell_count; i++) {
        const Cell *cell = &grid_cells(table->grid, header)[i];
        const char *id = demand_of_header(cell->text);
        ok = id == NULL || add_demand_column(table, cell->column, id, &ids, error);
    }
    names_release(&ids);
    return ok;
}

/* The error has no place. */
static bool read_demand(Table *table, const Entry *entry, const Cell *cell, Error *error) {
    double amount = 0;
    if (!words_mean_none(cell->text) && !read_amount(table, cell, cell->text, &amount, error)) {
        return false;
    }
    if (amount == 0) {
        return true;
    }
    if (table->form == FORM_ARCS) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "demands are for tasks, and this table has arcs");
    }
    if (!entry_is_task(entry)) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "summary \"%.80s\" has a demand; put it on its tasks", entry->id);
    }
    return instance_set_demand(table->instance, entry->task, table->demands[cell->column], amount,
                               error);
}

bool table_read_demands(Table *table, const Entry *entry, const GridRow *row, Error *error) {
    for (int i = 0; table->demands != NULL && i < row->cell_count; i++) {
        const Cell *cell = &grid_cells(table->grid, row)[i];
        const char *id =
            cell->column <= table->header.last_column ? table->demands[cell->column] : NULL;
        if (id != NULL && !read_demand(table, entry, cell, error)) {
            return refuse(table, row, id, error);
        }
    }
    return true;
}
