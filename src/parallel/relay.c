#include "parallel/relay.h"

static void pass_warning(void *context, const char *message) {
    Relay *relay = context;
    pthread_mutex_lock(&relay->lock);
    relay->caller.warning(relay->caller.warning_context, message);
    pthread_mutex_unlock(&relay->lock);
}

static void pass_search(void *context, const char *name, double seconds, double npv, double bound) {
    Relay *relay = context;
    pthread_mutex_lock(&relay->lock);
    relay->caller.search(relay->caller.search_context, name, seconds, npv, bound);
    pthread_mutex_unlock(&relay->lock);
}

static bool is_cancelled(void *context) {
    Relay *relay = context;
    return atomic_load_explicit(&relay->stopped, memory_order_relaxed) ||
           callbacks_cancelled(&relay->caller);
}

void relay_open(Relay *relay, const Callbacks *caller) {
    *relay = (Relay){
        .callbacks = {.warning_context = relay,
                      .search_context = relay,
                      .cancel = is_cancelled,
                      .cancel_context = relay},
        .caller = caller == NULL ? (Callbacks){0} : *caller,
        .lock = PTHREAD_MUTEX_INITIALIZER,
    };
    if (relay->caller.warning != NULL) {
        relay->callbacks.warning = pass_warning;
    }
    if (relay->caller.search != NULL) {
        relay->callbacks.search = pass_search;
    }
}

void relay_close(Relay *relay) {
    pthread_mutex_destroy(&relay->lock);
}

void relay_start_count(Relay *relay, uint64_t done, uint64_t total) {
    pthread_mutex_lock(&relay->lock);
    relay->done = done;
    relay->total = total;
    callbacks_progress(&relay->caller, done, total);
    pthread_mutex_unlock(&relay->lock);
}

void relay_count(Relay *relay) {
    pthread_mutex_lock(&relay->lock);
    relay->done++;
    callbacks_progress(&relay->caller, relay->done, relay->total);
    pthread_mutex_unlock(&relay->lock);
}

void relay_stop(Relay *relay) {
    atomic_store_explicit(&relay->stopped, true, memory_order_relaxed);
}
