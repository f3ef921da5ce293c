/* A sweep for programs: a row for each point, which also carries the fit of its term. */
#ifndef MAXNPV_STUDY_SWEEP_ROWS_H
#define MAXNPV_STUDY_SWEEP_ROWS_H

#include "study/sweep.h"

/* The caller checks the stream. */
bool sweep_write_json(FILE *stream, const Sweep *sweep, Error *error);
bool sweep_write_csv(FILE *stream, const Sweep *sweep, Error *error);

#endif
