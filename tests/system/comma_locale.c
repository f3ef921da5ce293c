/* In a host program whose locale has a decimal comma, the library still reads and writes points. */
#include "support/public.h"

#include <locale.h>
#include <stdlib.h>

static void write_sweep(const maxnpv_instance *instance, FILE *stream) {
    maxnpv_error error;
    maxnpv_options *options = OPTIONS("vary", "advance=0.05:0.15:0.05", "threads", "2");
    maxnpv_sweep *sweep = NULL;
    ASSERT_DONE(maxnpv_sweep_run(instance, options, &sweep, &error));
    ASSERT_DONE(maxnpv_sweep_write(sweep, "text", stream, &error));
    maxnpv_sweep_free(sweep);
    maxnpv_options_free(options);
}

static maxnpv_code write_instance(void *stream, const maxnpv_instance *instance,
                                  maxnpv_error *error) {
    const char *formats[] = {"json", "csv", "lp"};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        if (maxnpv_instance_write(instance, formats[i], stream, error) != MAXNPV_OK) {
            return error->code;
        }
    }
    return MAXNPV_OK;
}

/* All the output that holds no timing; the caller frees it. */
static char *repeatable_output(void) {
    maxnpv_error error;
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    maxnpv_instance *instance = public_example();
    ASSERT_DONE(maxnpv_instance_set_term(instance, "retention_period", "2.5", &error));
    ASSERT_DONE(write_instance(stream, instance, &error));
    ASSERT_DONE(maxnpv_generate(NULL, write_instance, stream, &error));
    write_sweep(instance, stream);
    maxnpv_instance_free(instance);
    fclose(stream);
    return text;
}

static void use_comma(void) {
    ck_assert_ptr_nonnull(setlocale(LC_ALL, "de_DE.UTF-8"));
    ck_assert_str_eq(localeconv()->decimal_point, ",");
}

START_TEST(instances_and_sweeps_are_the_same_bytes) {
    char *plain = repeatable_output();
    use_comma();
    char *with_comma = repeatable_output();
    ck_assert(strcmp(plain, with_comma) == 0);
    ck_assert_str_eq(localeconv()->decimal_point, ",");
    free(plain);
    free(with_comma);
}
END_TEST

static maxnpv_code write_result(void *writer, const maxnpv_result *result, maxnpv_error *error) {
    return maxnpv_writer_add(writer, result, error);
}

static const char *const result_formats[] = {"text", "ledger", "json", "csv", "html"};

START_TEST(workers_write_results_with_points) {
    use_comma();
    maxnpv_error error;
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    const char *inputs[] = {PAPER_EXAMPLE, PAPER_EXAMPLE, PAPER_EXAMPLE};
    maxnpv_options *options = OPTIONS("threads", "3", "cost_at_start", "0.5", "time_limit", "99.5");
    maxnpv_writer *writer = NULL;
    ASSERT_DONE(maxnpv_writer_open(result_formats[_i], stream, &writer, &error));
    ASSERT_DONE(maxnpv_solve_all(inputs, 3, options, write_result, writer, &error));
    ASSERT_DONE(maxnpv_writer_close(writer, &error));
    fclose(stream);
    ASSERT_CONTAINS(text, "967.5");
    ck_assert_ptr_null(strstr(text, "967,5"));
    maxnpv_options_free(options);
    free(text);
}
END_TEST

/* localeconv fills in one struct for all threads, so a call from the library would leave a point in
 * what the host is reading. */
START_TEST(reading_json_leaves_the_hosts_localeconv_alone) {
    use_comma();
    const struct lconv *conventions = localeconv();
    maxnpv_instance_free(public_example());
    ck_assert_str_eq(conventions->decimal_point, ",");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, reading_json_leaves_the_hosts_localeconv_alone);
    tcase_add_test(tests, instances_and_sweeps_are_the_same_bytes);
    tcase_add_loop_test(tests, workers_write_results_with_points, 0,
                        sizeof result_formats / sizeof *result_formats);
}
