/* A sweep for people: its tables as text, or as a page with a curve for each term. */
#ifndef MAXNPV_REPORT_STUDY_SWEEP_REPORT_H
#define MAXNPV_REPORT_STUDY_SWEEP_REPORT_H

#include "study/sweep.h"

/* The caller checks the stream. */
bool sweep_write_text(FILE *stream, const Sweep *sweep, Error *error);
bool sweep_write_html(FILE *stream, const Sweep *sweep, Error *error);

#endif
