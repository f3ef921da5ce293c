/* Reads an instance from one JSON object. */
#ifndef MAXNPV_FORMATS_JSON_READER_H
#define MAXNPV_FORMATS_JSON_READER_H

#include "formats/input/reading.h"

#include <jansson.h>

Reader json_read;

/* Replaces the payment events with those of an array of ids, which stands at `place`. */
bool json_read_payments(Instance *instance, const json_t *ids, Place place, Error *error);

#endif
