#include "batch/merge/trace_csv.h"

#include "formats/sheet/csv_writer.h"

#include <string.h>

void trace_csv_write_header(FILE *stream, TracePart part) {
    fprintf(stream, "name,%s,hash,row\n", trace_entry_columns(part));
}

/* A stored row is CSV already, once its nulls are dropped. Nothing but numbers gets through. */
static void copy_cells(FILE *stream, const char *row) {
    static const char signs[] = "0123456789+-.e,";
    fputc(',', stream);
    while (*row != ']' && *row != '\0') {
        size_t length = strspn(row, signs);
        fwrite(row, 1, length, stream);
        row += length > 0 ? length : strcspn(row, ",]");
    }
}

void trace_csv_write_rows(FILE *stream, TracePart part, const StoredRecord *stored,
                          uint64_t number) {
    CsvWriter csv = {.stream = stream};
    for (const char *row = trace_entry_first_row(stored->trace, part); row != NULL;
         row = trace_entry_next_row(row)) {
        csv_put_text(&csv, stored->record.name);
        copy_cells(stream, row);
        csv_put_text(&csv, stored->record.hash);
        csv_put_number(&csv, (double)number);
        csv_end_row(&csv);
    }
}
