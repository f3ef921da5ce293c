/* Terms and factors as JSON values. Each function that makes one returns a new reference, or
 * NULL when out of memory. */
#ifndef MAXNPV_FORMATS_JSON_TERMS_H
#define MAXNPV_FORMATS_JSON_TERMS_H

#include "model/instance.h"

#include <jansson.h>

/* An object of the terms that are given, in the order of `term_table`. */
json_t *terms_to_json(const Terms *terms);
/* An array of the ids that are marked as payment events. */
json_t *payments_to_json(const Instance *instance);
/* An object of each factor's level: a number where it reads as one, else a string. */
json_t *factors_to_json(const Instance *instance);

/* Sets a term from a number, or from a string such as "10%"; null leaves it as it is. Giving both
 * `deadline` and `slack` is an error. The error has no place. */
bool term_from_json(Terms *terms, TermId term, const json_t *value, Error *error);

#endif
