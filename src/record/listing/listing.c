#include "record/listing/listing.h"

void listing_begin_row(Rows *rows, const Result *result) {
    rows_put_text(rows, result->name);
    rows_put_text(rows, status_name(result->status));
}

static bool put_empty_row(Rows *rows, const Result *result) {
    listing_begin_row(rows, result);
    for (size_t k = rows->cell_count; k < rows_width(rows); k++) {
        rows_put_text(rows, NULL);
    }
    return true;
}

bool listing_print(FILE *stream, const Listing *listing, const Result *result, Error *error) {
    Rows rows = {listing->columns, .stream = stream};
    bool ok = result->schedule != NULL ? listing->of_result(&rows, result, error)
                                       : put_empty_row(&rows, result);
    ok = ok && (!rows.texts.failed || FAIL_MEMORY(error));
    rows_release(&rows);
    return ok;
}
