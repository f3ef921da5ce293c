/* Typed fields of parsed JSON. `key` names the field in errors, which have no place yet. */
#ifndef MAXNPV_FORMATS_JSON_VALUE_H
#define MAXNPV_FORMATS_JSON_VALUE_H

#include "base/error.h"
#include "base/text.h"

#include <jansson.h>

/* Says that `value`, which is NULL where it is missing, is not what was `expected`. */
void json_value_refuse(const json_t *value, const char *key, const char *expected, Error *error);

/* Null is the same as leaving a member out. */
static inline bool json_value_is_given(const json_t *value) {
    return value != NULL && !json_is_null(value);
}

/* Sets `fields[i]` to the member called `keys[i]`, in one pass that also finds unknown keys. The
 * keys end with NULL. */
bool json_value_fields(json_t *object, const char *const *keys, const json_t **fields,
                       Error *error);

/* Puts "key[index]: " before the error's message, and returns false. */
bool json_value_blame_item(const char *key, size_t index, Error *error);

bool json_value_number(const json_t *value, const char *key, double *number, Error *error);
bool json_value_whole(const json_t *value, const char *key, int *whole, Error *error);
/* A string, or a whole number written to `digits`; NULL for anything else. */
const char *json_value_id(const json_t *value, const char *key, char digits[NUMBER_TEXT_SIZE],
                          Error *error);

enum { SPREAD_TEXT_SIZE = 3 * NUMBER_TEXT_SIZE };

/* A string, or an array of three numbers written to `text`; NULL for anything else. */
const char *json_value_spread(const json_t *value, char text[SPREAD_TEXT_SIZE], Error *error);

/* Says that `key` is unknown, and names the nearest of `known`, which ends with NULL, and of the
 * terms if `or_terms`. */
void json_value_unknown_key(const char *key, const char *const *known, bool or_terms, Error *error);

#endif
