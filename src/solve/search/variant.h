/* A search under other terms or for another goal, which answers a question about the real one. */
#ifndef MAXNPV_SOLVE_SEARCH_VARIANT_H
#define MAXNPV_SOLVE_SEARCH_VARIANT_H

#include "solve/search/search.h"

/* It has the same nodes as the real search, so their schedules are interchangeable. All zero can be
 * released. */
typedef struct {
    Instance *instance; /* owned; NULL where it searches the real one */
    SolveSettings settings;
    Search search;
    Verdict verdict; /* on its best schedule */
    Ruling ruling;
    double bound; /* reviewed; NaN for none */
    TraceFocus focus;
} Variant;

/* Gives the variant a copy of the instance with its resolved terms as given, to be changed and
 * prepared. */
bool variant_copy_instance(Variant *variant, const Instance *instance, Error *error);

/* Under resources, gives it a prepared copy whose deadline is the horizon, unless that is so
 * already. */
bool variant_open_deadline(Variant *variant, const Instance *instance, Error *error);

/* These two are false when out of memory. */

/* With the settings of the real search, but for the method and a factor on the effort. */
bool variant_start(Variant *variant, const Search *real, Goal goal, Method method, double effort);
/* Starts from the real search's best schedule, and takes a share of the time that is left. */
bool variant_solve(Variant *variant, Search *real, double time_share);

void variant_release(Variant *variant);

/* `auto` where the real search proves, and otherwise annealing alone. */
Method variant_method(const Search *real);

#endif
