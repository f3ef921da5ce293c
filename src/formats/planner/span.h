/* Where an item's work fits on its calendar. Work is not interrupted. */
#ifndef MAXNPV_FORMATS_PLANNER_SPAN_H
#define MAXNPV_FORMATS_PLANNER_SPAN_H

#include "formats/planner/programme.h"

/* The earliest span that is not before either end of `least`. */
Span span_after(const Item *item, Span least);
/* The latest span that is not after either end of `most`, of which one at least is given. */
Span span_before(const Item *item, Span most);

/* Where its overruling limit puts it. A start in a break is that of the next work. */
Span span_overruled(const Item *item);

#endif
