/* Loading and solving one instance in a line. */
#ifndef MAXNPV_TESTS_SUPPORT_SOLVING_H
#define MAXNPV_TESTS_SUPPORT_SOLVING_H

#include "solve/result.h"

/* `settings` reads "name=value name=value", and may hold terms too. */
maxnpv_options *solving_options(const char *settings);

Instance *solving_load(const char *path, const char *settings);

/* On one thread, unless the settings say otherwise. */
Result *solving_run(const Instance *instance, const char *settings);

#endif
