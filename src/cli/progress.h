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
    uint64_t done;
    uint64_t total;
    /* Of the search that was shown last. */
    double search_shown_at;
    double search_seconds;
} Progress;

enum { PROGRESS_LINE_SIZE = 160 };

/* Times are seconds on any one clock. */
Progress progress_start(double now, bool on_terminal);

/* True, with `line` filled in, when a line is due. `total` is 0 while unknown. */
bool progress_advance(Progress *progress, double now, uint64_t done, uint64_t total,
                      char line[PROGRESS_LINE_SIZE]);

/* The same for the state of a long search, which only a terminal gets. Of several searches, the
 * one that has run longest is shown. `npv` and `bound` are NaN while unknown. */
bool progress_search(Progress *progress, double now, double seconds, double npv, double bound,
                     char line[PROGRESS_LINE_SIZE]);

#endif
