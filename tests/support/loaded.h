/* Reads instances from text in a scratch file, and tells what came of it. */
#ifndef MAXNPV_TESTS_SUPPORT_LOADED_H
#define MAXNPV_TESTS_SUPPORT_LOADED_H

#include "model/instance.h"
#include "support/public.h"

/* Options are words, as in "markup 20% column cost=Budget". These let a table be read. */
#define SOME_TERMS "slack 0 discount_rate 0 "

typedef struct {
    Instance *instance; /* NULL on failure; the caller frees it */
    Error error;
    char warnings[4096];
    char note[2048]; /* of what was read from a table; it is not among the warnings */
    /* Each activity as "id duration cost value", then "pays" and its links; parted by "; ". */
    char outline[4096];
} Loaded;

Loaded load_path(const char *path, const char *options);
/* `name` is that of the scratch file. A workbook is given as workbook_save takes it. */
Loaded load_bytes(const char *name, const char *bytes, size_t size, const char *options);
Loaded load_text(const char *name, const char *text, const char *options);

/* A row of a table of tests. Without an `outline`, reading must fail. The error, or else the
 * warnings, must contain `message`; where that is NULL there must be no warning. */
typedef struct {
    const char *text;
    const char *options;
    const char *outline;
    const char *message;
} ReadCase;

void check_read_case(const char *name, const ReadCase *read_case);

/* Declares a loop test NAME over the array NAME_cases. */
#define READ_TEST(test, file)                                                                      \
    START_TEST(test) {                                                                             \
        check_read_case(file, &test##_cases[_i]);                                                  \
    }
#define ADD_READ_TEST(tests, test) tcase_add_loop_test(tests, test, 0, COUNT_OF(test##_cases))

#endif
