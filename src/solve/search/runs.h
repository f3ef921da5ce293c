/* Independent annealing runs on idle workers, and their reduction to a best and statistics. */
#ifndef MAXNPV_SOLVE_SEARCH_RUNS_H
#define MAXNPV_SOLVE_SEARCH_RUNS_H

#include "solve/result.h"
#include "solve/search/search.h"

/* Both are false when out of memory. Runs are numbered on from those that the search has made.
 * Our runs do no more than `most_work` between them, which may be INFINITY. */
bool runs_tuned(Search *search, int count, double effort, double most_work);
/* The search's settings hold the four parameters. */
bool runs_paper(Search *search, int count);

RunStatistics runs_statistics(const Search *search);

#endif
