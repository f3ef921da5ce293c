/* One task in a vector of samples: its duration, and the first start that all else allows. The
 * functions on timelines and tracks are those of model/calendar, lane by lane. */
#ifndef MAXNPV_KERNEL_SAMPLE_SAMPLE_TIME_LOOPS_H
#define MAXNPV_KERNEL_SAMPLE_SAMPLE_TIME_LOOPS_H

#include "kernel/lanes/lanes.h"

#include "kernel/sample/sampling.h"

/* A bijection whose every output bit depends on every input bit: MurmurHash3's finaliser. */
static inline Rooms scrambled(Rooms bits) {
    bits = (bits ^ bits >> 16) * 0x85EBCA6BU;
    bits = (bits ^ bits >> 13) * 0xC2B2AE35U;
    return bits ^ bits >> 16;
}

/* The middle of one of 2^16 equal parts of (0, 1). */
static inline Floats unit_of(Wholes half_word) {
    return (__builtin_convertvector(half_word, Floats) + 0.5F) * 0x1p-16F;
}

/* Drawing is quicker than loading, so durations are not stored. A fraction f of a period is rounded
 * up with probability f. */
static inline Wholes draw_durations(const Odds *odds, int stated, const SampleBlock *block,
                                    int lane) {
    static const int lanes[BLOCK_SAMPLES] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    if (block->first == STATED_SAMPLE) {
        return wholes_all(stated);
    }
    Rooms sample = (Rooms)(wholes_load(lanes + lane) + block->first);
    Rooms pair = scrambled(sample * 0x9E3779B9U + odds->keys[0]);
    Wholes u = (Wholes)(pair >> 16);
    Wholes v = (Wholes)(pair & 0xFFFFU);
    Floats factor = odds->low + odds->by_least * unit_of(wholes_min(u, v)) +
                    odds->by_most * unit_of(wholes_max(u, v));
    Floats periods = factor * (float)stated;
    Wholes whole = __builtin_convertvector(periods, Wholes);
    Floats fraction = periods - __builtin_convertvector(whole, Floats);
    return whole - (fraction > unit_of((Wholes)(scrambled(pair ^ odds->keys[1]) >> 16)));
}

/* table[index] for an index below `size`; beyond either end it goes on in steps of 1. */
static inline Wholes look_up(const int *table, int size, int at_size, Wholes index) {
    Wholes is_inside = (Rooms)index < (uint32_t)size;
    Wholes outside = index + ((index >= 0) & (at_size - size));
    return size == 0 ? outside
                     : wholes_choose(is_inside, wholes_gather(table, index & is_inside), outside);
}

static inline Wholes days_worked(const Timeline *timeline, Wholes time) {
    return look_up(timeline->worked, timeline->horizon, timeline->count, time);
}

static inline Wholes day_begins(const Timeline *timeline, Wholes day) {
    return look_up(timeline->begins, timeline->count, timeline->horizon, day);
}

static inline bool day_is_worked(const Timeline *timeline, int time) {
    return timeline_worked(timeline, time + 1) > timeline_worked(timeline, time);
}

static inline Wholes times_after(const Timeline *along, Wholes time, int days) {
    if (days == 0 || along == &every_day) {
        return time + days;
    }
    Wholes day = days_worked(along, time) + days;
    return days > 0 ? day_begins(along, day - 1) + 1 : day_begins(along, day);
}

/* A task in those samples. Where its duration is 0 it has no days off. */
typedef struct {
    Wholes duration;
    const Way *way;
    const Timeline *timeline;
    int node;
    int lane; /* the first */
} Doing;

static inline Doing doing_of(const Play *play, const SampleBlock *block, int node, int lane) {
    const Way *way = placing_way(&play->table->placing, node, play->modes[node]);
    const Odds *odds = &play->table->tasks[node].odds;
    return (Doing){draw_durations(odds, way->track.duration, block, lane), way, way->track.timeline,
                   node, lane};
}

/* The first start that has it finish at or after a time. */
static inline Wholes starts_to_finish_from(const Doing *doing, Wholes time) {
    if (doing->timeline == &every_day) {
        return time - doing->duration;
    }
    Wholes day = days_worked(doing->timeline, time - 1) + 1 - doing->duration;
    return wholes_choose(doing->duration == 0, time, day_begins(doing->timeline, day));
}

typedef struct {
    Wholes start;
    Wholes finish;
} Spans;

/* Its first place from a time on, whatever the resources. */
static inline Spans spans_from(const Doing *doing, Wholes time) {
    if (doing->timeline == &every_day) {
        return (Spans){time, time + doing->duration};
    }
    Wholes is_instant = doing->duration == 0;
    Wholes day = days_worked(doing->timeline, time);
    Wholes finish = day_begins(doing->timeline, day + doing->duration - 1) + 1;
    return (Spans){wholes_choose(is_instant, time, day_begins(doing->timeline, day)),
                   wholes_choose(is_instant, time, finish)};
}

static inline Wholes ends_of(const SampleBlock *block, int end, int lane) {
    return wholes_load(block->ends[end] + lane);
}

static inline Wholes starts_by_tie(const Doing *doing, const SampleBlock *block, const Tie *tie) {
    Wholes time = times_after(tie->along, ends_of(block, tie->other, doing->lane), tie->days);
    return tie->at_start ? time : starts_to_finish_from(doing, time);
}

static inline bool comes_before(const Play *play, int end, int node) {
    return play->position[end / 2] < play->position[node];
}

/* What its constraints and its links from the tasks before it allow. */
static inline Wholes free_starts(const Play *play, const SampleBlock *block, const Doing *doing) {
    const PlacingTable *table = &play->table->placing;
    const Ties *ties = &table->entering[doing->node];
    const int *limits = play->table->tasks[doing->node].limits;
    Wholes time = wholes_all(max_int(0, limits[START_AFTER]));
    if (limits[FINISH_AFTER] > 0) {
        time = wholes_max(time, starts_to_finish_from(doing, wholes_all(limits[FINISH_AFTER])));
    }
    for (int k = 0; k < QUICK_TIES; k++) {
        int other = ties->quick[k].other;
        if (!table->network->cyclic || comes_before(play, other, doing->node)) {
            time = wholes_max(time, ends_of(block, other, doing->lane) + ties->quick[k].days);
        }
    }
    for (const Tie *tie = table->ties + ties->first; tie < table->ties + ties->last; tie++) {
        if (comes_before(play, tie->other, doing->node)) {
            time = wholes_max(time, starts_by_tie(doing, block, tie));
        }
    }
    return wholes_min(time, wholes_all(table->horizon));
}

#endif
