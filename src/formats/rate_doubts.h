/* Rates that are valid, but are most likely in another unit than was meant. */
#ifndef MAXNPV_FORMATS_RATE_DOUBTS_H
#define MAXNPV_FORMATS_RATE_DOUBTS_H

#include "formats/contract.h"
#include "formats/input/reading.h"

/* Warns, once for a source, of what such a rate of a prepared instance comes to. */
void rate_doubts_warn(const Instance *instance, const Contract *contract, const Reading *reading);

#endif
