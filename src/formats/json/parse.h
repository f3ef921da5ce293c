/* Parsing by Jansson, within limits, and around its faults. */
#ifndef MAXNPV_FORMATS_JSON_PARSE_H
#define MAXNPV_FORMATS_JSON_PARSE_H

#include "base/control/callbacks.h"
#include "formats/json/text.h"

#include <jansson.h>

/* The object that the text holds, whose first line is at `place`; a new reference. A zero byte
 * follows the text. `cursor` is set to its beginning. The callbacks can cancel it. */
json_t *json_text_parse(const char *text, size_t size, Place place, JsonCursor *cursor,
                        const Callbacks *callbacks, Error *error);

#endif
