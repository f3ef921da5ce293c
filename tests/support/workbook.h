/* Makes XLSX files from text, so that tests and the fuzzer can work on the XML itself. */
#ifndef MAXNPV_TESTS_SUPPORT_WORKBOOK_H
#define MAXNPV_TESTS_SUPPORT_WORKBOOK_H

#include <stdbool.h>
#include <stddef.h>

/* Lines of "====" part the workbook, its relations, the shared strings and two sheets. */
bool workbook_save(const char *path, const char *parts, size_t size);

#endif
