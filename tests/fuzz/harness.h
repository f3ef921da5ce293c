/* What the fuzz targets share. They write scratch files in the working folder. */
#ifndef MAXNPV_TESTS_FUZZ_HARNESS_H
#define MAXNPV_TESTS_FUZZ_HARNESS_H

#include "formats/source.h"

/* Each target defines this. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Aborts, which libFuzzer reports, unless the claim holds. */
void harness_require(bool claim, const char *what);

void harness_save(const char *path, const uint8_t *bytes, size_t size);

/* Reads every instance of a file, under options that `variety` picks. Each must give a message
 * that is safe to print, or an instance that survives being written and read back. */
void harness_read(const char *path, size_t variety);

#endif
