/* A comparison for programs. The caller checks the stream. */
#ifndef MAXNPV_STUDY_COMPARE_ROWS_H
#define MAXNPV_STUDY_COMPARE_ROWS_H

#include "study/compare/comparison.h"

/* A line for each side in each cohort. */
bool comparison_write_json(FILE *stream, const Comparison *comparison, Error *error);
bool comparison_write_csv(FILE *stream, const Comparison *comparison, Error *error);

/* CSV with a row for each instance and side, also where the side lacks the instance. */
bool comparison_write_instances(FILE *stream, const Comparison *comparison, Error *error);

#endif
