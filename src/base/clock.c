#include "base/clock.h"

#include <time.h>

static double read_clock(clockid_t clock) {
    struct timespec now = {0};
    clock_gettime(clock, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double clock_wall(void) {
    return read_clock(CLOCK_MONOTONIC);
}

double clock_thread_processor(void) {
    return read_clock(CLOCK_THREAD_CPUTIME_ID);
}

double clock_process_processor(void) {
    return read_clock(CLOCK_PROCESS_CPUTIME_ID);
}
