#include "risk/moves.h"

#include "risk/tuning.h"

#include <stdlib.h>

bool mover_start(Mover *mover, Rehearsal *rehearsal, Random *random, int last_finish,
                 Arena *arena) {
    int count = rehearsal->placer.table->count;
    *mover = (Mover){rehearsal,
                     random,
                     last_finish,
                     ARENA_ARRAY(arena, int, count),
                     ARENA_ARRAY(arena, int, count),
                     0};
    return !arena->failed;
}

static bool happens(const Mover *mover, double share) {
    return random_unit(mover->random) < share;
}

static int start_of(const Mover *mover, int node) {
    return rehearsal_span(mover->rehearsal, node).start;
}

static int *wish_of(const Mover *mover, int node) {
    return &mover->rehearsal->wishes.sequence.holds[node];
}

static int last_start(const Mover *mover, int node) {
    const Way *way = rehearsal_way(mover->rehearsal, node);
    int finish = max_int(rehearsal_span(mover->rehearsal, node).finish,
                         min_int(way->last_finish, mover->last_finish));
    return track_start(way->track, track_finishing_by(way->track, finish));
}

/* The start that lies so many working days from the node's own. */
static int shifted_start(const Mover *mover, int node, int days) {
    const Timeline *timeline = rehearsal_way(mover->rehearsal, node)->track.timeline;
    int start = timeline_begin(timeline, timeline_worked(timeline, start_of(mover, node)) + days);
    return clamp_int(start, 0, last_start(mover, node));
}

/* Mostly one day, and less and less often more. */
static int draw_days(const Mover *mover) {
    int days = 1;
    while (happens(mover, longer_step_share)) {
        days += 1 + random_below(mover->random, days);
        days = min_int(days, mover->last_finish + 1);
    }
    return happens(mover, 0.5) ? days : -days;
}

static int draw_shift(const Mover *mover, int node) {
    const Way *way = rehearsal_way(mover->rehearsal, node);
    if (!happens(mover, leap_share)) {
        return shifted_start(mover, node, draw_days(mover)) - start_of(mover, node);
    }
    int last = last_start(mover, node);
    return random_between(mover->random, min_int(way->first_start, last), last) -
           start_of(mover, node);
}

/* Whether the second of two linked tasks follows the first within so many periods. */
static bool follows_within(const Mover *mover, int first, int second, int periods) {
    return start_of(mover, second) - rehearsal_span(mover->rehearsal, first).finish <= periods;
}

/* Shifts a node, and the holds of all that are linked to it on one side by gaps of up to `reach`.
 * So the buffers between them stay. */
static void shift_chain(Mover *mover, int node, int shift, bool forward, int reach) {
    const PlacingTable *table = mover->rehearsal->placer.table;
    int depth = 0;
    mover->stack[depth++] = node;
    mover->visits[node] = mover->move;
    *wish_of(mover, node) = start_of(mover, node) + shift;
    while (depth > 0) {
        int own = mover->stack[--depth];
        const Ties *ties = forward ? &table->after[own] : &table->entering[own];
        for (int k = 0; k < ties_count(ties); k++) {
            int other = ties_node(table, ties, k);
            if (other < table->count && mover->visits[other] != mover->move &&
                follows_within(mover, forward ? own : other, forward ? other : own, reach)) {
                mover->visits[other] = mover->move;
                mover->stack[depth++] = other;
                int *wish = wish_of(mover, other);
                *wish = *wish == 0 ? 0 : clamp_int(*wish + shift, 0, last_start(mover, other));
            }
        }
    }
}

/* Its successors stay where they are, when it goes earlier. */
static void pin_successors(const Mover *mover, int node) {
    const PlacingTable *table = mover->rehearsal->placer.table;
    for (int k = 0; k < ties_count(&table->after[node]); k++) {
        int other = ties_node(table, &table->after[node], k);
        if (other < table->count) {
            *wish_of(mover, other) = start_of(mover, other);
        }
    }
}

static void move_task(Mover *mover, int node) {
    int shift = happens(mover, release_share) ? -start_of(mover, node) : draw_shift(mover, node);
    if (shift < 0 && happens(mover, pinning_share)) {
        pin_successors(mover, node);
    }
    bool is_release = shift == -start_of(mover, node);
    if (is_release || !happens(mover, chain_share)) {
        *wish_of(mover, node) = start_of(mover, node) + shift;
        return;
    }
    bool forward = happens(mover, leading_share) == (shift > 0);
    shift_chain(mover, node, shift, forward, abs(shift) + abs(draw_days(mover)) - 1);
}

/* Shifts all holds from a time on, or all before it. */
static void slide(const Mover *mover, int time) {
    int days = draw_days(mover);
    bool from_then = happens(mover, leading_share);
    for (int node = 0; node < mover->rehearsal->placer.table->count; node++) {
        if (mover->rehearsal->script.sequence.holds[node] > 0 &&
            (start_of(mover, node) >= time) == from_then) {
            *wish_of(mover, node) = shifted_start(mover, node, days);
        }
    }
}

static double weight_of(const Mover *mover, int node) {
    const Rehearsal *rehearsal = mover->rehearsal;
    const NodeMode *mode = network_mode(rehearsal->placer.table->network, node,
                                        rehearsal->wishes.sequence.modes[node]);
    return mode->start_cost + mode->finish_cost;
}

/* A task that is held is drawn more often than one that is not, and a dear one than a cheap one. */
static int draw_node(const Mover *mover) {
    int count = mover->rehearsal->placer.table->count;
    int node = random_below(mover->random, count);
    node = mover->rehearsal->script.sequence.holds[node] > 0 ? node
                                                             : random_below(mover->random, count);
    for (int k = 0; k < MOST_RIVALS && happens(mover, rival_share); k++) {
        int rival = random_below(mover->random, count);
        node = weight_of(mover, rival) > weight_of(mover, node) ? rival : node;
    }
    return node;
}

void mover_draw(Mover *mover) {
    Rehearsal *rehearsal = mover->rehearsal;
    const PlacingTable *table = rehearsal->placer.table;
    Script *wishes = &rehearsal->wishes;
    int node = draw_node(mover);
    mover->move++;
    if (network_mode_count(table->network, node) > 1 && happens(mover, mode_share)) {
        int *mode = &wishes->sequence.modes[node];
        *mode = sequence_draw_mode(table, node, *mode, mover->random);
    } else if (table->rooms.words > 0 && happens(mover, reorder_share)) {
        sequence_reinsert(&wishes->sequence, table, wishes->position[node], mover->random);
        script_index(wishes, rehearsal->player->model);
        *wish_of(mover, node) *= happens(mover, 0.5);
    } else if (happens(mover, slide_share)) {
        slide(mover, start_of(mover, node));
    } else {
        move_task(mover, node);
    }
}
