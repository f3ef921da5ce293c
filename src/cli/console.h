/* Standard error: messages, and the progress line that they must not run into. */
#ifndef MAXNPV_CLI_CONSOLE_H
#define MAXNPV_CLI_CONSOLE_H

#include <maxnpv.h>

/* Makes the library's warnings and progress appear. */
void console_attach(maxnpv_options *options);

/* Prints "maxnpv: MESSAGE", without the control characters in it. Safe on any thread. */
void console_say(const char *message);

/* Takes the progress line off the terminal and keeps it off until console_release, so that
 * results can be printed. */
void console_hold(void);
void console_release(void);

#endif
