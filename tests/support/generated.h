/* Runs the generator on options written as text. */
#ifndef MAXNPV_TESTS_SUPPORT_GENERATED_H
#define MAXNPV_TESTS_SUPPORT_GENERATED_H

#include "model/instance.h"

/* `options` reads "size 10 form arcs seed 3": terms, options of the generator, and the seed. */
bool generate_each(const char *options, maxnpv_instance_fn *callback, void *context, Error *error);

/* A prepared copy of the last instance, which the caller frees. The options must be valid. */
Instance *generate_last(const char *format, ...) PRINTF_LIKE(1, 2);

#endif
