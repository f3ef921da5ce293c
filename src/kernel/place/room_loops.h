/* Where a task fits into the rooms, a vector of periods at a time. Only masks of bits come out, so
 * every vector width gives the same answer. */
#ifndef MAXNPV_KERNEL_PLACE_ROOM_LOOPS_H
#define MAXNPV_KERNEL_PLACE_ROOM_LOOPS_H

#include "kernel/lanes/lanes.h"

#include "base/integer.h"
#include "kernel/place/placing.h"

/* The periods that a quick task looks at in one step. At least two blocks. */
enum { QUICK_SIGHT = ROOM_LANES < 16 ? 32 : 64, STEP_SIGHT = 32 };

/* A bit for each of `count` periods from `time` in which the need fits. */
static inline uint64_t fitting_periods(const uint32_t *rooms, Need need, int time, int count) {
    const Rooms guards = rooms_all(need.guards);
    uint64_t fits = 0;
    for (int k = 0; k < count; k += ROOM_LANES) {
        Rooms left = rooms_load(rooms + need.row + time + k) - need.amounts;
        fits |= (uint64_t)rooms_equal_bits(left & guards, guards) << k;
    }
    return fits;
}

/* Takes the need from those of 32 periods from `time` that have a bit. */
static inline void take_periods(uint32_t *rooms, Need need, int time, uint32_t periods, int sign) {
    const Rooms amounts = rooms_all(need.amounts * (uint32_t)sign);
    for (int k = 0; k < STEP_SIGHT; k += ROOM_LANES) {
        uint32_t *cells = rooms + need.row + time + k;
        rooms_store(cells, rooms_load(cells) - rooms_where(periods >> k, amounts));
    }
}

/* ---- Quick tasks. They read and write whole blocks, so that a load finds the store before it.
 * ---- */

static inline uint64_t starts_of_runs(const Way *way, uint64_t periods) {
    for (int step = 0; step < RUN_STEPS; step++) {
        periods &= periods >> way->run_steps[step];
    }
    return periods;
}

/* Of the starts from `block` on that `wanted` has a bit for, those at which the task fits. */
static inline uint64_t fitting_starts(const uint32_t *rooms, const Way *way, int block,
                                      uint64_t wanted) {
    wanted &= starts_of_runs(way, fitting_periods(rooms, way->need, block, QUICK_SIGHT));
    for (int k = 1; k < way->need_count && wanted != 0; k++) {
        wanted &= starts_of_runs(way, fitting_periods(rooms, way->needs[k], block, QUICK_SIGHT));
    }
    return wanted;
}

/* Anything fits in the margins, so these two end there at the latest. */

static inline int quick_first_start(const uint32_t *rooms, const Way *way, int time) {
    for (;;) {
        int block = time & -ROOM_BLOCK;
        uint64_t starts = fitting_starts(rooms, way, block, UINT64_MAX << (time - block));
        if (starts != 0) {
            return block + __builtin_ctzll(starts);
        }
        time = block + QUICK_SIGHT - way->track.duration + 1;
    }
}

static inline int quick_last_start(const uint32_t *rooms, const Way *way, int time) {
    for (;;) {
        int block = ((time + way->track.duration - 1) & -ROOM_BLOCK) + ROOM_BLOCK - QUICK_SIGHT;
        uint64_t starts = fitting_starts(rooms, way, block, UINT64_MAX >> (63 - (time - block)));
        if (starts != 0) {
            return block + 63 - __builtin_clzll(starts);
        }
        time = block - 1;
    }
}

static inline void quick_take(uint32_t *rooms, const Way *way, int start, int sign) {
    int block = start & -ROOM_BLOCK;
    uint32_t periods = ((1U << way->track.duration) - 1) << (start - block);
    take_periods(rooms, way->need, block, periods, sign);
    for (int k = 1; k < way->need_count; k++) {
        take_periods(rooms, way->needs[k], block, periods, sign);
    }
}

/* ---- All others. Their periods lie within the horizon. ---- */

/* A bit for each of 32 periods from `time`, and before `finish`, that the task works. */
static inline uint32_t working_periods(const Way *way, int time, int finish) {
    uint32_t within = finish - time < STEP_SIGHT ? (1U << (finish - time)) - 1 : UINT32_MAX;
    return way->works == NULL ? within : within & way->works[time];
}

static inline uint32_t crowded_periods(const uint32_t *rooms, const Way *way, int time,
                                       int finish) {
    uint64_t fits = UINT32_MAX;
    for (int k = 0; k < way->need_count; k++) {
        fits &= fitting_periods(rooms, way->needs[k], time, STEP_SIGHT);
    }
    return working_periods(way, time, finish) & ~(uint32_t)fits;
}

/* The last period from `start` up to `finish` that has no room for the task, or -1; and the first.
 */

static inline int last_crowded(const uint32_t *rooms, const Way *way, int start, int finish) {
    for (int time = start + ((finish - start - 1) & -STEP_SIGHT); time >= start;
         time -= STEP_SIGHT) {
        uint32_t crowded = crowded_periods(rooms, way, time, finish);
        if (crowded != 0) {
            return time + STEP_SIGHT - 1 - __builtin_clz(crowded);
        }
    }
    return -1;
}

static inline int first_crowded(const uint32_t *rooms, const Way *way, int start, int finish) {
    for (int time = start; time < finish; time += STEP_SIGHT) {
        uint32_t crowded = crowded_periods(rooms, way, time, finish);
        if (crowded != 0) {
            return time + __builtin_ctz(crowded);
        }
    }
    return -1;
}

/* The first place from a start on, or one beyond the horizon. */
static inline Span first_fit(const uint32_t *rooms, const Way *way, int time, int horizon) {
    if (way->is_quick) {
        int start = quick_first_start(rooms, way, min_int(time, horizon));
        return (Span){start, start + way->track.duration};
    }
    for (;;) {
        Span span = span_at(way->track, track_starting_from(way->track, time));
        bool is_free = way->need_count == 0 || span.finish > horizon;
        int crowded = is_free ? -1 : last_crowded(rooms, way, span.start, span.finish);
        if (crowded < 0) {
            return span;
        }
        time = crowded + 1;
    }
}

/* The last place up to a finish of at least 0, or one that starts before time 0. */
static inline Span last_fit(const uint32_t *rooms, const Way *way, int time) {
    if (way->is_quick) {
        int start = quick_last_start(rooms, way, time - way->track.duration);
        return (Span){start, start + way->track.duration};
    }
    for (;;) {
        Span span = span_at(way->track, track_finishing_by(way->track, time));
        int crowded = way->need_count == 0 || span.start < 0
                          ? -1
                          : first_crowded(rooms, way, span.start, span.finish);
        if (crowded < 0) {
            return span;
        }
        time = crowded;
    }
}

/* A sign of -1 gives it back. */
static inline void take_room(uint32_t *rooms, const Way *way, Span span, int sign) {
    if (way->is_quick) {
        quick_take(rooms, way, span.start, sign);
        return;
    }
    for (int k = 0; k < way->need_count; k++) {
        for (int time = span.start; time < span.finish; time += STEP_SIGHT) {
            take_periods(rooms, way->needs[k], time, working_periods(way, time, span.finish), sign);
        }
    }
}

#endif
