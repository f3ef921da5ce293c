#include "record/listing.h"

void listing_header(FILE *stream, const Listing *listing) {
    CsvWriter csv = {.stream = stream};
    csv_put_text(&csv, "instance");
    csv_put_text(&csv, "status");
    for (size_t k = 0; k < listing->column_count; k++) {
        csv_put_text(&csv, listing->columns[k]);
    }
    csv_end_row(&csv);
}

bool listing_add(FILE *stream, const Listing *listing, const Result *result, Error *error) {
    CsvWriter csv = {.stream = stream};
    if (result->schedule != NULL) {
        return listing->write_rows(&csv, result, error);
    }
    listing_begin_row(&csv, result);
    for (size_t k = 0; k < listing->column_count; k++) {
        csv_put_text(&csv, NULL);
    }
    csv_end_row(&csv);
    return true;
}

void listing_begin_row(CsvWriter *csv, const Result *result) {
    csv_put_text(csv, result->name);
    csv_put_text(csv, status_name(result->status));
}

void listing_put_date(CsvWriter *csv, const Terms *terms, int time, DayEdge edge) {
    char text[DATE_TEXT_SIZE];
    bool dated = terms_has(terms, TERM_START_DATE);
    csv_put_text(csv, dated ? date_to_text(terms_date_of(terms, time, edge), text) : NULL);
}
