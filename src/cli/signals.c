#include "signals.h"

#include <signal.h>
#include <stdatomic.h>

static atomic_bool arrived;

static void on_signal(int number) {
    (void)number;
    atomic_store(&arrived, true);
}

bool signals_arrived(void) {
    return atomic_load_explicit(&arrived, memory_order_relaxed);
}

static bool on_cancel(void *context) {
    (void)context;
    return signals_arrived();
}

void signals_attach(maxnpv_options *options) {
    static const int stopping[] = {SIGINT, SIGUSR1, SIGUSR2, SIGTERM};
    /* Without SA_RESTART, a read that waits on a pipe or a terminal returns. */
    struct sigaction action = {.sa_handler = on_signal};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < sizeof stopping / sizeof *stopping; i++) {
        sigaction(stopping[i], &action, NULL);
    }
    /* Past a limit on file size, a write is to fail as it does on a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    maxnpv_options_on_cancel(options, on_cancel, NULL);
}
