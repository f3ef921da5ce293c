/* Keeps numbers with a fraction or an exponent from Jansson. For each, its release 2.14 calls
 * localeconv, whose one result all threads share: beside a host's thread whose locale has a decimal
 * comma, either can get the other's mark, and Jansson then aborts. */
#ifndef MAXNPV_FORMATS_JSON_REALS_H
#define MAXNPV_FORMATS_JSON_REALS_H

#include "base/error.h"

#include <jansson.h>

/* Replaces each by a 0 between blanks, in place, and returns whether there were any. A zero byte
 * follows the text. */
bool json_reals_hide(char *text, size_t size);

/* Puts them into the values that were parsed from what that left. `text` is the original, and the
 * calling thread has the C locale. A number that is too large is an error with a line. */
bool json_reals_restore(json_t *root, const char *text, size_t size, Place place, Error *error);

#endif
