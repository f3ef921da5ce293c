/* Standard error: messages, and the progress line that they must not run into. */
#ifndef MAXNPV_CLI_CONSOLE_H
#define MAXNPV_CLI_CONSOLE_H

#include <maxnpv.h>

/* Makes the library's warnings and progress appear. If `quiet`, only an internal error does. */
void console_attach(maxnpv_options *options, bool quiet);

/* Prints "maxnpv: MESSAGE", without the control characters in it. Safe on any thread. */
void console_say(const char *message);

/* The same for a warning of the command line's own, which --quiet silences. */
void console_warn(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Takes the progress line off the terminal and keeps it off until console_release, so that
 * results can be printed. */
void console_hold(void);
void console_release(void);

#endif
