/* Reads an instance from one JSON object. */
#ifndef MAXNPV_FORMATS_JSON_READER_H
#define MAXNPV_FORMATS_JSON_READER_H

#include "formats/input/reading.h"

Reader json_read;

#endif
