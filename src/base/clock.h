/* Clocks, in seconds from an arbitrary origin. */
#ifndef MAXNPV_BASE_CLOCK_H
#define MAXNPV_BASE_CLOCK_H

double clock_wall(void);
double clock_thread_processor(void);
double clock_process_processor(void);

#endif
