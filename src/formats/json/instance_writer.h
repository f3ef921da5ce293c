/* Writes an instance as one line of JSON, with its terms as they were given. */
#ifndef MAXNPV_FORMATS_JSON_INSTANCE_WRITER_H
#define MAXNPV_FORMATS_JSON_INSTANCE_WRITER_H

#include "model/instance.h"

/* Fails only when out of memory; the caller checks the stream. */
bool json_write(const Instance *instance, FILE *stream, Error *error);

#endif
