/* Apart from test_threads.c, because ThreadSanitizer allows no threads after a fork. */
#include "support/public.h"

#include <math.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static bool finds_the_optimum_on_threads(void) {
    maxnpv_instance *instance = public_example();
    maxnpv_options *options = OPTIONS("method", "anneal", "runs", "16", "threads", "3");
    maxnpv_error error;
    maxnpv_result *result = NULL;
    bool found = maxnpv_solve(instance, options, &result, &error) == MAXNPV_OK &&
                 fabs(maxnpv_result_number(result, "npv") - PAPER_OPTIMUM) < 1e-4;
    maxnpv_result_free(result);
    maxnpv_options_free(options);
    maxnpv_instance_free(instance);
    return found;
}

START_TEST(a_forked_child_can_solve_on_threads_too) {
    ck_assert(finds_the_optimum_on_threads());
    pid_t child = fork();
    if (child == 0) {
        /* Only a hang reaches this. */
        signal(SIGALRM, SIG_DFL);
        alarm(60);
        _exit(finds_the_optimum_on_threads() ? 0 : 1);
    }
    int status = -1;
    waitpid(child, &status, 0);
    ck_assert_int_eq(status, 0);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_forked_child_can_solve_on_threads_too);
}
