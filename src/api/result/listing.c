#include "record/listing/listing.h"

#include "api/options.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

/* Each ends with NULL. */
static const Listing *const of_instance[] = {
    &tasks_listing,     &links_listing, &terms_listing,   &calendars_listing,
    &resources_listing, &modes_listing, &demands_listing, NULL};
static const Listing *const of_result[] = {&plan_listing,  &cash_listing, &payments_listing,
                                           &loads_listing, &keys_listing, NULL};

static const Listing *find_listing(const Listing *const *known, const char *what, Error *error) {
    error_set(error, MAXNPV_ERROR_USAGE, "there is no listing \"%.80s\"; there are:", what);
    for (; *known != NULL && strcmp((*known)->name, what) != 0; known++) {
        error_append(error, " %s", (*known)->name);
    }
    return *known;
}

static bool fill(Rows *rows, const Listing *listing, const Instance *instance, const Result *result,
                 Error *error) {
    rows->columns = listing->columns;
    if (result == NULL) {
        listing->of_instance(rows, instance);
    } else if ((result->schedule != NULL || listing == &keys_listing) &&
               !listing->of_result(rows, result, error)) {
        return false;
    }
    return !rows->texts.failed || FAIL_MEMORY(error);
}

/* Of the result, or for NULL of the instance. */
static maxnpv_code list(const Instance *instance, const Result *result, const char *what,
                        Rows **rows, Error *error) {
    const Listing *listing = find_listing(result != NULL ? of_result : of_instance, what, error);
    locale_t locale = c_locale_enter();
    *rows = listing == NULL ? NULL : calloc(1, sizeof **rows);
    bool ok = listing != NULL && (*rows != NULL || FAIL_MEMORY(error)) &&
              fill(*rows, listing, instance, result, error);
    c_locale_leave(locale);
    if (!ok) {
        maxnpv_listing_free(*rows);
        *rows = NULL;
    }
    return code_of(ok, error);
}

maxnpv_code maxnpv_instance_list(const maxnpv_instance *instance, const char *what,
                                 maxnpv_listing **listing, maxnpv_error *error) {
    return list(instance, NULL, what, listing, error);
}

maxnpv_code maxnpv_result_list(const maxnpv_result *result, const char *what,
                               maxnpv_listing **listing, maxnpv_error *error) {
    return list(NULL, result, what, listing, error);
}

size_t maxnpv_listing_count(const maxnpv_listing *listing) {
    return listing->cell_count / rows_width(listing);
}

const char *maxnpv_listing_column(const maxnpv_listing *listing, size_t index) {
    return index < rows_width(listing) ? listing->columns[index] : NULL;
}

double maxnpv_listing_number(const maxnpv_listing *listing, size_t row, const char *column) {
    const RowCell *cell = rows_cell(listing, row, column);
    return cell == NULL ? NAN : cell->number;
}

const char *maxnpv_listing_text(const maxnpv_listing *listing, size_t row, const char *column) {
    const RowCell *cell = rows_cell(listing, row, column);
    return cell == NULL ? NULL : cell->text;
}

static bool write_csv(FILE *stream, const Rows *rows, Error *error) {
    (void)error;
    rows_print_header(stream, rows->columns);
    rows_print_csv(stream, rows);
    return true;
}

maxnpv_code maxnpv_listing_write(const maxnpv_listing *listing, const char *format, FILE *stream,
                                 maxnpv_error *error) {
    static const Param format_row = {
        .name = "format", .kind = PARAM_CHOICE, .argument = "json|csv"};
    int is_csv = 0;
    locale_t locale = c_locale_enter();
    bool ok = param_parse(&format_row, &is_csv, format, error) &&
              (is_csv ? write_csv : rows_print_json)(stream, listing, error) &&
              stream_check(stream, "cannot write the listing", error);
    c_locale_leave(locale);
    return code_of(ok, error);
}

void maxnpv_listing_free(maxnpv_listing *listing) {
    if (listing != NULL) {
        rows_release(listing);
        free(listing);
    }
}
