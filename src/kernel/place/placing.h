/* An instance as the passes of the placing search read it. A pass puts the tasks, one by one, at
 * the first or the last time that their links, calendar, constraints and the rooms allow.
 *
 * It works in times, not in slots: `ends` holds the start of node j at 2 j and its finish at 2 j
 * + 1. The end of tasks is not placed; that of arcs is an event like any other. */
#ifndef MAXNPV_KERNEL_PLACE_PLACING_H
#define MAXNPV_KERNEL_PLACE_PLACING_H

#include "base/integer.h"
#include "kernel/place/rooms.h"
#include "model/cash/cash.h"
#include "model/limits.h"

static inline int start_of_node(int node) {
    return 2 * node;
}

static inline int finish_of_node(int node) {
    return 2 * node + 1;
}

/* A link, from the side of one of its tasks. */
typedef struct {
    int node;
    bool at_start; /* which of that task's ends it holds */
    int other;     /* in `ends` */
    int days;
    const Timeline *along;
} Tie;

/* Most links are a plain distance to the end that a pass decides: the start going forward, and the
 * finish going backward. A fixed number of those cost no branch; spare ones never bind. */
enum { QUICK_TIES = 3 };

typedef struct {
    struct {
        int other;
        int days;
    } quick[QUICK_TIES];
    int first; /* the rest, among the table's ties */
    int last;
} Ties;

/* A task of up to so many periods that has needs and no days off is *quick*. */
enum { QUICK_DURATION = ROOM_BLOCK, RUN_STEPS = 4 };

/* A mode of a node. */
typedef struct {
    Track track;
    int first_start; /* what the node's window and own constraints allow */
    int last_finish;
    bool is_usable;
    bool is_quick;
    uint8_t run_steps[RUN_STEPS]; /* shifts that turn a mask of periods into one of whole runs */
    int need_count;
    const Need *needs;
    Need need;             /* the first, if any */
    const uint32_t *works; /* by time: a bit for it and each later day that is worked; or NULL */
} Way;

typedef struct {
    const Instance *instance;
    const Network *network;
    int count; /* of the nodes that are placed */
    int horizon;
    Way *ways; /* as the network's modes */
    RoomLayout rooms;
    bool
        is_timeless; /* no calendar, constraint or change of capacity tells one time from another */

    /* An order must keep the links of `before`: all that lie on no cycle, and some that do. The
     * others are *loose*, and a forward pass may break them. `entering` and `after` have both. */
    Ties *before;
    Ties *entering;
    Ties *after;
    Tie *ties;
    Tie *loose;
    int loose_count;
    int *order;         /* one that keeps them */
    bool starts_follow; /* so does every order by start, with ties as in such an order */
} PlacingTable;

static inline const Way *placing_way(const PlacingTable *table, int node, int mode) {
    return &table->ways[table->network->first_mode[node] + mode];
}

/* `ends` has this many numbers: the last two are what spare ties point to. */
static inline int placing_ends(const PlacingTable *table) {
    return 2 * table->count + 2;
}

/* Those two lie this far before and after time 0: far enough from every time, and from overflow. */
enum { FAR = 100 * MOST_PERIODS };

/* A node's ties in one list, the quick ones first. A spare one leads to the node `count`. */
static inline int ties_count(const Ties *ties) {
    return QUICK_TIES + ties->last - ties->first;
}

static inline int ties_node(const PlacingTable *table, const Ties *ties, int k) {
    return (k < QUICK_TIES ? ties->quick[k].other
                           : table->ties[ties->first + k - QUICK_TIES].other) /
           2;
}

/* The first start that a tie of `before` allows; and the last finish that one of `after` does. */

static inline int tie_first_start(const Tie *tie, Track track, const int *ends) {
    int time = timeline_after(tie->along, ends[tie->other], tie->days);
    return tie->at_start ? time : track_start(track, track_finishing_from(track, time));
}

static inline int tie_last_finish(const Tie *tie, Track track, const int *ends) {
    int time = timeline_before(tie->along, ends[tie->other], tie->days);
    return tie->at_start ? track_finish(track, track_starting_by(track, time)) : time;
}

typedef struct {
    int start;
    int finish;
} Span;

static inline Span span_at(Track track, int slot) {
    return (Span){track_start(track, slot), track_finish(track, slot)};
}

static inline Span span_of_node(const int *ends, int node) {
    return (Span){ends[start_of_node(node)], ends[finish_of_node(node)]};
}

/* The last finish that the node's successors allow. */
static inline int placing_last_finish(const PlacingTable *table, const int *ends, int node,
                                      const Way *way) {
    const Ties *ties = &table->after[node];
    int time = table->horizon;
    for (int k = 0; k < QUICK_TIES; k++) {
        time = min_int(time, ends[ties->quick[k].other] - ties->quick[k].days);
    }
    for (int k = ties->first; k < ties->last; k++) {
        time = min_int(time, tie_last_finish(&table->ties[k], way->track, ends));
    }
    return time;
}

/* One pass. The rooms are empty when it begins. */
typedef struct {
    const PlacingTable *table;
    const int *order; /* a backward pass takes it from the last to the first */
    const int *modes;
    int *ends;
    uint32_t *rooms;
} Pass;

typedef struct {
    int finish;       /* beyond the horizon where the pass has been given up */
    int lateness;     /* periods by which tasks miss their last finishes, in all */
    int64_t searched; /* periods that tasks have passed over for lack of room, times their needs */
} PassOutcome;

/* What a node's place is worth: its payment at `receipt`, less its costs at `worth`. Under even
 * accrual the mean over its periods counts, days off included, which is near enough to choose by.
 */
typedef struct {
    const int *keeps;       /* by node: not 0 where it must not pass its limit */
    const int *paid_before; /* by time: the last payment time before it, or -1 */
    const double *receipt;  /* by time: of a unit that is earned then */
    const double *worth;
    const double *receipt_sum; /* of those two, over the periods before a time */
    const double *worth_sum;
    const NodeCash *cash;
    bool even;
} Stakes;

#endif
