/* What can be listed of a result or of an instance, row by row. */
#ifndef MAXNPV_RECORD_LISTING_LISTING_H
#define MAXNPV_RECORD_LISTING_LISTING_H

#include "record/listing/rows.h"
#include "solve/result.h"

/* One of the two functions is set. The first is for a result that has a schedule, and each of its
 * rows begins with listing_begin_row. */
typedef struct {
    const char *name;
    const char *const *columns; /* ends with NULL */
    bool (*of_result)(Rows *rows, const Result *result, Error *error);
    void (*of_instance)(Rows *rows, const Instance *instance);
} Listing;

extern const Listing plan_listing;
extern const Listing cash_listing;
extern const Listing payments_listing;
extern const Listing loads_listing;
/* For any result, and its rows begin with nothing. */
extern const Listing keys_listing;

extern const Listing tasks_listing;
extern const Listing links_listing;
extern const Listing modes_listing;
extern const Listing demands_listing;
extern const Listing terms_listing;
extern const Listing calendars_listing;
extern const Listing resources_listing;

/* The cells "instance" and "status". */
void listing_begin_row(Rows *rows, const Result *result);

/* As CSV. A result without a schedule gets one row, with only its name and status. */
bool listing_print(FILE *stream, const Listing *listing, const Result *result, Error *error);

#endif
