/* The earliest schedule under resources and modes, which plans are compared with. */
#ifndef MAXNPV_ANNEAL_PLACE_EARLIEST_H
#define MAXNPV_ANNEAL_PLACE_EARLIEST_H

#include "anneal/place/placer.h"

/* Makes a new sequence the earliest one. Its order is by latest start. Each task has its shortest
 * usable mode, but for a total that is then exceeded: that is charged for, more and more, until the
 * modes that are best by duration and charge keep to it. */
void earliest_sequence(Placer *placer, Sequence *sequence);

/* Also sets `times` to its forward pass, which may miss the deadline and other last finishes. False
 * where it breaks a maximal lag or a total, or passes the horizon. */
bool earliest_place(Placer *placer, Sequence *sequence, int *times);

/* The same for a schedulable instance, with that answer in `found`. False when out of memory. */
bool earliest_times(const Instance *instance, int *times, bool *found);

#endif
