/* The values of a file that has only costs. */
#ifndef MAXNPV_FORMATS_INPUT_VALUES_H
#define MAXNPV_FORMATS_INPUT_VALUES_H

#include "formats/input/reading.h"

/* The instance's terms, as they will be once the contract is applied. */
Terms reading_terms(const Reading *reading, const Instance *instance);

/* Whether a markup or a price is given. */
bool values_can_derive(const Reading *reading, const Instance *instance);
bool values_derive(const Reading *reading, Instance *instance, Error *error);

/* Adds the terms that are missing to an error, so that one message says all that is needed. */
void reading_append_missing_terms(const Reading *reading, const Instance *instance, Error *error);

#endif
