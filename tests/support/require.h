/* Ends a benchmark program that cannot go on. */
#ifndef MAXNPV_TESTS_SUPPORT_REQUIRE_H
#define MAXNPV_TESTS_SUPPORT_REQUIRE_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

static inline void require(bool condition, const char *failure) {
    if (!condition) {
        fprintf(stderr, "maxnpv-bench: %s\n", failure);
        exit(EXIT_FAILURE);
    }
}

#endif
