/* The summary of a batch as text for people. */
#ifndef MAXNPV_REPORT_BATCH_TEXT_H
#define MAXNPV_REPORT_BATCH_TEXT_H

#include "batch/merge/gather.h"
#include "batch/merge/reducer.h"

/* The caller checks the stream. */
bool summary_text_write(FILE *stream, const Gather *gather, const Reducer *reducer, Error *error);

#endif
