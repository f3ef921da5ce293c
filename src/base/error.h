/* Failures. A function that can fail returns false or NULL and fills in its last parameter. */
#ifndef MAXNPV_BASE_ERROR_H
#define MAXNPV_BASE_ERROR_H

#include "maxnpv.h"

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

typedef maxnpv_error Error;

/* A place in the input. `file` may be NULL and `line` 0 where they are unknown. */
typedef struct {
    const char *file;
    long line;
} Place;

/* Control characters in a message are replaced, so that it is safe to show on a terminal. */
void error_set(Error *error, maxnpv_code code, const char *format, ...) PRINTF_LIKE(3, 4);
void error_append(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
/* Puts "file:line: " before the message. */
void error_locate(Error *error, Place place);

/* For `return FAIL(...)`. These are macros so that static analysis sees the false. */
#define FAIL(error, code, ...) (error_set(error, code, __VA_ARGS__), false)
#define FAIL_AT(error, place, ...)                                                                 \
    (error_set(error, MAXNPV_ERROR_INPUT, __VA_ARGS__), error_locate(error, place), false)
#define FAIL_MEMORY(error) FAIL(error, MAXNPV_ERROR_MEMORY, "out of memory")
/* "what: reason", with the reason taken from errno. */
#define FAIL_SYSTEM(error, what) (error_from_errno(error, what), false)

void error_from_errno(Error *error, const char *what);

/* Out of memory, or interrupted: such a failure says nothing about the input at hand. */
static inline bool error_is_transient(const Error *error) {
    return error->code == MAXNPV_ERROR_MEMORY || error->code == MAXNPV_INTERRUPTED;
}

/* Flushes a stream and reports any write to it that failed. */
bool stream_check(FILE *stream, const char *what, Error *error);

#endif
