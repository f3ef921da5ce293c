/* Writes an instance as a CSV table that reads back to the same instance. Its name, terms and
 * factors stand in further columns of the first row. */
#ifndef MAXNPV_FORMATS_TABLE_WRITER_H
#define MAXNPV_FORMATS_TABLE_WRITER_H

#include "model/instance.h"

/* Refuses an id that a cell would change. The caller checks the stream. */
bool table_write(const Instance *instance, FILE *stream, Error *error);

#endif
