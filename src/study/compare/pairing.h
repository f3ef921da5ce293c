/* Which results of the sides belong to one instance.
 *
 * Results pair where hash and name agree; of the rest, where the hash does; and of the rest, where
 * the name does and one of them has no hash. Equal ones pair in their order. */
#ifndef MAXNPV_STUDY_COMPARE_PAIRING_H
#define MAXNPV_STUDY_COMPARE_PAIRING_H

#include "study/compare/field.h"

/* Pairs a side that was just read with the specimens so far, and adds those that are new. */
bool pairing_add(Field *field, Side *side, Error *error);

/* After the last side: pairs the published values, which may be none. */
bool pairing_add_published(Field *field, Error *error);

#endif
