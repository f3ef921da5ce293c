#include "cli/progress.h"
#include "support/suite.h"

#include <math.h>

START_TEST(quick_work_shows_nothing) {
    char line[PROGRESS_LINE_SIZE];
    Progress progress = progress_start(100, true);
    ck_assert(!progress_advance(&progress, 100.1, 1, 50, line));
    ck_assert(!progress_advance(&progress, 100.2, 49, 50, line));
}
END_TEST

START_TEST(a_terminal_gets_rate_and_time_left) {
    char line[PROGRESS_LINE_SIZE];
    Progress progress = progress_start(0, true);
    progress_advance(&progress, 0, 0, 1000, line);
    ck_assert(progress_advance(&progress, 2, 100, 1000, line));
    ck_assert_str_eq(line, "solved 100 of 1000 (10%), 50 a second, 18 s left");
    ck_assert(!progress_advance(&progress, 2.1, 101, 1000, line));
    ck_assert(progress_advance(&progress, 400, 200, 1000, line));
    ck_assert_str_eq(line, "solved 200 of 1000 (20%), 0.5 a second, 27 min left");
}
END_TEST

START_TEST(resumed_work_does_not_count_toward_the_rate) {
    char line[PROGRESS_LINE_SIZE];
    Progress progress = progress_start(0, true);
    progress_advance(&progress, 0, 900, 1000, line);
    ck_assert(progress_advance(&progress, 1, 920, 1000, line));
    ck_assert_str_eq(line, "solved 920 of 1000 (92%), 20 a second, 4 s left");
}
END_TEST

START_TEST(an_unknown_total_has_no_time_left) {
    char line[PROGRESS_LINE_SIZE];
    Progress progress = progress_start(0, true);
    progress_advance(&progress, 0, 1, 0, line);
    ck_assert(progress_advance(&progress, 1, 31, 0, line));
    ck_assert_str_eq(line, "solved 31, 30 a second");
}
END_TEST

START_TEST(a_log_gets_two_lines_a_minute) {
    char line[PROGRESS_LINE_SIZE];
    Progress progress = progress_start(0, false);
    int lines = 0;
    for (uint64_t second = 1; second <= 600; second++) {
        lines += progress_advance(&progress, (double)second, second, 600, line);
    }
    ck_assert_int_eq(lines, 20);
}
END_TEST

START_TEST(a_terminal_gets_the_state_of_the_longest_search) {
    char line[PROGRESS_LINE_SIZE];
    Progress progress = progress_start(0, true);
    progress_advance(&progress, 0, 0, 1, line);
    ck_assert(!progress_search(&progress, 0.2, 0.2, 5, 7, line));
    ck_assert(progress_search(&progress, 0.6, 0.6, NAN, 7, line));
    ck_assert_str_eq(line, "0.6 s, no schedule yet");
    ck_assert(progress_search(&progress, 3, 3, 5, 7.5, line));
    ck_assert_str_eq(line, "3.0 s, best NPV 5.00, gap 2.50");
    ck_assert(!progress_search(&progress, 3.1, 1, 9, NAN, line));
    progress_advance(&progress, 3.2, 1, 4, line);
    ck_assert(progress_search(&progress, 5, 2.9, 9, NAN, line));
    ck_assert_str_eq(line, "solved 1 of 4; 2.9 s, best NPV 9.00");
    progress = progress_start(0, false);
    ck_assert(!progress_search(&progress, 99, 99, 5, 7, line));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_terminal_gets_the_state_of_the_longest_search);
    tcase_add_test(tests, quick_work_shows_nothing);
    tcase_add_test(tests, a_terminal_gets_rate_and_time_left);
    tcase_add_test(tests, resumed_work_does_not_count_toward_the_rate);
    tcase_add_test(tests, an_unknown_total_has_no_time_left);
    tcase_add_test(tests, a_log_gets_two_lines_a_minute);
}
