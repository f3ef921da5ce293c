/* The one way to write CSV (RFC 4180, with "\n" line ends). Check the stream once, at the end. */
#ifndef MAXNPV_FORMATS_SHEET_CSV_WRITER_H
#define MAXNPV_FORMATS_SHEET_CSV_WRITER_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdio.h>

/* Start with `CsvWriter csv = {.stream = stream}`. */
typedef struct {
    FILE *stream;
    bool in_row;
} CsvWriter;

/* Quotes the text where needed, puts an apostrophe before what a spreadsheet would run as a
 * formula, and replaces control characters but tab and newline. NULL is an empty cell. */
void csv_put_text(CsvWriter *csv, const char *text);
/* The same for the text in a buffer, which it empties. */
void csv_put_buffer(CsvWriter *csv, Buffer *cell);
/* In full precision. NaN and infinity are an empty cell. */
void csv_put_number(CsvWriter *csv, double number);
void csv_end_row(CsvWriter *csv);

/* A cell's text without the apostrophe that csv_put_text put before it. */
const char *csv_unguard(const char *cell);

#endif
