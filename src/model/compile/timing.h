/* An instance's calendars and constraints in slots, from which its network is built. */
#ifndef MAXNPV_MODEL_COMPILE_TIMING_H
#define MAXNPV_MODEL_COMPILE_TIMING_H

#include "model/instance.h"

/* Timelines are exact up to this time at first. It suits small projects, and costs little. */
enum { FIRST_HORIZON = 128 };

/* Gives the network timelines and room for maps, as far as the instance needs them. This and the
 * next are false when out of memory. */
bool timing_start(Network *network, const Instance *instance);
/* Makes the timelines exact up to that time. A slot that lay within them keeps its meaning. */
bool timing_extend(Network *network, const Instance *instance, int time);

/* The track of a point's node, which is that of its shortest mode; and that of any mode. */
Track timing_track(const Network *network, const Instance *instance, int point);
Track timing_mode_track(const Network *network, const Instance *instance, int point, int duration);

/* What a link's lag counts on. */
const Timeline *timing_along(const Network *network, const Instance *instance, const Link *link);

/* The lag of link number `k`, between points; and that from a task's node to the end. */
Lag timing_link(Network *network, const Instance *instance, int k);
Lag timing_to_end(Network *network, const Instance *instance, int node);

/* The slot that a constraint comes to: the first or the last that it allows. */
int timing_constraint(const Instance *instance, Track track, int point, ConstraintKind kind);

/* The first slot that time 0 and a point's own constraints allow; and the last that those and the
 * deadline do. */
int timing_first_slot(const Instance *instance, Track track, int point);
int timing_last_slot(const Instance *instance, Track track, int point);

#endif
