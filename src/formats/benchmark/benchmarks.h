/* Readers of the public benchmark formats, which give a network but no money. */
#ifndef MAXNPV_FORMATS_BENCHMARK_BENCHMARKS_H
#define MAXNPV_FORMATS_BENCHMARK_BENCHMARKS_H

#include "formats/input/reading.h"

/* PSPLIB .sm and .mm, and MMLIB .mm. */
Reader psplib_read;
/* Patterson and RanGen .rcp. */
Reader patterson_read;
/* ProGen/max .sch. */
Reader progen_max_read;

#endif
