/* The inner loops, written once in the `*_loops.h` files and compiled for each instruction set.
 * All kernels give identical results, bit for bit. */
#ifndef MAXNPV_KERNEL_KERNEL_H
#define MAXNPV_KERNEL_KERNEL_H

#include "kernel/bound/messages.h"
#include "kernel/place/placing.h"
#include "kernel/sample/sampling.h"
#include "kernel/settle/balance.h"
#include "kernel/settle/convoy.h"
#include "kernel/settle/dense.h"

typedef enum { KERNEL_AUTO, KERNEL_PORTABLE, KERNEL_AVX2, KERNEL_AVX512 } KernelChoice;

typedef struct {
    const char *name;
    int real_lanes; /* the doubles in a vector */

    /* Makes a move from `now` into `next`, and returns the number of nodes that change. The
     * balance's worths are up to date, and give an upper bound on the gain of NPV. */
    int (*try_dense)(const LagTable *table, const DenseTimes *now, const Move *move,
                     DenseTimes *next, const Balance *balance, double *most_gain);

    void (*update_worths)(const Balance *balance);

    /* Appraises the outflows that are booked, with those of a change of finish, and clears them. */
    void (*reappraise)(const Balance *balance, Booked booked, int was_finish, int finish,
                       BalanceChange *change);

    /* Sets the NPV and the excess of each lane, once all have their schedules. */
    void (*appraise_convoy)(Convoy *convoy);
    /* Draws the paper's move in each lane, and makes it as a trial. */
    ConvoyVerdict (*try_convoy)(Convoy *convoy, double temperature);
    /* Follows each trial, and undoes it in all but those lanes. */
    void (*keep_convoy)(Convoy *convoy, LaneBits kept);

    /* Updates each lag's message in turn, upward or downward through the list. `share`, from
     * 0 to 1, is how much of what a lag can gain goes to its later node. */
    void (*sweep)(const Dual *dual, bool upward, double share);

    /* Updates every toll once, and adds the tolls and the tolled payments to the beliefs, which
     * have neither before. */
    void (*pay_tolls)(const Dual *dual, TollShares shares);

    /* The time of the cover that brings the node most at `time`, after tolls. Among equals it is
     * `open`, the next open time, or else the soonest of the first gate. */
    int (*favoured_cover)(const Dual *dual, const TolledNode *node, int time, int open);

    /* Adds every message to the beliefs of its two nodes. */
    void (*add_messages)(const Dual *dual);

    /* Sets a node's beliefs to its own function. */
    void (*set_beliefs)(const Dual *dual, const NodeFunction *node);

    /* The last index at which the first `count` beliefs are highest. Reads whole blocks. */
    int (*best_time)(const double *beliefs, int count);

    /* Places each node as early as it can be from its hold on. The first `kept` of the order stay
     * where `ends` has them. */
    PassOutcome (*place_forward)(const Pass *pass, const int *holds, int kept);

    /* Moves each node of a schedule that meets links and rooms as late as it can be, up to
     * `finish`. With `limits` it also keeps to its last finish; and to its limit, unless there are
     * `stakes` and they favour a later place. */
    void (*place_backward)(const Pass *pass, int finish, const int *limits, const Stakes *stakes);

    /* The steps of those passes, for one task. The first place from a start on may lie beyond the
     * horizon, and the last up to a finish before time 0. A sign of -1 gives the room back. */
    Span (*first_fit)(const uint32_t *rooms, const Way *way, int start, int horizon);
    Span (*last_fit)(const uint32_t *rooms, const Way *way, int finish);
    void (*take_room)(uint32_t *rooms, const Way *way, Span span, int sign);

    /* Brings a block up to a script, which differs from the one that it last played only in the
     * holds and modes of `count` nodes; with NULL for those, in anything. Returns the work. */
    int64_t (*play_block)(const Play *play, const SampleBlock *block, const int *changed,
                          int count);
    /* Returns the periods of its longest ledger, for which `balances` is set unless that is NULL.
     * `received` is room for the table's periods and the payment delay, and begins with zeros. */
    int (*price_block)(const SampleTable *table, const SampleBlock *block, RealRow *received,
                       RealRow *balances, BlockPrice *price);
    BlockFaults (*find_faults)(const SampleTable *table, const SampleBlock *block);
    /* A task drives the finish if it ends last, or if one that does starts right when a link from
     * it allows, or right when it frees a resource that the other has waited for. */
    void (*find_drivers)(const Play *play, const SampleBlock *block, const BlockPrice *price,
                         SampleBits *drives);
} Kernel;

/* NULL where this machine cannot run the kernel. */
const Kernel *kernel_select(KernelChoice choice);

extern const Kernel kernel_portable;
#if defined(__x86_64__)
extern const Kernel kernel_avx2;
extern const Kernel kernel_avx512;
#endif

#endif
