/* The page of a batch. Its size does not grow with the number of instances or shards. */
#ifndef MAXNPV_REPORT_BATCH_HTML_H
#define MAXNPV_REPORT_BATCH_HTML_H

#include "batch/merge/gather.h"
#include "batch/merge/reducer.h"

/* The caller checks the stream. */
bool batch_html_write(FILE *stream, const Gather *gather, const Reducer *reducer, Error *error);

#endif
