/* A task's place in the outline, and its kind of milestone, in JSON. */
#ifndef MAXNPV_FORMATS_JSON_OUTLINE_H
#define MAXNPV_FORMATS_JSON_OUTLINE_H

#include "formats/json/writer.h"
#include "model/instance.h"

#include <jansson.h>

/* Either field may be absent. The error has no place. */
bool json_outline_read(Instance *instance, const json_t *outline, const json_t *milestone,
                       Activity *task, Error *error);
void json_outline_write(JsonWriter *json, const Instance *instance, const Activity *task);

#endif
