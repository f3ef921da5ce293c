/* The caller's callbacks. Any of them may be absent; an all-zero set is silent. */
#ifndef MAXNPV_BASE_CONTROL_CALLBACKS_H
#define MAXNPV_BASE_CONTROL_CALLBACKS_H

#include "base/error.h"

typedef struct {
    maxnpv_warning_fn *warning;
    void *warning_context;
    maxnpv_progress_fn *progress;
    void *progress_context;
    maxnpv_search_fn *search;
    void *search_context;
    maxnpv_cancel_fn *cancel;
    void *cancel_context;
} Callbacks;

void callbacks_warn(const Callbacks *callbacks, Place place, const char *format, ...)
    PRINTF_LIKE(3, 4);
void callbacks_progress(const Callbacks *callbacks, uint64_t done, uint64_t total);
bool callbacks_cancelled(const Callbacks *callbacks);

/* Fails with MAXNPV_INTERRUPTED once the callbacks are cancelled. */
bool check_not_cancelled(const Callbacks *callbacks, Error *error);

#endif
