/* A result as the JSON object that users get. It is what a batch stores, and what rows and
 * summaries are made from. But for `seconds`, nothing in it depends on the machine. */
#ifndef MAXNPV_RECORD_RECORD_H
#define MAXNPV_RECORD_RECORD_H

#include "solve/result.h"

#include <jansson.h>

/* A new reference. Every record has the same top-level keys; what is not known is null. */
json_t *record_of_result(const Result *result, Error *error);

/* The value at a path such as "npv" or "runs.cv"; NULL where there is none. */
json_t *record_find(const json_t *record, const char *path);
/* NaN where the path does not lead to a number. */
double record_number(const json_t *record, const char *path);
/* "" where the path does not lead to a string. */
const char *record_text(const json_t *record, const char *path);

#endif
