/* What must change in a programme for its own forward pass to give a plan's dates. */
#ifndef MAXNPV_FORMATS_PLANNER_HOLDS_H
#define MAXNPV_FORMATS_PLANNER_HOLDS_H

#include "formats/planner/programme.h"

typedef struct {
    Span span;        /* where the item lies once all is changed */
    bool changes;     /* it moves, or is held */
    bool is_held;     /* it needs a constraint not to start before `span.start` */
    bool drops_delay; /* its levelling delay becomes 0 */
} Landing;

/* The plan is a schedule of an instance that was read from the programme. `*landings` has one for
 * each item, and lives as long as the programme. Warns of tasks that land on other days. */
bool holds_find(Programme *programme, const Instance *instance, const int *schedule,
                const Callbacks *callbacks, const Landing **landings, Error *error);

/* Where a part of an item lies, such as an assignment, once the item has moved from its stored
 * dates to `span`. */
Span holds_move_part(const Item *item, Span span, Span part);

#endif
