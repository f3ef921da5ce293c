#include "base/error.h"

#include "base/text.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

PRINTF_LIKE(2, 0) static void append(Error *error, const char *format, va_list arguments) {
    size_t used = strlen(error->message);
    vsnprintf(error->message + used, sizeof error->message - used, format, arguments);
    text_make_printable(error->message + used, true);
}

void error_set(Error *error, maxnpv_code code, const char *format, ...) {
    error->code = code;
    error->message[0] = '\0';
    va_list arguments;
    va_start(arguments, format);
    append(error, format, arguments);
    va_end(arguments);
}

void error_append(Error *error, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append(error, format, arguments);
    va_end(arguments);
}

void error_locate(Error *error, Place place) {
    if (place.file == NULL) {
        return;
    }
    Error cause = *error;
    if (place.line > 0) {
        error_set(error, cause.code, "%s:%ld: %s", place.file, place.line, cause.message);
    } else {
        error_set(error, cause.code, "%s: %s", place.file, cause.message);
    }
}

void error_from_errno(Error *error, const char *what) {
    char buffer[128];
    maxnpv_code code = errno == ENOMEM ? MAXNPV_ERROR_MEMORY : MAXNPV_ERROR_IO;
    error_set(error, code, "%s: %s", what, strerror_r(errno, buffer, sizeof buffer));
}

bool stream_check(FILE *stream, const char *what, Error *error) {
    if (fflush(stream) != 0 || ferror(stream)) {
        return FAIL_SYSTEM(error, what);
    }
    return true;
}
