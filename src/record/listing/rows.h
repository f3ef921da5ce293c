/* Rows of typed cells under named columns: kept, or written as CSV as soon as each is whole. */
#ifndef MAXNPV_RECORD_LISTING_ROWS_H
#define MAXNPV_RECORD_LISTING_ROWS_H

#include "base/memory.h"
#include "model/terms.h"
#include "record/keys/value.h"

typedef struct {
    ValueKind kind; /* a number, a switch or a text */
    double number;  /* NaN for text */
    const char *text;
} RowCell;

/* Start with the columns, and any stream. Running out of memory is remembered in the arena. */
typedef struct maxnpv_listing Rows;
struct maxnpv_listing {
    const char *const *columns; /* ends with NULL */
    FILE *stream;
    RowCell *cells;
    size_t cell_count;
    size_t capacity;
    Arena texts;
};

/* Each adds the next cell, and after the last column begins a new row. NULL and NaN are empty. */
void rows_put_text(Rows *rows, const char *text);
void rows_put_number(Rows *rows, double number);
void rows_put_switch(Rows *rows, bool is_on);
void rows_put_value(Rows *rows, const Value *value);
/* As a date where it is one. */
void rows_put_moment(Rows *rows, Moment moment);
/* Empty without a start date. */
void rows_put_date(Rows *rows, const Terms *terms, int time, DayEdge edge);

size_t rows_width(const Rows *rows);
/* Of those that are kept; NULL for a row or a column that there is not. */
const RowCell *rows_cell(const Rows *rows, size_t row, const char *column);

/* The caller checks the stream. JSON is a line for each row. */
void rows_print_header(FILE *stream, const char *const *columns);
void rows_print_csv(FILE *stream, const Rows *rows);
bool rows_print_json(FILE *stream, const Rows *rows, Error *error);

void rows_release(Rows *rows);

#endif
