/* Results as JSON Lines. */
#ifndef MAXNPV_RECORD_JSON_H
#define MAXNPV_RECORD_JSON_H

#include "base/error.h"

#include <jansson.h>

/* Writes a record of batch/record.h as one line. The caller checks the stream. */
bool results_json_add(FILE *stream, const json_t *record, Error *error);

#endif
