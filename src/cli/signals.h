/* Turns the signals with which users and schedulers stop a job into the library's cancel. */
#ifndef MAXNPV_CLI_SIGNALS_H
#define MAXNPV_CLI_SIGNALS_H

#include <maxnpv.h>

void signals_attach(maxnpv_options *options);

/* Whether a signal has asked to stop. */
bool signals_arrived(void);

#endif
