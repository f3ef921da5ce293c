/* The frame of every test program. */
#ifndef MAXNPV_TESTS_SUPPORT_SUITE_H
#define MAXNPV_TESTS_SUPPORT_SUITE_H

#include <check.h>
#include <stdbool.h>
#include <string.h>

/* Each test program defines this. */
void add_tests(TCase *tests);

/* A warning callback: a claim that the library had to withdraw fails the test. */
void fail_on_internal_error(void *context, const char *message);

/* For calls that fill in a variable named `error`. */
#define ASSERT_OK(call) ck_assert_msg(call, "%s", error.message)

#define ASSERT_CONTAINS(text, part)                                                                \
    ck_assert_msg(strstr(text, part) != NULL, "\"%s\" is not in \"%.900s\"", part, text)

#endif
