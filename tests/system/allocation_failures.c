/* Fails each allocation of a solve in turn: the library's own, Jansson's and the C library's.
 * This program replaces glibc's allocator functions, and counts live blocks to find leaks. */
#include "support/public.h"

#include <dlfcn.h>
#include <errno.h>
#include <limits.h>
#include <malloc.h>
#include <stdatomic.h>
#include <stdlib.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-inconsistent-*)
 */
void *__libc_memalign(size_t alignment, size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void __libc_free(void *block);

#define REPLACEMENT __attribute__((visibility("default")))

static atomic_long until_failure = -1;
static atomic_long live_blocks;

/* The OpenMP runtime ends the process when it has no memory, which no caller can prevent. */
static bool is_in_runtime(const void *caller) {
    Dl_info info;
    return dladdr(caller, &info) != 0 && strstr(info.dli_fname, "omp.so") != NULL;
}

static bool must_fail(const void *caller) {
    if (atomic_fetch_sub(&until_failure, 1) != 0 || is_in_runtime(caller)) {
        return false;
    }
    errno = ENOMEM;
    return true;
}

static void *counted(void *block) {
    live_blocks += block != NULL;
    return block;
}

static void *allocate(size_t alignment, size_t size, const void *caller) {
    return must_fail(caller) ? NULL : counted(__libc_memalign(alignment, size));
}

REPLACEMENT void *malloc(size_t size) {
    return allocate(1, size, __builtin_return_address(0));
}

REPLACEMENT void *aligned_alloc(size_t alignment, size_t size) {
    return allocate(alignment, size, __builtin_return_address(0));
}

REPLACEMENT void *memalign(size_t alignment, size_t size) {
    return allocate(alignment, size, __builtin_return_address(0));
}

REPLACEMENT int posix_memalign(void **block, size_t alignment, size_t size) {
    *block = allocate(alignment, size, __builtin_return_address(0));
    return *block == NULL ? ENOMEM : 0;
}

REPLACEMENT void *calloc(size_t count, size_t size) {
    return must_fail(__builtin_return_address(0)) ? NULL : counted(__libc_calloc(count, size));
}

REPLACEMENT void *realloc(void *block, size_t size) {
    if (block == NULL) {
        return allocate(1, size, __builtin_return_address(0));
    }
    return must_fail(__builtin_return_address(0)) ? NULL : __libc_realloc(block, size);
}

REPLACEMENT void free(void *block) {
    live_blocks -= block != NULL;
    __libc_free(block);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-inconsistent-*) */

typedef struct {
    const char *method;
    const char *option;
    const char *value;
    const char *format;
    bool on_site; /* tasks with calendars, resources and modes, and not the paper's example */
} Scenario;

static const Scenario scenarios[] = {
    {"auto", "yardstick", "true", "json", false},
    {"anneal", "financing", "overdraft", "text", false},
    {"paper", "steps", "10", "csv", false},
    {"exact", "payment_interval", "10", "plan", false},
    {"auto", "credit_limit", "2500", "html", false},
    {"auto", "deadline", "5", "ledger", false},
    {"auto", "objective", "finish", "html", true},
    {"auto", "credit_limit", "10", "text", true},
    {"auto", "deadline", "3", "json", true},
    {"auto", "objective", "peak-debt", "text", true},
    {"auto", "payment_count", "2", "plan", false},
};

static maxnpv_instance *site_example(void) {
    maxnpv_instance *instance = NULL;
    maxnpv_error error;
    ASSERT_OK(maxnpv_instance_load("tests/solve/site.json", NULL, &instance, &error) == MAXNPV_OK);
    return instance;
}

static maxnpv_code write_result(const maxnpv_result *result, const char *format,
                                maxnpv_error *error) {
    FILE *stream = fopen("/dev/null", "w");
    if (stream == NULL) {
        return MAXNPV_ERROR_MEMORY;
    }
    maxnpv_writer *writer = NULL;
    maxnpv_code code = maxnpv_writer_open(format, stream, &writer, error);
    if (code == MAXNPV_OK) {
        code = maxnpv_writer_add(writer, result, error);
        maxnpv_code closed = maxnpv_writer_close(writer, error);
        code = code == MAXNPV_OK ? closed : code;
    }
    fclose(stream);
    return code;
}

typedef struct {
    maxnpv_code code;
    maxnpv_error error;
    maxnpv_status status;
    int end_time;
    bool met_failure;
    long leaked;
} Outcome;

/* Allocation number `index` from now on will fail. Until disarm no assertion may run, for Check
 * allocates too. */
static Outcome arm(long index) {
    until_failure = index;
    return (Outcome){.leaked = -live_blocks};
}

static void disarm(Outcome *outcome) {
    outcome->met_failure = atomic_exchange(&until_failure, -1) < 0;
    outcome->leaked += live_blocks;
}

static Outcome solve_failing_at(long index, const maxnpv_instance *instance,
                                const maxnpv_options *options, const char *format) {
    Outcome outcome = arm(index);
    maxnpv_result *result = NULL;
    outcome.code = maxnpv_solve(instance, options, &result, &outcome.error);
    if (outcome.code == MAXNPV_OK) {
        outcome.status = maxnpv_result_status(result);
        outcome.end_time = maxnpv_result_time(result, "10");
        outcome.code = write_result(result, format, &outcome.error);
    }
    maxnpv_result_free(result);
    disarm(&outcome);
    return outcome;
}

START_TEST(each_failure_is_returned_or_harmless) {
    /* Freed memory is overwritten, so that a later use of it shows. */
    mallopt(M_PERTURB, 0x5A);
    const Scenario *scenario = &scenarios[_i];
    maxnpv_instance *instance = scenario->on_site ? site_example() : public_example();
    maxnpv_options *options =
        OPTIONS("threads", "1", "runs", "2", "effort", scenario->on_site ? "0.01" : "1", "method",
                scenario->method, scenario->option, scenario->value);
    /* This first solve also fills the caches that other libraries keep for good. */
    Outcome wanted = solve_failing_at(-1, instance, options, scenario->format);
    ck_assert_msg(wanted.code == MAXNPV_OK, "%s", wanted.error.message);
    long refusals = 0;
    Outcome got = {.met_failure = true};
    for (long index = 0; got.met_failure; index++) {
        got = solve_failing_at(index, instance, options, scenario->format);
        bool harmless =
            got.code == MAXNPV_OK && got.status == wanted.status && got.end_time == wanted.end_time;
        ck_assert_msg(harmless || got.code == MAXNPV_ERROR_MEMORY, "allocation %ld: code %d: %s",
                      index, got.code, got.error.message);
        ck_assert_msg(got.leaked == 0, "allocation %ld: %ld blocks leak", index, got.leaked);
        refusals += !harmless;
    }
    printf("--method %s: %ld failed allocations returned\n", scenario->method, refusals);
    ck_assert_int_gt(refusals, 10);
    maxnpv_options_free(options);
    maxnpv_instance_free(instance);
}
END_TEST

typedef maxnpv_code Work(const char *path, const maxnpv_options *options, FILE *stream,
                         maxnpv_error *error);

/* It frees the options. */
static void fail_each(Work *work, const char *path, maxnpv_options *options) {
    FILE *stream = fopen("/dev/null", "w");
    Outcome got = {.met_failure = true};
    ck_assert_int_eq(work(path, options, stream, &got.error), MAXNPV_OK);
    for (long index = 0; got.met_failure; index++) {
        got = arm(index);
        got.code = work(path, options, stream, &got.error);
        disarm(&got);
        ck_assert_msg(got.code == MAXNPV_OK || got.code == MAXNPV_ERROR_MEMORY,
                      "allocation %ld: %s", index, got.error.message);
        ck_assert_msg(got.leaked == 0, "allocation %ld: %ld blocks leak", index, got.leaked);
    }
    fclose(stream);
    maxnpv_options_free(options);
}

/* Reads a planner's file, and writes its plan into a copy and as a new file. */
static maxnpv_code hand_back(const char *path, const maxnpv_options *options, FILE *stream,
                             maxnpv_error *error) {
    maxnpv_instance *instance = NULL;
    maxnpv_result *result = NULL;
    bool ok =
        maxnpv_instance_load(path, options, &instance, error) == MAXNPV_OK &&
        maxnpv_solve(instance, options, &result, error) == MAXNPV_OK &&
        maxnpv_result_write(result, strrchr(path, '.') + 1, options, stream, error) == MAXNPV_OK &&
        maxnpv_result_write(result, "xml", options, stream, error) == MAXNPV_OK;
    maxnpv_result_free(result);
    maxnpv_instance_free(instance);
    return ok ? MAXNPV_OK : error->code;
}

START_TEST(each_failure_on_a_planners_file_is_returned) {
    const char *path =
        _i == 0 ? "tests/formats/samples/progress.xer" : "tests/formats/samples/progress.xml";
    maxnpv_options *options = OPTIONS("threads", "1", "effort", "0.001", "markup", "10%", "slack",
                                      "5", "discount_rate", "0.001", "resources", "keep");
    fail_each(hand_back, path, options);
}
END_TEST

static maxnpv_code show_frontier(const maxnpv_frontier *frontier, FILE *stream,
                                 maxnpv_error *error) {
    static const char *const formats[] = {"text", "json", "csv", "html"};
    static const char *const listings[] = {"plan", "payments", "loads", "keys"};
    maxnpv_code code = MAXNPV_OK;
    for (size_t k = 0; code == MAXNPV_OK && k < sizeof formats / sizeof *formats; k++) {
        maxnpv_listing *listing = NULL;
        code = maxnpv_result_list(maxnpv_frontier_point(frontier, 0), listings[k], &listing, error);
        if (code == MAXNPV_OK) {
            code = maxnpv_frontier_write(frontier, formats[k], "again", stream, error);
        }
        maxnpv_listing_free(listing);
    }
    return code;
}

static maxnpv_code find_frontier(const char *path, const maxnpv_options *options, FILE *stream,
                                 maxnpv_error *error) {
    maxnpv_instance *instance = NULL;
    maxnpv_frontier *frontier = NULL;
    bool ok = maxnpv_instance_load(path, options, &instance, error) == MAXNPV_OK &&
              maxnpv_frontier_run(instance, options, &frontier, error) == MAXNPV_OK &&
              show_frontier(frontier, stream, error) == MAXNPV_OK;
    maxnpv_frontier_free(frontier);
    maxnpv_instance_free(instance);
    return ok ? MAXNPV_OK : error->code;
}

START_TEST(each_failure_of_a_frontier_is_returned) {
    fail_each(find_frontier, "tests/solve/site.json",
              OPTIONS("threads", "1", "effort", "0.001", "points", "3", "payment_count", "1",
                      "accrual", "even"));
}
END_TEST

static maxnpv_code compare(const char *folder, const maxnpv_options *options, FILE *stream,
                           maxnpv_error *error) {
    static const char *const formats[] = {"text", "json", "csv", "latex", "instances", "html"};
    char table[PATH_MAX];
    snprintf(table, sizeof table, "%s/results.csv", folder);
    maxnpv_comparison *comparison = NULL;
    maxnpv_code code =
        maxnpv_comparison_run((const char *[]){folder, table}, 2, options, &comparison, error);
    for (size_t k = 0; code == MAXNPV_OK && k < sizeof formats / sizeof *formats; k++) {
        code = maxnpv_comparison_write(comparison, formats[k], stream, error);
    }
    maxnpv_comparison_free(comparison);
    return code;
}

START_TEST(each_failure_of_a_comparison_is_returned) {
    const char *folder = getenv("TRACED_FOLDER");
    ck_assert_ptr_nonnull(folder);
    maxnpv_options *options =
        OPTIONS("threads", "1", "resamples", "100", "group_by", "size,advance");
    fail_each(compare, folder, options);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_failure_of_a_frontier_is_returned);
    tcase_add_test(tests, each_failure_of_a_comparison_is_returned);
    tcase_add_loop_test(tests, each_failure_on_a_planners_file_is_returned, 0, 2);
    tcase_add_loop_test(tests, each_failure_is_returned_or_harmless, 0,
                        sizeof scenarios / sizeof *scenarios);
}
