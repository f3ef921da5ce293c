#include "support/public.h"

#include <pthread.h>
#include <sched.h>

typedef struct {
    const maxnpv_instance *instance;
    const maxnpv_options *options;
    maxnpv_code code;
    double npv;
    double mean;
} Job;

static void *solve(void *context) {
    Job *job = context;
    maxnpv_error error;
    maxnpv_result *result = NULL;
    job->code = maxnpv_solve(job->instance, job->options, &result, &error);
    if (job->code == MAXNPV_OK) {
        job->npv = maxnpv_result_number(result, "npv");
        job->mean = maxnpv_result_number(result, "runs.mean");
    }
    maxnpv_result_free(result);
    return NULL;
}

START_TEST(two_threads_solve_with_shared_handles) {
    const char *methods[] = {"auto", "anneal", "paper", "exact"};
    maxnpv_instance *instance = public_example();
    maxnpv_options *options = OPTIONS("method", methods[_i], "runs", "8", "threads", "2");
    Job alone = {.instance = instance, .options = options};
    Job jobs[] = {alone, alone};
    solve(&alone);
    pthread_t threads[2];
    for (int i = 0; i < 2; i++) {
        ck_assert_int_eq(pthread_create(&threads[i], NULL, solve, &jobs[i]), 0);
    }
    for (int i = 0; i < 2; i++) {
        pthread_join(threads[i], NULL);
        ck_assert_int_eq(jobs[i].code, MAXNPV_OK);
        ck_assert_double_eq(jobs[i].npv, alone.npv);
        ck_assert_double_eq(jobs[i].mean, alone.mean);
    }
    maxnpv_options_free(options);
    maxnpv_instance_free(instance);
}
END_TEST

/* OpenMP keeps its threads, and the caller's own parallel regions get them next. */
static bool every_thread_has(const cpu_set_t *mask) {
    bool same = true;
#pragma omp parallel num_threads(2) reduction(&& : same)
    {
        cpu_set_t own;
        same = sched_getaffinity(0, sizeof own, &own) == 0 && CPU_EQUAL(&own, mask);
    }
    return same;
}

START_TEST(affinity_is_left_as_it_was) {
    cpu_set_t before;
    ck_assert_int_eq(sched_getaffinity(0, sizeof before, &before), 0);
    maxnpv_instance *instance = public_example();
    maxnpv_options *options = OPTIONS("method", "anneal", "runs", "16");
    Job job = {.instance = instance, .options = options};
    solve(&job);
    ck_assert_double_eq_tol(job.npv, PAPER_OPTIMUM, 1e-4);
    ck_assert(every_thread_has(&before));
    maxnpv_options_free(options);
    maxnpv_instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, two_threads_solve_with_shared_handles, 0, 4);
    tcase_add_test(tests, affinity_is_left_as_it_was);
}
