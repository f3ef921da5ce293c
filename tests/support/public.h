/* Instances and options for tests that use the public header alone. */
#ifndef MAXNPV_TESTS_SUPPORT_PUBLIC_H
#define MAXNPV_TESTS_SUPPORT_PUBLIC_H

#include "maxnpv.h"
#include "support/suite.h"

#define PAPER_EXAMPLE "data/paper-example.json"
#define PAPER_OPTIMUM 1967.5256

/* For public calls that fill in a variable named `error`. */
#define ASSERT_DONE(call) ASSERT_OK((call) == MAXNPV_OK)

/* Options from names and values: OPTIONS("runs", "4", "method", "anneal"). The caller frees them.
 */
#define OPTIONS(...) public_options((const char *const[]){__VA_ARGS__, NULL})
maxnpv_options *public_options(const char *const *settings);

/* The caller frees it. */
maxnpv_instance *public_example(void);

#endif
