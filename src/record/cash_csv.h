/* Ledgers as CSV: a row for each period, with its date and its cash. */
#ifndef MAXNPV_RECORD_CASH_CSV_H
#define MAXNPV_RECORD_CASH_CSV_H

#include "record/listing.h"

extern const Listing cash_listing;

#endif
