#include "maxnpv.h"

const char *maxnpv_version(void) {
    return MAXNPV_VERSION;
}
