/* Primavera P6's export format. */
#ifndef MAXNPV_FORMATS_PLANNER_XER_READER_H
#define MAXNPV_FORMATS_PLANNER_XER_READER_H

#include "formats/input/reading.h"

Reader xer_read;

#endif
