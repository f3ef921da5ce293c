/* MS Project's XML format, MSPDI. */
#ifndef MAXNPV_FORMATS_PLANNER_MSPDI_READER_H
#define MAXNPV_FORMATS_PLANNER_MSPDI_READER_H

#include "formats/input/reading.h"

Reader mspdi_read;

#endif
