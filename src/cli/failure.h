/* Failures of the command line's own, in the library's form. */
#ifndef MAXNPV_CLI_FAILURE_H
#define MAXNPV_CLI_FAILURE_H

#include <maxnpv.h>

/* Fills in `error` and returns `code`. */
maxnpv_code fail(maxnpv_error *error, maxnpv_code code, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* A failed write to `path`, with the cause that errno holds. */
maxnpv_code fail_to_write(maxnpv_error *error, const char *path);

/* Closes `writer`, which may be NULL, after work that ended in `code`. The first failure counts. */
maxnpv_code close_writer(maxnpv_writer *writer, maxnpv_code code, maxnpv_error *error);

#endif
