/* A result's trace in a journal. It is the last member of the result's own object, so that neither
 * is ever stored without the other: "trace":{"runs":[ROW,...],"points":[ROW,...]}. A row is an
 * array of numbers and nulls. Rows can be very many, so they are read as text. */
#ifndef MAXNPV_BATCH_STORE_TRACE_ENTRY_H
#define MAXNPV_BATCH_STORE_TRACE_ENTRY_H

#include "base/control/trace.h"
#include "formats/json/writer.h"

typedef enum { TRACE_RUNS, TRACE_POINTS } TracePart;

/* The names of the cells of a row, with commas between them. */
const char *trace_entry_columns(TracePart part);

/* To the object that the writer has just ended. */
void trace_entry_attach(JsonWriter *json, const Trace *trace);

/* Cuts an opened entry down to the result alone. Returns the trace, or NULL where there is none. */
const char *trace_entry_detach(char *entry);

/* Each returns the text of a row from its first cell on, or NULL past the last row. */
const char *trace_entry_first_row(const char *trace, TracePart part);
const char *trace_entry_next_row(const char *row);

/* Of a row of TRACE_POINTS. */
TracePoint trace_entry_point(const char *row);

#endif
