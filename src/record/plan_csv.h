/* Plans as CSV: a row for each activity, with its times and its cash. */
#ifndef MAXNPV_RECORD_PLAN_CSV_H
#define MAXNPV_RECORD_PLAN_CSV_H

#include "record/listing.h"

extern const Listing plan_listing;

#endif
