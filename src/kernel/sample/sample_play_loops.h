/* Plays a script in a block of samples. */
#ifndef MAXNPV_KERNEL_SAMPLE_SAMPLE_PLAY_LOOPS_H
#define MAXNPV_KERNEL_SAMPLE_SAMPLE_PLAY_LOOPS_H

#include "kernel/sample/sample_cash_loops.h"

static inline SampleBits all_lanes(void) {
    return (1U << ROOM_LANES) - 1;
}

static inline Span extent_of(Spans spans) {
    Span extent = {spans.start[0], spans.finish[0]};
    for (int lane = 1; lane < ROOM_LANES; lane++) {
        extent.start = min_int(extent.start, spans.start[lane]);
        extent.finish = max_int(extent.finish, spans.finish[lane]);
    }
    return extent;
}

static inline Wholes has_room(const Play *play, const Doing *doing, int time) {
    Rooms lacking = rooms_all(0);
    for (const Need *need = doing->way->needs; need < doing->way->needs + doing->way->need_count;
         need++) {
        Rooms left =
            (Rooms)wholes_load(play->rooms[need->row + time] + doing->lane) - need->amounts;
        lacking |= ~left & need->guards;
    }
    return lacking == 0;
}

/* All lanes walk through time together. A working day without room sends a lane's start past it,
 * and its count of days back to 0. */
static inline Wholes starts_with_room(const Play *play, const Doing *doing, Wholes start) {
    const int horizon = play->table->placing.horizon;
    Wholes days = wholes_all(0);
    for (int time = extent_of((Spans){start, start}).start;
         time < horizon && wholes_equal_bits(days, doing->duration) != all_lanes(); time++) {
        if (day_is_worked(doing->timeline, time)) {
            Wholes works = (start <= time) & (days < doing->duration);
            Wholes is_crowded = works & ~has_room(play, doing, time);
            start = wholes_choose(is_crowded, wholes_all(time + 1), start);
            days = (days - works) & ~is_crowded;
        }
    }
    return start;
}

static inline void take_rooms(const Play *play, const Doing *doing, Spans spans) {
    Span extent = extent_of(spans);
    for (int time = extent.start; time < extent.finish; time++) {
        Wholes works = (spans.start <= time) & (spans.finish > time);
        for (int k = 0; day_is_worked(doing->timeline, time) && k < doing->way->need_count; k++) {
            Need need = doing->way->needs[k];
            int *room = play->rooms[need.row + time] + doing->lane;
            wholes_store(room, (Wholes)((Rooms)wholes_load(room) - ((Rooms)works & need.amounts)));
        }
    }
}

static inline void empty_rooms(const Play *play, int used) {
    const RoomLayout *layout = &play->table->placing.rooms;
    for (int word = 0; word < layout->words; word++) {
        int row = word * layout->stride + ROOM_MARGIN;
        for (int cell = row; cell < row + used; cell++) {
            for (int lane = 0; lane < BLOCK_SAMPLES; lane += ROOM_LANES) {
                wholes_store(play->rooms[cell] + lane, (Wholes)rooms_all(layout->empty[cell]));
            }
        }
    }
}

static inline Spans first_places(const Play *play, const Doing *doing, Wholes time) {
    const Wholes horizon = wholes_all(play->table->placing.horizon);
    Spans spans =
        spans_from(doing, doing->way->need_count > 0 ? starts_with_room(play, doing, time) : time);
    return (Spans){wholes_min(spans.start, horizon), wholes_min(spans.finish, horizon)};
}

/* Sets `place` to the task's starts and finishes, and returns the samples in which they are new. */
static inline SampleBits place_samples(const Play *play, const SampleBlock *block, int node,
                                       WholeRow place[2], int64_t *work) {
    SampleBits same = 0;
    for (int lane = 0; lane < block_width(block); lane += ROOM_LANES) {
        Doing doing = doing_of(play, block, node, lane);
        Wholes time = free_starts(play, block, &doing);
        Spans spans = first_places(play, &doing, wholes_max(time, wholes_all(play->holds[node])));
        if (lane == 0) {
            const Ties *ties = &play->table->placing.entering[node];
            *work += sample_work_of_placing(ties, doing.way,
                                            2 * (spans.finish[0] - time[0] + USUAL_SCATTER));
        }
        if (lane == 0 && play->delayed_to != NULL) {
            bool delays = play->holds[node] > time[0] &&
                          first_places(play, &doing, time).start[0] < spans.start[0];
            play->delayed_to[node] = delays ? spans.start[0] : 0;
        }
        if (doing.way->need_count > 0) {
            take_rooms(play, &doing, spans);
        }
        wholes_store(place[0] + lane, spans.start);
        wholes_store(place[1] + lane, spans.finish);
        same |= (wholes_equal_bits(spans.start, ends_of(block, start_of_node(node), lane)) &
                 wholes_equal_bits(spans.finish, ends_of(block, finish_of_node(node), lane)))
                << lane;
    }
    same = block->modes[node] == play->modes[node] ? same : 0;
    return ~same & ((1U << block_width(block)) - 1);
}

static inline void wake_successors(const Play *play, int node) {
    const PlacingTable *table = &play->table->placing;
    const Ties *ties = &table->after[node];
    for (int k = 0; k < ties_count(ties); k++) {
        int other = ties_node(table, ties, k);
        if (other < table->count) {
            bitset_add(play->due, play->position[other]);
        }
    }
}

/* Returns whether the task has changed in any sample. */
static inline bool play_task(const Play *play, const SampleBlock *block, int node, int64_t *work) {
    WholeRow place[2] = {0};
    SampleBits changed = place_samples(play, block, node, place, work);
    if (changed == 0) {
        return false;
    }
    if (block->modes[node] >= 0) {
        *work += book_samples(play->table, block, node, changed, -1);
    }
    memcpy(block->ends[start_of_node(node)], place, sizeof place);
    block->modes[node] = play->modes[node];
    *work += book_samples(play->table, block, node, changed, 1);
    return true;
}

static inline int64_t play_all(const Play *play, const SampleBlock *block) {
    const PlacingTable *table = &play->table->placing;
    int64_t work = 0;
    int used = 0;
    for (int k = 0; k < table->count; k++) {
        play_task(play, block, play->order[k], &work);
        for (int lane = 0; table->rooms.words > 0 && lane < BLOCK_SAMPLES; lane++) {
            used = max_int(used, block->ends[finish_of_node(play->order[k])][lane]);
        }
    }
    empty_rooms(play, used);
    return work;
}

static int64_t play_block(const Play *play, const SampleBlock *block, const int *changed,
                          int count) {
    if (changed == NULL || play->table->plays_all) {
        return play_all(play, block);
    }
    for (int k = 0; k < count; k++) {
        bitset_add(play->due, play->position[changed[k]]);
    }
    int64_t work = 0;
    for (int k = bitset_next(play->due, 0); k >= 0; k = bitset_next(play->due, k)) {
        bitset_remove(play->due, k);
        if (play_task(play, block, play->order[k], &work)) {
            wake_successors(play, play->order[k]);
        }
    }
    return work;
}

#endif
