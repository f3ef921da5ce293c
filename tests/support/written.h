/* Results as users get them from a writer. */
#ifndef MAXNPV_TESTS_SUPPORT_WRITTEN_H
#define MAXNPV_TESTS_SUPPORT_WRITTEN_H

#include "solve/result.h"

/* Of the earliest-start schedule. It takes over the instance, which is prepared. */
Result *earliest_result(Instance *instance);
/* The same, of an instance in JSON with ' for ", under options as load_text takes them. */
Result *earliest_result_of(const char *json, const char *options);

/* Runs of blanks are squeezed to one, so that tests do not depend on the widths of columns. The
 * caller frees the text. */
char *written(const char *format, const Result *result);

/* `parts` holds texts with '|' between them. */
void expect_written(const char *format, const Result *result, const char *parts);

#endif
