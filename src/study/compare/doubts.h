/* What a reader must know before trusting a comparison. */
#ifndef MAXNPV_STUDY_COMPARE_DOUBTS_H
#define MAXNPV_STUDY_COMPARE_DOUBTS_H

#include "study/compare/field.h"

/* Adds a sentence for each doubt about a paired field. */
bool doubts_find(const Field *field, Names *doubts, Error *error);

#endif
