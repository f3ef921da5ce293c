/* Tasks without money or demands, which a search leaves wherever they happen to be. */
#ifndef MAXNPV_SOLVE_SEARCH_IDLE_H
#define MAXNPV_SOLVE_SEARCH_IDLE_H

#include "solve/search/search.h"

/* Brings those of the incumbent as early as the other tasks allow, unless that costs NPV. So a plan
 * on dates holds back only what gains by it. False when out of memory. */
bool idle_tasks_advance(Search *search);

#endif
