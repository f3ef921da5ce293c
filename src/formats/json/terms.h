/* A term as a JSON value, in an instance or in a file of terms. */
#ifndef MAXNPV_FORMATS_JSON_TERMS_H
#define MAXNPV_FORMATS_JSON_TERMS_H

#include "model/terms.h"

#include <jansson.h>

/* Sets a term from a number, or from a string such as "10%"; null leaves it as it is. Giving both
 * `deadline` and `slack` is an error. The error has no place. */
bool term_from_json(Terms *terms, TermId term, const json_t *value, Error *error);

#endif
