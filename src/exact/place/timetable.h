/* What a branch's tasks are sure to hold of the resources, and where that leaves room for another
 * (bound.md, step 13). */
#ifndef MAXNPV_EXACT_PLACE_TIMETABLE_H
#define MAXNPV_EXACT_PLACE_TIMETABLE_H

#include "exact/place/ranges.h"

/* Sets the cores and the room from the windows and the open modes. False where those alone
 * overload a resource. */
bool timetable_draw(Ranges *ranges);

/* Cuts from the ends of a mode's range the slots that have no room. It may come out empty. */
SlotRange timetable_fit(Ranges *ranges, int node, const NodeMode *mode, SlotRange range);

#endif
