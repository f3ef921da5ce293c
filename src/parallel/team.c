#include "parallel/team.h"

#include "base/integer.h"

#include <ctype.h>
#include <omp.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

/* As the runtime reads it: a number, and B, K, M or G, by default K. 0 where none is set. */
static size_t stack_size_of_runtime(void) {
    static const char units[] = "BKMG";
    const char *text = getenv("OMP_STACKSIZE");
    text = text != NULL ? text : getenv("GOMP_STACKSIZE");
    if (text == NULL) {
        return 0;
    }
    char *end = NULL;
    size_t size = strtoull(text, &end, 10);
    end += strspn(end, " \t");
    const char *unit = strchr(units, *end == '\0' ? 'K' : toupper((unsigned char)*end));
    return unit == NULL ? 0 : size << 10 * (unit - units);
}

static void *wait_at_gate(void *gate) {
    pthread_mutex_lock(gate);
    pthread_mutex_unlock(gate);
    return NULL;
}

/* The runtime ends the process when it cannot start a thread. So as many threads, with stacks as
 * large, are tried first. Returns how many ran at once, and sets `cause` to why no more did. */
static int try_threads(pthread_t *threads, int count, int *cause) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    size_t stack_size = stack_size_of_runtime();
    if (stack_size > 0) {
        pthread_attr_setstacksize(&attributes, stack_size);
    }
    pthread_mutex_t gate = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&gate);
    int started = 0;
    while (started < count &&
           (*cause = pthread_create(&threads[started], &attributes, wait_at_gate, &gate)) == 0) {
        started++;
    }
    pthread_mutex_unlock(&gate);
    for (int k = 0; k < started; k++) {
        pthread_join(threads[k], NULL);
    }
    pthread_mutex_destroy(&gate);
    pthread_attr_destroy(&attributes);
    return started;
}

static bool check_room_for(int wanted, Error *error) {
    pthread_t *threads = calloc((size_t)wanted, sizeof *threads);
    if (threads == NULL) {
        return FAIL_MEMORY(error);
    }
    int cause = 0;
    int running = 1 + try_threads(threads, wanted - 1, &cause);
    free(threads);
    char text[128];
    return running == wanted ||
           FAIL(error, MAXNPV_ERROR_MEMORY,
                "cannot start %d threads, only %d: %s; give fewer with --threads, or raise the "
                "limit on memory or processes (ulimit -v, ulimit -u)",
                wanted, running, strerror_r(cause, text, sizeof text));
}

static void count_threads(void *size, int thread) {
    if (thread == 0) {
        *(int *)size = omp_get_num_threads();
    }
}

bool team_start(int wanted, int *size, Error *error) {
    bool may_nest = omp_get_active_level() < omp_get_max_active_levels();
    int allowed = may_nest ? min_int(wanted, omp_get_thread_limit()) : 1;
    *size = 1;
    if (allowed == 1) {
        return true;
    }
    if (!check_room_for(allowed, error)) {
        return false;
    }
    team_run(allowed, count_threads, size);
    return true;
}

void team_run(int size, TeamWork *work, void *context) {
    if (size == 1) {
        work(context, 0);
        return;
    }
    /* Under OMP_DYNAMIC the runtime would give fewer threads whenever the machine is busy. */
    int dynamic = omp_get_dynamic();
    omp_set_dynamic(0);
#pragma omp parallel num_threads(size)
    work(context, omp_get_thread_num());
    omp_set_dynamic(dynamic);
}

void team_dismiss(int size) {
    /* Within the host's own parallel region this is not allowed, and the threads are the host's. */
    if (size > 1 && omp_get_level() == 0) {
        omp_pause_resource_all(omp_pause_soft);
    }
}
