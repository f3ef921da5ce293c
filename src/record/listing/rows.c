#include "record/listing/rows.h"

#include "formats/json/writer.h"
#include "formats/sheet/csv_writer.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

size_t rows_width(const Rows *rows) {
    size_t width = 1;
    while (rows->columns[width] != NULL) {
        width++;
    }
    return width;
}

static void put_cell(Rows *rows, RowCell cell) {
    rows->texts.failed |= !ARRAY_RESERVE(rows->cells, rows->capacity, rows->cell_count + 1);
    if (rows->texts.failed) {
        return;
    }
    rows->cells[rows->cell_count++] = cell;
    if (rows->stream != NULL && rows->columns[rows->cell_count] == NULL) {
        rows_print_csv(rows->stream, rows);
        rows->cell_count = 0;
        arena_release(&rows->texts);
    }
}

void rows_put_text(Rows *rows, const char *text) {
    put_cell(rows, (RowCell){VALUE_TEXT, NAN, arena_copy_text(&rows->texts, text)});
}

void rows_put_number(Rows *rows, double number) {
    put_cell(rows, (RowCell){VALUE_NUMBER, number, NULL});
}

void rows_put_switch(Rows *rows, bool is_on) {
    put_cell(rows, (RowCell){VALUE_SWITCH, is_on, is_on ? "true" : "false"});
}

void rows_put_value(Rows *rows, const Value *value) {
    if (value->kind == VALUE_SWITCH) {
        rows_put_switch(rows, value->number != 0);
    } else if (value_text(value) != NULL) {
        rows_put_text(rows, value_text(value));
    } else {
        rows_put_number(rows, value->number);
    }
}

void rows_put_moment(Rows *rows, Moment moment) {
    char text[DATE_TEXT_SIZE];
    if (moment_is_date(moment)) {
        rows_put_text(rows, date_to_text(moment, text));
    } else {
        rows_put_number(rows, moment);
    }
}

void rows_put_date(Rows *rows, const Terms *terms, int time, DayEdge edge) {
    char text[DATE_TEXT_SIZE];
    bool is_dated = terms_has(terms, TERM_START_DATE);
    rows_put_text(rows, is_dated ? date_to_text(terms_date_of(terms, time, edge), text) : NULL);
}

const RowCell *rows_cell(const Rows *rows, size_t row, const char *column) {
    size_t width = rows_width(rows);
    for (size_t k = 0; row < rows->cell_count / width && k < width; k++) {
        if (strcmp(rows->columns[k], column) == 0) {
            return &rows->cells[row * width + k];
        }
    }
    return NULL;
}

void rows_print_header(FILE *stream, const char *const *columns) {
    CsvWriter csv = {.stream = stream};
    for (; *columns != NULL; columns++) {
        csv_put_text(&csv, *columns);
    }
    csv_end_row(&csv);
}

void rows_print_csv(FILE *stream, const Rows *rows) {
    CsvWriter csv = {.stream = stream};
    size_t width = rows_width(rows);
    for (size_t k = 0; k < rows->cell_count; k++) {
        const RowCell *cell = &rows->cells[k];
        if (cell->kind == VALUE_NUMBER) {
            csv_put_number(&csv, cell->number);
        } else {
            csv_put_text(&csv, cell->text);
        }
        if ((k + 1) % width == 0) {
            csv_end_row(&csv);
        }
    }
}

static void put_member(JsonWriter *json, const char *name, const RowCell *cell) {
    if (cell->kind == VALUE_NUMBER) {
        json_put_number(json, name, cell->number);
    } else if (cell->kind == VALUE_SWITCH) {
        json_put_switch(json, name, cell->number != 0);
    } else {
        json_put_text(json, name, cell->text);
    }
}

bool rows_print_json(FILE *stream, const Rows *rows, Error *error) {
    size_t width = rows_width(rows);
    bool ok = true;
    for (size_t first = 0; ok && first < rows->cell_count; first += width) {
        JsonWriter json = {0};
        json_begin_object(&json, NULL);
        for (size_t k = 0; k < width; k++) {
            put_member(&json, rows->columns[k], &rows->cells[first + k]);
        }
        json_end_object(&json);
        ok = json_print_line(&json, stream, error);
    }
    return ok;
}

void rows_release(Rows *rows) {
    free(rows->cells);
    arena_release(&rows->texts);
}
