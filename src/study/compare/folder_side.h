/* Reads a side from the journals of a batch, merged or not. */
#ifndef MAXNPV_STUDY_COMPARE_FOLDER_SIDE_H
#define MAXNPV_STUDY_COMPARE_FOLDER_SIDE_H

#include "parallel/pool.h"
#include "study/compare/field.h"

/* The first folder gives the field its aim. */
bool folder_side_read(Side *side, Field *field, bool is_first, Pool *pool, Error *error);

#endif
