/* Well-known files that are none of our formats. */
#ifndef MAXNPV_FORMATS_FOREIGN_H
#define MAXNPV_FORMATS_FOREIGN_H

#include "base/error.h"

/* Refuses them, and says what to do instead. A zero byte follows the bytes. */
bool foreign_check(const char *bytes, size_t size, Place place, Error *error);

#endif
