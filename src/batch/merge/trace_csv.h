/* The files runs.csv and trace.csv of a batch. The caller checks the stream. */
#ifndef MAXNPV_BATCH_MERGE_TRACE_CSV_H
#define MAXNPV_BATCH_MERGE_TRACE_CSV_H

#include "batch/merge/stored_record.h"
#include "batch/store/trace_entry.h"

void trace_csv_write_header(FILE *stream, TracePart part);

/* Of a parsed record that has a trace. `number` is that of its row in results.csv, from 1. */
void trace_csv_write_rows(FILE *stream, TracePart part, const StoredRecord *stored,
                          uint64_t number);

#endif
