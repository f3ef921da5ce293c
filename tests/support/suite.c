#include "support/suite.h"

#include <stdio.h>
#include <stdlib.h>

void fail_on_internal_error(void *context, const char *message) {
    (void)context;
    /* Not Check's own failure, which belongs to the main thread. */
    if (strstr(message, "internal error") != NULL) {
        fprintf(stderr, "%s\n", message);
        abort();
    }
}

int main(int argc, char **argv) {
    (void)argc;
    TCase *tests = tcase_create("all");
    /* Only a hang should reach this: no test judges speed. */
    tcase_set_timeout(tests, 500);
    add_tests(tests);
    Suite *suite = suite_create(argv[0]);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
