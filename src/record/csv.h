/* Results as CSV: a column for each scalar of the record, named by its path, as in "runs.cv". */
#ifndef MAXNPV_RECORD_CSV_H
#define MAXNPV_RECORD_CSV_H

#include "base/error.h"
#include "base/names.h"
#include "formats/sheet/csv_writer.h"

#include <jansson.h>

/* Start with the stream set and the rest zero. The caller checks the stream. */
typedef struct {
    FILE *stream;
    Names factors; /* those of the first record, which get columns */
    bool started;
} ResultsCsv;

/* Writes the row of a record of batch/record.h, after the header if it is the first. */
bool results_csv_add(ResultsCsv *csv, const json_t *record, Error *error);
void results_csv_release(ResultsCsv *csv);

/* The two steps of that, for a caller who can look ahead. A NULL record gives the header. */
bool results_csv_note_factors(Names *factors, const json_t *record, Error *error);
bool results_csv_write_row(FILE *stream, const Names *factors, const json_t *record, Error *error);

/* Writes a scalar as a cell. Anything else, and NULL, is an empty one. */
void results_csv_put(CsvWriter *row, const json_t *value);

#endif
