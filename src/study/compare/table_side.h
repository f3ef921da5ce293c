/* Reads a side from a table: another solver's results, or published values. */
#ifndef MAXNPV_STUDY_COMPARE_TABLE_SIDE_H
#define MAXNPV_STUDY_COMPARE_TABLE_SIDE_H

#include "base/control/callbacks.h"
#include "study/compare/field.h"

/* After all folders are paired, since a row must name one of their instances without doubt. */
bool table_side_read(Side *side, Field *field, const char *encoding, const Callbacks *callbacks,
                     Error *error);

#endif
