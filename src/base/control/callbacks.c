#include "base/control/callbacks.h"

#include <stdarg.h>

void callbacks_warn(const Callbacks *callbacks, Place place, const char *format, ...) {
    if (callbacks->warning == NULL) {
        return;
    }
    Error warning;
    char text[sizeof warning.message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    error_set(&warning, MAXNPV_OK, "%s", text);
    error_locate(&warning, place);
    callbacks->warning(callbacks->warning_context, warning.message);
}

void callbacks_progress(const Callbacks *callbacks, uint64_t done, uint64_t total) {
    if (callbacks->progress != NULL) {
        callbacks->progress(callbacks->progress_context, done, total);
    }
}

bool callbacks_cancelled(const Callbacks *callbacks) {
    return callbacks->cancel != NULL && callbacks->cancel(callbacks->cancel_context);
}

bool check_not_cancelled(const Callbacks *callbacks, Error *error) {
    return !callbacks_cancelled(callbacks) || FAIL(error, MAXNPV_INTERRUPTED, "interrupted");
}
