/* Turns sequences into schedules, by passes. It allocates only when it starts. */
#ifndef MAXNPV_ANNEAL_PLACE_PLACER_H
#define MAXNPV_ANNEAL_PLACE_PLACER_H

#include "anneal/place/sequence.h"
#include "kernel/kernel.h"

/* Keys to sort by may lie up to so many horizons from 0. */
enum { SORTED_HORIZONS = 3 };

typedef struct {
    const PlacingTable *table;
    const Kernel *kernel;
    int *early;          /* the ends after the last forward pass */
    int *late;           /* and after the last backward pass */
    PassOutcome outcome; /* of that forward pass; broken loose links count as lateness too */
    bool meets_links;
    int *cover_at; /* by time, the first payment time at or after it */
    double *use;   /* by resource */
    uint64_t work;
    int pass_work;

    uint32_t *rooms;
    int used; /* the rooms are empty from this time on */
    int *floors;
    int *keys;
    int *sorted;
    int *counts;
} Placer;

/* False when out of memory. */
bool placer_start(Placer *placer, const PlacingTable *table, const Kernel *kernel, Arena *arena);

/* Places all from a position of the order on; `early` has those before it. Returns whether the
 * schedule keeps to all links and limits of time. */
bool placer_forward(Placer *placer, const Sequence *sequence, int position);

/* The two halves of a justification, which closes many gaps (Valls, Ballestin and Quintanilla
 * 2005). After a forward pass that meets the links, the first packs the schedule against its
 * finish. The second takes the order from that and makes a forward pass. */
void placer_pack_late(Placer *placer, const Sequence *sequence);
bool placer_pack_early(Placer *placer, Sequence *sequence);

/* The next two follow a forward pass that has returned true. */

/* Fills in `cover_at`, and returns the time of the last payment, to which that reaches. */
int placer_find_covers(Placer *placer, const Sequence *sequence, const Cash *cash);
/* Then moves every node as late as it keeps its cover, which never lowers the NPV; or further,
 * where `stakes` is not NULL. */
void placer_settle(Placer *placer, const Sequence *sequence, const Cash *cash,
                   const Stakes *stakes);

/* After a forward pass that meets the links: moves every node as late as the finish and its own
 * last finish allow, and leaves that in `early` too. Returns whether any has moved. */
bool placer_slip(Placer *placer, const Sequence *sequence);

/* By how much the modes exceed the resources that have a total, each in what a task uses of it on
 * average; 0 where they keep to all. Leaves the uses in `use`. */
double placer_overuse(Placer *placer, const int *modes);

/* Sorts the order by the starts in `ends`, as far as the links allow. Equal
 * starts keep their order. It is quicker where the starts are known to meet the links. */
void placer_sort(Placer *placer, int *order, const int *ends, bool meets_links);

/* Makes the sequence that of a schedule in the network's windows: its order and modes, with every
 * start as a hold. If the schedule is feasible, a forward pass gives it back. */
void placer_adopt(Placer *placer, Sequence *sequence, const int *times);
/* Adopts such a schedule, puts off what does not fit, and settles it. If that is feasible, but for
 * the credit limit, it goes to `mended`; a feasible one comes out no worse. */
bool placer_mend(Placer *placer, Sequence *sequence, const Cash *cash, const int *times,
                 int *mended);
/* The schedule of feasible ends, as the network has it. */
void placer_report(const Placer *placer, const int *modes, const int *ends, int *times);

#endif
