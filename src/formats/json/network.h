/* Reads the "tasks" or the "activities" of a JSON instance. */
#ifndef MAXNPV_FORMATS_JSON_NETWORK_H
#define MAXNPV_FORMATS_JSON_NETWORK_H

#include "formats/json/text.h"
#include "model/instance.h"

#include <jansson.h>

typedef struct {
    Form form;
    const char *key;
    const json_t *items; /* an array */
    JsonCursor cursor;   /* at the key */
} JsonNetwork;

bool json_network_read(Instance *instance, const JsonNetwork *network, Error *error);

#endif
