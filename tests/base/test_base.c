#include "base/bitset.h"
#include "base/names.h"
#include "base/random.h"
#include "base/settings/param.h"
#include "base/text.h"
#include "support/suite.h"

#include <math.h>

START_TEST(bitset_finds_neighbours) {
    enum { MOST = 13000 };
    Arena arena = {0};
    Bitset set = bitset_new(MOST, &arena);
    bool *has = ARENA_ARRAY(&arena, bool, MOST + 1);
    Random random = random_stream(1, 0, 0);
    int members[3] = {0};
    for (int step = 0; step < 3000; step++) {
        int *member = &members[step % 3];
        bitset_remove(&set, *member);
        has[*member] = false;
        *member = step % 5 == 0 ? 4096 * random_below(&random, 3) + 4095 * (step % 2)
                                : random_below(&random, MOST + 1);
        bitset_add(&set, *member);
        has[*member] = true;
        int from =
            step % 7 == 0 ? 64 * random_below(&random, 200) : random_below(&random, MOST + 1);
        int next = from;
        int previous = from;
        while (next <= MOST && !has[next]) {
            next++;
        }
        while (previous >= 0 && !has[previous]) {
            previous--;
        }
        ck_assert_int_eq(bitset_next(&set, from), next > MOST ? -1 : next);
        ck_assert_int_eq(bitset_previous(&set, from), previous);
    }
    ck_assert_int_eq(bitset_previous(&set, -1), -1);
    arena_release(&arena);
}
END_TEST

START_TEST(names_keep_their_numbers) {
    Names names = {0};
    for (int k = 0; k < 2000; k++) {
        char text[16];
        snprintf(text, sizeof text, "n%d", k % 1000);
        ck_assert_int_eq(names_add(&names, text), k % 1000);
    }
    ck_assert_int_eq(names_find(&names, "n999"), 999);
    ck_assert_int_eq(names_find(&names, "n1000"), -1);
    names_release(&names);
}
END_TEST

START_TEST(text_is_made_printable) {
    char text[] = "a\x1b[2J \xc2\x9b \xe4\xb8\xad \xff\xed\xa0\x80\n";
    ck_assert(!text_is_utf8(text));
    text_make_printable(text, true);
    ck_assert_str_eq(text, "a?[2J ?? \xe4\xb8\xad ????\n");
    ck_assert(text_is_utf8(text));
}
END_TEST

START_TEST(numbers_are_finite_decimals) {
    static const char *const bad[] = {"", "nan", "inf", "1e999", "0x10", "1,5", " 1", "1.2.3"};
    double number = 0;
    for (size_t k = 0; k < COUNT_OF(bad); k++) {
        ck_assert_msg(!text_to_number(bad[k], &number), "%s", bad[k]);
    }
    char text[NUMBER_TEXT_SIZE];
    ck_assert_str_eq(number_to_text(0.1, text), "0.1");
    ck_assert_str_eq(number_to_text(0.1 + 0.2, text), "0.30000000000000004");
}
END_TEST

typedef struct {
    double share;
    int count;
    Range range;
} Values;

static const Param rows[] = {
    {"my_share", PARAM_RATE, offsetof(Values, share), 0, 1, "0.5", "SHARE", ""},
    {"count", PARAM_WHOLE, offsetof(Values, count), 1, 9, "2", "N", ""},
    {"range", PARAM_RANGE, offsetof(Values, range), 0, 9, "1:3", "LOW:HIGH", ""},
};

START_TEST(params_parse_and_refuse) {
    const ParamTable table = {"test", rows, COUNT_OF(rows)};
    Values values = {0};
    Error error;
    params_default(&table, &values);
    ASSERT_OK(param_parse(params_find(&table, "my-share"), &values, "7%", &error));
    ck_assert_double_eq(values.share, 0.07);
    ck_assert(!param_parse(&rows[0], &values, "101%", &error));
    ck_assert_str_eq(error.message, "my_share must be between 0 and 1, not 1.01");
    ck_assert(!param_set_number(&rows[0], &values, NAN, &error));
    ck_assert(!param_parse(&rows[1], &values, "2.5", &error));
    ASSERT_CONTAINS(error.message, "whole number");
    ck_assert(!param_parse(&rows[2], &values, "3:1", &error));
    char text[PARAM_TEXT_SIZE];
    ck_assert_str_eq(param_format(&rows[1], &values, text), "2");
    ck_assert_str_eq(param_format(&rows[2], &values, text), "1:3");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, bitset_finds_neighbours);
    tcase_add_test(tests, names_keep_their_numbers);
    tcase_add_test(tests, text_is_made_printable);
    tcase_add_test(tests, numbers_are_finite_decimals);
    tcase_add_test(tests, params_parse_and_refuse);
}
