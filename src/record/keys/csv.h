/* A struct with a table of keys as a row of CSV: a column for each scalar, named by its path, as
 * in "runs.cv". The caller checks the stream. */
#ifndef MAXNPV_RECORD_KEYS_CSV_H
#define MAXNPV_RECORD_KEYS_CSV_H

#include "record/keys/keys.h"

/* Start with the table set and the rest zero. */
typedef struct {
    const KeyTable *table;
    bool is_wide;
    Names factors; /* those that have a column */
} CsvLayout;

/* Gives a column to each of the factors that has none yet, up to a limit. */
bool csv_layout_add_factors(CsvLayout *layout, const FactorList *factors, Error *error);
void csv_layout_release(CsvLayout *layout);

/* `fields` is any struct of the table's type; a zeroed one will do. */
bool keys_print_csv_header(FILE *stream, const CsvLayout *layout, const void *fields, Error *error);
void keys_print_csv_row(FILE *stream, const CsvLayout *layout, const void *fields);

#endif
