/* The terms that are lists or names, the calendars and the resources, as JSON members of an
 * instance or of a file of terms. They apply once the tasks are known, and in an order of their
 * own. */
#ifndef MAXNPV_FORMATS_JSON_LISTS_H
#define MAXNPV_FORMATS_JSON_LISTS_H

#include "formats/json/text.h"
#include "model/overrides.h"

#include <jansson.h>

typedef struct {
    json_t *value;     /* NULL where it is not given */
    JsonCursor cursor; /* at its key */
} JsonMember;

/* All zero is empty. It points into the parsed text. */
typedef struct {
    JsonMember calendars;
    JsonMember resources;
    JsonMember lists[FILE_LIST_COUNT];
} JsonLists;

/* Keeps the member and returns true, if the key is one of these. */
bool json_lists_take(JsonLists *lists, const char *key, json_t *value, JsonCursor cursor);

/* The calendars and resources come first, and need no tasks. `file` is the one that the members
 * stand in; its line serves where they have none. */
bool json_calendars_apply(const JsonLists *lists, Instance *instance, Place file, Error *error);
/* Marks those that it defines in `listed`, which is all false before. */
bool json_resources_apply(const JsonLists *lists, Instance *instance, Place file,
                          bool listed[MOST_RESOURCES], Error *error);
bool json_lists_apply(const JsonLists *lists, Instance *instance, Place file, Error *error);

#endif
