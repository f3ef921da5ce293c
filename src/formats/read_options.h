/* How input files are read. */
#ifndef MAXNPV_FORMATS_READ_OPTIONS_H
#define MAXNPV_FORMATS_READ_OPTIONS_H

#include "base/param.h"

typedef struct {
    char *encoding;
} ReadOptions;

extern const ParamTable read_table;

#endif
