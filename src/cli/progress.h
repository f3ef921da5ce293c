/* When progress is worth a line, and what the line says. */
#ifndef MAXNPV_CLI_PROGRESS_H
#define MAXNPV_CLI_PROGRESS_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool on_terminal;
    double next_line_at;
    /* The rate is taken from the first count on: a resumed batch does not start at 0. */
    bool counting;
    double first_at;
    uint64_t first_done;
} Progress;

enum { PROGRESS_LINE_SIZE = 160 };

/* Times are seconds on any one clock. */
Progress progress_start(double now, bool on_terminal);

/* True, with `line` filled in, when a line is due. `total` is 0 while unknown. */
bool progress_advance(Progress *progress, double now, uint64_t done, uint64_t total,
                      char line[PROGRESS_LINE_SIZE]);

#endif
