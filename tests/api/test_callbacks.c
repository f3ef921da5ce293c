#include "support/public.h"

#include <math.h>
#include <stdatomic.h>

enum { INPUT_COUNT = 6 };
static const char *const inputs[INPUT_COUNT] = {PAPER_EXAMPLE, PAPER_EXAMPLE, PAPER_EXAMPLE,
                                                PAPER_EXAMPLE, PAPER_EXAMPLE, PAPER_EXAMPLE};

static bool cancel_after_polls(void *context) {
    return atomic_fetch_sub((atomic_long *)context, 1) <= 0;
}

START_TEST(cancel_returns_the_best_so_far) {
    maxnpv_error error;
    maxnpv_instance *instance = public_example();
    maxnpv_options *options = OPTIONS("method", "paper", "runs", "10000", "steps", "1000000");
    atomic_long polls = 50;
    maxnpv_options_on_cancel(options, cancel_after_polls, &polls);
    maxnpv_result *result = NULL;
    ck_assert_int_eq(maxnpv_solve(instance, options, &result, &error), MAXNPV_INTERRUPTED);
    ck_assert_int_eq(maxnpv_result_status(result), MAXNPV_STATUS_FEASIBLE);
    ck_assert_int_eq(maxnpv_result_time(result, "1"), 0);
    maxnpv_result_free(result);
    maxnpv_options_free(options);
    maxnpv_instance_free(instance);
}
END_TEST

typedef struct {
    atomic_bool reported;
    bool is_named;
    double npv;
} Watch;

static void note_search(void *context, const char *name, double seconds, double npv, double bound) {
    Watch *watch = context;
    if (!isnan(npv)) {
        watch->is_named = strcmp(name, "paper-example") == 0 && seconds > 0 && isnan(bound);
        watch->npv = npv;
        watch->reported = true;
    }
}

static bool cancel_once_reported(void *context) {
    return ((Watch *)context)->reported;
}

/* The run is far too long to end, so the NPV must come from within it. */
START_TEST(a_long_search_reports_its_best) {
    maxnpv_error error;
    maxnpv_instance *instance = public_example();
    maxnpv_options *options = OPTIONS("method", "anneal", "effort", "1e6", "threads", "2");
    Watch watch = {0};
    maxnpv_options_on_search(options, note_search, &watch);
    maxnpv_options_on_cancel(options, cancel_once_reported, &watch);
    maxnpv_result *result = NULL;
    ck_assert_int_eq(maxnpv_solve(instance, options, &result, &error), MAXNPV_INTERRUPTED);
    ck_assert(watch.is_named);
    ck_assert_double_gt(watch.npv, 0);
    ck_assert_double_le(watch.npv, maxnpv_result_number(result, "npv") + 1e-6);
    maxnpv_result_free(result);
    maxnpv_options_free(options);
    maxnpv_instance_free(instance);
}
END_TEST

typedef struct {
    int results;
    int stop_after;
    uint64_t done;
    bool went_back;
} Seen;

static maxnpv_code count_result(void *context, const maxnpv_result *result, maxnpv_error *error) {
    Seen *seen = context;
    seen->results += maxnpv_result_status(result) == MAXNPV_STATUS_OPTIMAL;
    if (seen->results == seen->stop_after) {
        *error = (maxnpv_error){MAXNPV_ERROR_IO, "enough"};
        return error->code;
    }
    return MAXNPV_OK;
}

static void note_progress(void *context, uint64_t done, uint64_t total) {
    Seen *seen = context;
    seen->went_back = seen->went_back || done < seen->done || (total != 0 && done > total);
    seen->done = done;
}

START_TEST(progress_counts_up_to_the_last_instance) {
    maxnpv_error error;
    Seen seen = {.stop_after = -1};
    maxnpv_options *options = OPTIONS("threads", "3");
    maxnpv_options_on_progress(options, note_progress, &seen);
    ASSERT_DONE(maxnpv_solve_all(inputs, INPUT_COUNT, options, count_result, &seen, &error));
    ck_assert_int_eq(seen.results, INPUT_COUNT);
    ck_assert_uint_eq(seen.done, INPUT_COUNT);
    ck_assert(!seen.went_back);
    maxnpv_options_free(options);
}
END_TEST

START_TEST(a_callback_ends_the_stream_with_its_error) {
    maxnpv_error error;
    Seen seen = {.stop_after = 2};
    ck_assert_int_eq(maxnpv_solve_all(inputs, INPUT_COUNT, NULL, count_result, &seen, &error),
                     MAXNPV_ERROR_IO);
    ck_assert_str_eq(error.message, "enough");
    ck_assert_int_eq(seen.results, 2);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_long_search_reports_its_best);
    tcase_add_test(tests, cancel_returns_the_best_so_far);
    tcase_add_test(tests, progress_counts_up_to_the_last_instance);
    tcase_add_test(tests, a_callback_ends_the_stream_with_its_error);
}
