/* Looks back over a block that has been played: what its samples break, and what drives their
 * finish. */
#ifndef MAXNPV_KERNEL_SAMPLE_SAMPLE_AUDIT_LOOPS_H
#define MAXNPV_KERNEL_SAMPLE_SAMPLE_AUDIT_LOOPS_H

#include "kernel/sample/sample_play_loops.h"

/* A bit for each lane in which the first time is after the second. */
static inline SampleBits later_bits(Wholes a, Wholes b, int lane) {
    return (wholes_equal_bits(wholes_min(a, b), a) ^ all_lanes()) << lane;
}

static BlockFaults find_faults(const SampleTable *table, const SampleBlock *block) {
    const PlacingTable *placing = &table->placing;
    BlockFaults faults = {0};
    for (int lane = 0; lane < block_width(block); lane += ROOM_LANES) {
        for (int node = 0; node < placing->count; node++) {
            const int *limits = table->tasks[node].limits;
            faults.constraints |= later_bits(ends_of(block, start_of_node(node), lane),
                                             wholes_all(limits[START_BY]), lane) |
                                  later_bits(ends_of(block, finish_of_node(node), lane),
                                             wholes_all(limits[FINISH_BY]), lane);
        }
        for (const Tie *tie = placing->loose; tie < placing->loose + placing->loose_count; tie++) {
            int end = (tie->at_start ? start_of_node : finish_of_node)(tie->node);
            Wholes least = times_after(tie->along, ends_of(block, tie->other, lane), tie->days);
            faults.links |= later_bits(least, ends_of(block, end, lane), lane);
        }
    }
    SampleBits samples = (1U << block_width(block)) - 1;
    return (BlockFaults){faults.constraints & samples, faults.links & samples};
}

/* A task that drives the finish in some samples, as the trace reaches it. */
typedef struct {
    const Play *play;
    const SampleBlock *block;
    SampleBits *drives; /* by node */
    Doing doing;
    Wholes start;
} Trace;

/* Of those samples, the ones in which the task starts as soon as it can after that time. */
static inline SampleBits follows_at_once(const Trace *trace, SampleBits samples, Wholes time) {
    Wholes start = spans_from(&trace->doing, time).start;
    return samples & wholes_equal_bits(start, trace->start) << trace->doing.lane;
}

static inline void trace_links(const Trace *trace) {
    const PlacingTable *table = &trace->play->table->placing;
    const int node = trace->doing.node;
    const Ties *ties = &table->entering[node];
    for (int k = 0; k < ties_count(ties); k++) {
        Tie tie = k < QUICK_TIES
                      ? (Tie){node, true, ties->quick[k].other, ties->quick[k].days, &every_day}
                      : table->ties[ties->first + k - QUICK_TIES];
        if (tie.other / 2 < table->count && comes_before(trace->play, tie.other, node)) {
            Wholes time = starts_by_tie(&trace->doing, trace->block, &tie);
            trace->drives[tie.other / 2] |= follows_at_once(trace, trace->drives[node], time);
        }
    }
}

static inline bool share_a_capacity(const Play *play, int node, int other) {
    const PlacingTable *table = &play->table->placing;
    const Demands *own = &network_mode(table->network, node, play->modes[node])->demands;
    const Demands *others = &network_mode(table->network, other, play->modes[other])->demands;
    for (int k = 0; k < own->count; k++) {
        int resource = own->items[k].resource;
        if (table->rooms.fields[resource].word >= 0 && demands_of(others, resource) > 0) {
            return true;
        }
    }
    return false;
}

/* Where it has waited for room, the tasks that have just left it are drivers too. Their last day
 * lies between its own start and the working day before that. */
static inline void trace_rooms(const Trace *trace) {
    const Play *play = trace->play;
    const Doing *doing = &trace->doing;
    Wholes ready =
        wholes_max(free_starts(play, trace->block, doing), wholes_all(play->holds[doing->node]));
    SampleBits samples = trace->drives[doing->node];
    SampleBits waited =
        samples & ~follows_at_once(trace, samples, ready) & all_lanes() << doing->lane;
    Wholes crowded = day_begins(doing->timeline, days_worked(doing->timeline, trace->start) - 1);
    for (int k = 0; waited != 0 && k < play->position[doing->node]; k++) {
        int other = play->order[k];
        Wholes finish = ends_of(trace->block, finish_of_node(other), doing->lane);
        SampleBits left = waited & later_bits(finish, crowded, doing->lane) &
                          ~later_bits(finish, trace->start, doing->lane);
        if (left != 0 && share_a_capacity(play, doing->node, other)) {
            trace->drives[other] |= left;
        }
    }
}

static void find_drivers(const Play *play, const SampleBlock *block, const BlockPrice *price,
                         SampleBits *drives) {
    int count = play->table->placing.count;
    memset(drives, 0, (size_t)count * sizeof *drives);
    for (int lane = 0; lane < block_width(block); lane += ROOM_LANES) {
        Wholes finish = wholes_load(price->finish + lane);
        for (int k = count - 1; k >= 0; k--) {
            int node = play->order[k];
            drives[node] |= wholes_equal_bits(ends_of(block, finish_of_node(node), lane), finish)
                            << lane;
            if (drives[node] >> lane == 0) {
                continue;
            }
            Trace trace = {play, block, drives, doing_of(play, block, node, lane),
                           ends_of(block, start_of_node(node), lane)};
            trace_links(&trace);
            if (trace.doing.way->need_count > 0) {
                trace_rooms(&trace);
            }
        }
    }
}

#endif
