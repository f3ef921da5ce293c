#include "failure.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

maxnpv_code fail(maxnpv_error *error, maxnpv_code code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->code = code;
    return code;
}

maxnpv_code fail_to_write(maxnpv_error *error, const char *path) {
    return fail(error, MAXNPV_ERROR_IO, "%s: cannot write: %s", path, strerror(errno));
}

maxnpv_code close_writer(maxnpv_writer *writer, maxnpv_code code, maxnpv_error *error) {
    if (writer == NULL) {
        return code;
    }
    maxnpv_error later;
    maxnpv_code closed = maxnpv_writer_close(writer, code == MAXNPV_OK ? error : &later);
    return code == MAXNPV_OK ? closed : code;
}
