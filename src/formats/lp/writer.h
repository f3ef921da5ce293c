/* Writes the time-indexed MILP of an instance in LP format. Its objective is the NPV. */
#ifndef MAXNPV_FORMATS_LP_WRITER_H
#define MAXNPV_FORMATS_LP_WRITER_H

#include "model/instance.h"

/* The instance is prepared. Fails only when out of memory; the caller checks the stream. */
bool lp_write(const Instance *instance, FILE *stream, Error *error);

#endif
