#include "support/suite.h"

#include "base/memory.h"
#include "base/random.h"
#include "parallel/pool.h"

#include <unistd.h>

enum { JOBS = 3000, TASKS = 7, NEVER = -1 };
static const int thread_counts[] = {1, 2, 5};

/* Workers only take notes here, since Check's assertions belong to the main thread. */
typedef struct {
    int jobs[JOBS]; /* each holds its own number */
    int count;
    int fail_produce;
    int fail_work;
    int fail_deliver;
    int cancel_at;

    Pool pool;
    atomic_int produced;
    atomic_int delivered;
    atomic_int released;
    atomic_int most_alive;
    atomic_int arrived;
    atomic_int in_callback;
    atomic_bool wrong;
    uint64_t progress;
    int warnings;
    hwloc_bitmap_t masks[2];
} Trial;

static Trial trial;

static bool produce(void *context, void **job, Error *error) {
    (void)context;
    int number = trial.produced;
    if (number == trial.fail_produce) {
        return FAIL(error, MAXNPV_ERROR_IO, "produce");
    }
    if (number < trial.count) {
        trial.jobs[number] = number;
        *job = &trial.jobs[number];
        int alive = ++trial.produced - trial.released;
        trial.most_alive = alive > trial.most_alive ? alive : trial.most_alive;
    }
    return true;
}

static void count_call(void *context, int index) {
    int *calls = context;
    calls[index]++;
}

static bool work(void *context, void *job, Executor *executor, Error *error) {
    (void)context;
    int number = *(int *)job;
    Random random = random_stream(1, 0, (uint64_t)number);
    if (random_below(&random, 100) == 0) {
        usleep(300);
    }
    int calls[TASKS] = {0};
    executor_run(executor, count_call, calls, TASKS);
    for (int index = 0; index < TASKS; index++) {
        if (calls[index] != 1) {
            trial.wrong = true;
        }
    }
    callbacks_warn(pool_callbacks(&trial.pool), (Place){0}, "job %d", number);
    return number != trial.fail_work || FAIL(error, MAXNPV_ERROR_MEMORY, "work");
}

static bool deliver(void *context, void *job, Error *error) {
    (void)context;
    int number = *(int *)job;
    if (number != trial.delivered++) {
        trial.wrong = true;
    }
    return number != trial.fail_deliver || FAIL(error, MAXNPV_ERROR_IO, "deliver");
}

static void release(void *context, void *job) {
    (void)context;
    (void)job;
    trial.released++;
}

static void check_alone(void) {
    if (trial.in_callback++ != 0) {
        trial.wrong = true;
    }
    trial.in_callback--;
}

static void on_warning(void *context, const char *message) {
    (void)context;
    (void)message;
    check_alone();
    trial.warnings++;
}

static void on_progress(void *context, uint64_t done, uint64_t total) {
    (void)context;
    check_alone();
    if (done < trial.progress || total != (uint64_t)trial.count) {
        trial.wrong = true;
    }
    trial.progress = done;
}

static bool on_cancel(void *context) {
    (void)context;
    return trial.cancel_at != NEVER && trial.produced >= trial.cancel_at;
}

static JobStream begin_trial(int count) {
    hwloc_bitmap_free(trial.masks[0]);
    hwloc_bitmap_free(trial.masks[1]);
    trial = (Trial){.count = count,
                    .fail_produce = NEVER,
                    .fail_work = NEVER,
                    .fail_deliver = NEVER,
                    .cancel_at = NEVER};
    return (JobStream){NULL, produce, work, deliver, release, 0, (uint64_t)count};
}

static bool run_trial(const JobStream *stream, int threads, Error *error) {
    Callbacks callbacks = {.warning = on_warning, .progress = on_progress, .cancel = on_cancel};
    hwloc_bitmap_t before = affinity_of_thread();
    ck_assert(pool_open(&trial.pool, &(PoolOptions){.threads = threads}, &callbacks, error));
    bool ok = pool_run(&trial.pool, stream, error);
    pool_close(&trial.pool);
    hwloc_bitmap_t after = affinity_of_thread();
    ck_assert(hwloc_bitmap_isequal(before, after));
    hwloc_bitmap_free(before);
    hwloc_bitmap_free(after);
    ck_assert_int_eq(trial.released, trial.produced);
    ck_assert(!trial.wrong);
    return ok;
}

START_TEST(delivers_every_job_in_order) {
    Error error;
    JobStream stream = begin_trial(JOBS);
    ASSERT_OK(run_trial(&stream, thread_counts[_i], &error));
    ck_assert_int_eq(trial.delivered, JOBS);
    ck_assert_int_eq(trial.warnings, JOBS);
    ck_assert_uint_eq(trial.progress, JOBS);
}
END_TEST

START_TEST(a_failure_ends_the_stream) {
    Error error;
    JobStream stream = begin_trial(JOBS);
    trial.fail_produce = 100;
    ck_assert(!run_trial(&stream, thread_counts[_i], &error));
    ck_assert_str_eq(error.message, "produce");
    ck_assert_int_eq(trial.delivered, 100);

    stream = begin_trial(JOBS);
    trial.fail_work = 100;
    ck_assert(!run_trial(&stream, thread_counts[_i], &error));
    ck_assert_str_eq(error.message, "work");
    ck_assert_int_le(trial.delivered, 100);

    stream = begin_trial(JOBS);
    trial.fail_deliver = 100;
    ck_assert(!run_trial(&stream, thread_counts[_i], &error));
    ck_assert_str_eq(error.message, "deliver");
    ck_assert_int_eq(trial.delivered, 101);
    ck_assert_int_lt(trial.produced, JOBS);
}
END_TEST

START_TEST(cancelling_delivers_what_is_under_way) {
    Error error;
    JobStream stream = begin_trial(JOBS);
    trial.cancel_at = 100;
    ck_assert(!run_trial(&stream, thread_counts[_i], &error));
    ck_assert_int_eq(error.code, MAXNPV_INTERRUPTED);
    ck_assert_int_eq(trial.produced, 100);
    ck_assert_int_eq(trial.delivered, 100);
}
END_TEST

/* Each task waits for all the others, so the call ends only if every worker takes one. */
static void meet(void *context, int index) {
    int workers = *(int *)context;
    if (index < 2) {
        trial.masks[index] = affinity_of_thread();
    }
    trial.arrived++;
    while (trial.arrived < workers) {
        usleep(100);
    }
}

static bool first_needs_all(void *context, void *job, Executor *executor, Error *error) {
    if (*(int *)job == 0 && executor_run(executor, meet, context, *(int *)context) <= 0) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "the helpers' time is not counted");
    }
    return true;
}

START_TEST(workers_help_when_the_input_ends_or_the_window_is_full) {
    Error error;
    int workers = 5;
    JobStream stream = begin_trial(_i == 0 ? 1 : JOBS);
    stream.context = &workers;
    stream.work = first_needs_all;
    ASSERT_OK(run_trial(&stream, workers, &error));
    ck_assert_int_eq(trial.delivered, trial.count);
    ck_assert_int_le(trial.most_alive, 400);
}
END_TEST

static bool first_outlasts_all(void *context, void *job, Executor *executor, Error *error) {
    (void)context;
    (void)executor;
    (void)error;
    while (*(int *)job == 0 && trial.released < JOBS - 1) {
        usleep(100);
    }
    return true;
}

START_TEST(without_order_no_job_waits_for_a_slow_one) {
    Error error;
    JobStream stream = begin_trial(JOBS);
    stream.work = first_outlasts_all;
    stream.deliver = NULL;
    ASSERT_OK(run_trial(&stream, 2, &error));
    ck_assert_int_eq(trial.released, JOBS);
    ck_assert_int_le(trial.most_alive, 2);
}
END_TEST

/* The runtime's threads outlive the first run, with the mask of that time. */
START_TEST(workers_follow_a_mask_that_narrows_between_runs) {
    Error error;
    int workers = 2;
    hwloc_bitmap_t wide = affinity_of_thread();
    hwloc_bitmap_t narrow = hwloc_bitmap_alloc();
    hwloc_bitmap_set(narrow, (unsigned)sched_getcpu());
    for (int run = 0; run < 2; run++) {
        JobStream stream = begin_trial(1);
        stream.context = &workers;
        stream.work = first_needs_all;
        ASSERT_OK(run_trial(&stream, workers, &error));
        affinity_bind_thread(run == 0 ? narrow : wide);
    }
    ck_assert(hwloc_bitmap_isequal(trial.masks[0], narrow));
    ck_assert(hwloc_bitmap_isequal(trial.masks[1], narrow));
    hwloc_bitmap_free(wide);
    hwloc_bitmap_free(narrow);
}
END_TEST

void add_tests(TCase *tests) {
    int variants = COUNT_OF(thread_counts);
    tcase_add_loop_test(tests, delivers_every_job_in_order, 0, variants);
    tcase_add_loop_test(tests, a_failure_ends_the_stream, 0, variants);
    tcase_add_loop_test(tests, cancelling_delivers_what_is_under_way, 0, variants);
    tcase_add_loop_test(tests, workers_help_when_the_input_ends_or_the_window_is_full, 0, 2);
    tcase_add_test(tests, without_order_no_job_waits_for_a_slow_one);
    tcase_add_test(tests, workers_follow_a_mask_that_narrows_between_runs);
}
