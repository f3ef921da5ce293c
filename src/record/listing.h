/* A CSV table with many rows for each result, which all begin with its name and status. */
#ifndef MAXNPV_RECORD_LISTING_H
#define MAXNPV_RECORD_LISTING_H

#include "formats/sheet/csv_writer.h"
#include "solve/result.h"

typedef struct {
    const char *const *columns; /* after those two */
    size_t column_count;
    /* For a result that has a schedule. */
    bool (*write_rows)(CsvWriter *csv, const Result *result, Error *error);
} Listing;

void listing_header(FILE *stream, const Listing *listing);

/* A result without a schedule gets one row, with only its name and status. */
bool listing_add(FILE *stream, const Listing *listing, const Result *result, Error *error);

/* For `write_rows`. A date's cell is empty without a start date. */
void listing_begin_row(CsvWriter *csv, const Result *result);
void listing_put_date(CsvWriter *csv, const Terms *terms, int time, DayEdge edge);

#endif
