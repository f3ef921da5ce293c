/* The keys of `group_by`, checked before the work rather than by the merge after it. */
#ifndef MAXNPV_BATCH_RUN_GROUP_KEYS_H
#define MAXNPV_BATCH_RUN_GROUP_KEYS_H

#include "base/names.h"
#include "batch/run/solver.h"

/* Whether every instance has the key: "size", or a term. Any other must name a factor. */
bool group_key_is_general(const char *key);

/* Says that the key is none of those, nor one of the factors, and suggests one. */
void group_key_refuse(const char *key, const Names *factors, Error *error);

/* Reads a repeatable input as far as it takes to find each key; one that is not there fails with
 * MAXNPV_ERROR_USAGE. */
bool group_keys_check(const TextList *keys, const Inputs *inputs, Error *error);

/* For a pipe, which cannot be read ahead: warns of a key that its first instance lacks. */
bool group_keys_doubt(const TextList *keys, const Instance *first, const Callbacks *callbacks,
                      Error *error);

#endif
