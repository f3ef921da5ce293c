/* Reads the "resources" of a JSON instance or of a file of terms. */
#ifndef MAXNPV_FORMATS_JSON_RESOURCES_H
#define MAXNPV_FORMATS_JSON_RESOURCES_H

#include "formats/json/text.h"
#include "model/instance.h"

#include <jansson.h>

/* Each replaces the instance's resource of that id, and is marked in `listed`. The cursor is at the
 * key; a failure leaves it at the fault, and its error has no place. */
bool json_resources_read(Instance *instance, const json_t *items, JsonCursor *cursor,
                         bool listed[MOST_RESOURCES], Error *error);

#endif
