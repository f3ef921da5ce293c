/* The keys of `group_by`, checked before the work rather than by the merge after it. */
#ifndef MAXNPV_BATCH_RUN_GROUP_KEYS_H
#define MAXNPV_BATCH_RUN_GROUP_KEYS_H

#include "base/names.h"
#include "batch/run/solver.h"

enum { KEY_PART_SIZE = 256 };

/* Commas cross the parts of a key. Copies the first, and returns the rest, or NULL after the last.
 */
const char *group_key_split(const char *key, char part[KEY_PART_SIZE]);

/* Fails with MAXNPV_ERROR_USAGE and a suggestion, unless the key is one of the factors, or each of
 * its parts is one, or "size", or a term. */
bool group_key_check(const char *key, const Names *factors, Error *error);

/* Reads a repeatable input as far as it takes to find each key; one that is not there fails with
 * MAXNPV_ERROR_USAGE. */
bool group_keys_check(const TextList *keys, const Inputs *inputs, Error *error);

/* For a pipe, which cannot be read ahead: warns of a key that its first instance lacks. */
bool group_keys_doubt(const TextList *keys, const Instance *first, const Callbacks *callbacks,
                      Error *error);

#endif
