#include "anneal/place/polisher.h"

#include "anneal/place/tuning.h"

#include <math.h>
#include <string.h>

static const Way *way_of(const Polisher *polisher, int node) {
    return placing_way(&polisher->terrain->table, node, polisher->books.modes[node]);
}

static void take_room(Polisher *polisher, int node, int sign) {
    const Way *way = way_of(polisher, node);
    if (way->need_count > 0) {
        polisher->terrain->kernel->take_room(polisher->placer.rooms, way,
                                             span_of_node(polisher->placer.late, node), sign);
        polisher->placer.work +=
            (uint64_t)((way->is_quick ? WORK_OF_QUICK_FIT : WORK_OF_FIT) * way->need_count);
    }
}

/* Pins the payments, one task at the finish, and the tasks that are linked to themselves. */
static void list_free_nodes(Polisher *polisher) {
    const PlacingTable *table = &polisher->terrain->table;
    const int *ends = polisher->placer.late;
    bool holds_finish = false;
    for (const Tie *tie = table->loose; tie < table->loose + table->loose_count; tie++) {
        polisher->is_pinned[tie->node] |= tie->other / 2 == tie->node;
    }
    for (int node = table->count - 1; node >= 0; node--) {
        bool is_last = ends[finish_of_node(node)] == polisher->books.billing.finish;
        polisher->is_pinned[node] |= table->network->pays[node] || (is_last && !holds_finish);
        holds_finish |= is_last;
        polisher->free[polisher->free_count] = node;
        polisher->free_count += !polisher->is_pinned[node] &&
                                table->network->earliest[node] < table->network->latest[node];
    }
}

static bool open_books(Polisher *polisher, const int *times, Sequence *sequence) {
    const Cash *cash = polisher->terrain->cash;
    Placer *placer = &polisher->placer;
    placer_adopt(placer, sequence, times);
    if (!placer_forward(placer, sequence, 0)) {
        return false;
    }
    memcpy(placer->late, placer->early, 2 * (size_t)placer->table->count * sizeof(int));
    int last = placer_find_covers(placer, sequence, cash);
    for (int time = 0, paid = -1; time <= last; time++) {
        polisher->paid_before[time] = paid;
        paid = placer->cover_at[time] == time ? time : paid;
    }
    books_try(&polisher->books, placer->late, sequence->modes, placer->cover_at);
    books_keep(&polisher->books, placer->late, sequence->modes);
    return true;
}

bool polisher_start(Polisher *polisher, const Terrain *terrain, const int *times, Arena *arena) {
    int count = terrain->table.count;
    *polisher = (Polisher){
        .terrain = terrain,
        .paid_before = ARENA_ARRAY(arena, int, terrain->cash->periods),
        .is_pinned = ARENA_ARRAY(arena, bool, count),
        .free = ARENA_ARRAY(arena, int, count),
        .moved = ARENA_ARRAY(arena, int, count + 1),
        .has_moved = ARENA_ARRAY(arena, bool, count),
        .pending = ARENA_ARRAY(arena, int, count + 2),
        .is_pending = ARENA_ARRAY(arena, bool, count + 1),
    };
    Sequence sequence = sequence_new(&terrain->table, arena);
    if (!placer_start(&polisher->placer, &terrain->table, terrain->kernel, arena) ||
        !books_open(&polisher->books, terrain, arena)) {
        return false;
    }
    /* Spare ties point past the last node, and this keeps them off the stack. */
    polisher->is_pending[count] = true;
    if (open_books(polisher, times, &sequence)) {
        list_free_nodes(polisher);
    } else {
        polisher->breach = 1;
    }
    return true;
}

static void add_pending(Polisher *polisher, int node) {
    polisher->pending[polisher->pending_count] = node;
    polisher->pending_count += !polisher->is_pending[node];
    polisher->is_pending[node] = true;
}

static int take_pending(Polisher *polisher) {
    int node = polisher->pending[--polisher->pending_count];
    polisher->is_pending[node] = false;
    polisher->placer.work += WORK_OF_PUSH;
    return node;
}

/* For a node whose room has been given back. */
static void put(Polisher *polisher, int node, Span span) {
    polisher->placer.late[start_of_node(node)] = span.start;
    polisher->placer.late[finish_of_node(node)] = span.finish;
    take_room(polisher, node, 1);
    polisher->moved[polisher->moved_count] = node;
    polisher->moved_count += !polisher->has_moved[node];
    polisher->has_moved[node] = true;
}

/* The first place from a start on, or the last up to a finish, for a node that holds no room. */
static Span find_place(const Polisher *polisher, const Way *way, int time, bool later) {
    const Kernel *kernel = polisher->terrain->kernel;
    if (way->need_count == 0) {
        return span_at(way->track,
                       (later ? track_starting_from : track_finishing_by)(way->track, time));
    }
    return later ? kernel->first_fit(polisher->placer.rooms, way, time,
                                     polisher->terrain->table.horizon)
                 : kernel->last_fit(polisher->placer.rooms, way, max_int(0, time));
}

static bool is_in_window(const Polisher *polisher, const Way *way, Span span) {
    return span.start >= way->first_start &&
           span.finish <= min_int(way->last_finish, polisher->books.billing.finish);
}

/* Moves a node to such a place, and leaves its neighbours to be pushed. False where it cannot go.
 */
static bool move_node(Polisher *polisher, int node, int time, bool later) {
    const Way *way = way_of(polisher, node);
    if (polisher->is_pinned[node] || polisher->steps_left-- <= 0) {
        return false;
    }
    take_room(polisher, node, -1);
    Span span = find_place(polisher, way, time, later);
    if (!is_in_window(polisher, way, span)) {
        take_room(polisher, node, 1);
        return false;
    }
    put(polisher, node, span);
    add_pending(polisher, node);
    return true;
}

/* Brings the end `other` to `time` at least, or at most. */
static bool push_end(Polisher *polisher, int other, int time, bool later) {
    int now = polisher->placer.late[other];
    if (later ? now >= time : now <= time) {
        return true;
    }
    int node = other / 2;
    Track track = way_of(polisher, node)->track;
    bool is_start = other == start_of_node(node);
    if (later && !is_start) {
        time = track_start(track, track_finishing_from(track, time));
    } else if (!later && is_start) {
        time = track_finish(track, track_starting_by(track, time));
    }
    return move_node(polisher, node, time, later);
}

static bool push_neighbours(Polisher *polisher, int node, bool later) {
    const PlacingTable *table = &polisher->terrain->table;
    const Ties *ties = later ? &table->after[node] : &table->entering[node];
    Span span = span_of_node(polisher->placer.late, node);
    bool ok = true;
    for (int k = 0; ok && k < QUICK_TIES; k++) {
        int days = ties->quick[k].days;
        ok = push_end(polisher, ties->quick[k].other,
                      later ? span.finish + days : span.start - days, later);
    }
    for (const Tie *tie = table->ties + ties->first; ok && tie < table->ties + ties->last; tie++) {
        int own = tie->at_start ? span.start : span.finish;
        ok =
            push_end(polisher, tie->other,
                     (later ? timeline_after : timeline_before)(tie->along, own, tie->days), later);
        polisher->placer.work += WORK_OF_TIE;
    }
    return ok;
}

static bool push(Polisher *polisher, bool later) {
    bool ok = true;
    while (polisher->pending_count > 0) {
        int node = take_pending(polisher);
        ok = ok && push_neighbours(polisher, node, later);
    }
    return ok;
}

static void add_predecessors(Polisher *polisher, int node) {
    const PlacingTable *table = &polisher->terrain->table;
    const Ties *ties = &table->entering[node];
    for (int k = 0; k < QUICK_TIES; k++) {
        add_pending(polisher, ties->quick[k].other / 2);
    }
    for (int k = ties->first; k < ties->last; k++) {
        add_pending(polisher, table->ties[k].other / 2);
    }
    polisher->placer.work += (uint64_t)(ties->last - ties->first);
}

/* Moves the node as late as its cover and its successors allow. Returns whether that is later. */
static bool settle_node(Polisher *polisher, int node) {
    const Way *way = way_of(polisher, node);
    const int *ends = polisher->placer.late;
    Span span = span_of_node(ends, node);
    int earning =
        polisher->terrain->cash->even ? min_int(span.finish, span.start + 1) : span.finish;
    int last = min_int(polisher->placer.cover_at[earning], way->last_finish);
    if (polisher->is_pinned[node] || last <= span.finish) {
        return false;
    }
    last = min_int(last, placing_last_finish(&polisher->terrain->table, ends, node, way));
    if (last <= span.finish) {
        return false;
    }
    take_room(polisher, node, -1);
    Span later = find_place(polisher, way, last, false);
    put(polisher, node, later);
    return later.finish > span.finish;
}

/* What has moved goes on to its cover, and what it has held back follows. */
static void settle(Polisher *polisher) {
    for (int k = 0; k < polisher->moved_count; k++) {
        add_predecessors(polisher, polisher->moved[k]);
    }
    for (int k = 0; k < polisher->moved_count; k++) {
        add_pending(polisher, polisher->moved[k]);
    }
    while (polisher->pending_count > 0) {
        int node = take_pending(polisher);
        if (polisher->steps_left > 0 && settle_node(polisher, node)) {
            polisher->steps_left--;
            add_predecessors(polisher, node);
        }
    }
}

/* A few days either way, or to a payment: finishing at the one before or after, or starting there.
 */
static int draw_slot(const Polisher *polisher, int node, Random *random) {
    Track track = way_of(polisher, node)->track;
    Span span = span_of_node(polisher->placer.late, node);
    int slot = track_finishing_by(track, span.finish);
    int finish = polisher->books.billing.finish;
    int pick = random_below(random, 2 * POLISHING_REACH) - POLISHING_REACH;
    int step = pick + (pick >= 0);
    switch (random_below(random, 6)) {
    case 0:
        return track_finishing_by(track, polisher->paid_before[span.finish]);
    case 1:
        return track_finishing_by(track,
                                  polisher->placer.cover_at[min_int(span.finish + 1, finish)]);
    case 2:
        return polisher->terrain->cash->even
                   ? track_starting_from(track,
                                         polisher->placer.cover_at[min_int(span.start + 1, finish)])
                   : track_finishing_from(track, polisher->placer.cover_at[span.finish] + 1);
    case 3:
        return slot + (step > 0 ? 1 : -1);
    default:
        return slot + step;
    }
}

/* A task of about the same time, which gives up its room first. NO_NODE where none is found. */
static int draw_rival(const Polisher *polisher, int node, Span target, Random *random) {
    for (int tries = 0; tries < RIVAL_TRIES; tries++) {
        int rival = polisher->free[random_below(random, polisher->free_count)];
        Span span = span_of_node(polisher->placer.late, rival);
        if (rival != node && span.start < target.finish && span.finish > target.start) {
            return rival;
        }
    }
    return NO_NODE;
}

/* The node takes the rival's room, and the rival goes the other way as far as it must. */
static bool displace(Polisher *polisher, int node, int rival, Span target, bool later) {
    Span was = span_of_node(polisher->placer.late, rival);
    take_room(polisher, rival, -1);
    bool ok = move_node(polisher, node, later ? target.start : target.finish, later);
    Span span =
        find_place(polisher, way_of(polisher, rival), later ? was.finish : was.start, !later);
    ok = ok && is_in_window(polisher, way_of(polisher, rival), span);
    put(polisher, rival, ok ? span : was);
    if (!push(polisher, later) || !ok) {
        return false;
    }
    add_pending(polisher, rival);
    return push(polisher, !later);
}

static bool make_move(Polisher *polisher, Random *random) {
    int node = polisher->free[random_below(random, polisher->free_count)];
    const Way *way = way_of(polisher, node);
    Span target = span_at(way->track, draw_slot(polisher, node, random));
    int start = polisher->placer.late[start_of_node(node)];
    bool later = target.start > start;
    if (target.start == start || !is_in_window(polisher, way, target)) {
        return false;
    }
    /* The chance to allow k steps falls as 1/k, so any move is possible and the mean cost stays
     * low. */
    polisher->steps_left = (int)fmin(usual_pushes / (1 - random_unit(random)),
                                     MOST_LOOKS_AT_NETWORK * polisher->free_count);
    int rival = way->need_count > 0 && random_unit(random) < rival_chance
                    ? draw_rival(polisher, node, target, random)
                    : NO_NODE;
    bool ok = rival != NO_NODE
                  ? displace(polisher, node, rival, target, later)
                  : move_node(polisher, node, later ? target.start : target.finish, later) &&
                        push(polisher, later);
    if (ok && (later || rival != NO_NODE)) {
        settle(polisher);
    }
    return ok;
}

static void end_trial(Polisher *polisher, bool is_kept) {
    for (int k = 0; !is_kept && k < polisher->moved_count; k++) {
        int node = polisher->moved[k];
        take_room(polisher, node, -1);
        put(polisher, node, span_of_node(polisher->books.ends, node));
    }
    for (int k = 0; k < polisher->moved_count; k++) {
        polisher->has_moved[polisher->moved[k]] = false;
    }
    polisher->moved_count = 0;
}

bool polisher_step(Polisher *polisher, Random *random, double least_gain, double excess_charge) {
    Books *books = &polisher->books;
    const int *ends = polisher->placer.late;
    books->change.gain = 0;
    bool is_kept = make_move(polisher, random);
    if (is_kept) {
        books_try_nodes(books, ends, polisher->moved, polisher->moved_count,
                        polisher->placer.cover_at);
        is_kept = books->change.gain - excess_charge * books->change.excess >= least_gain;
    }
    if (is_kept) {
        books_keep_nodes(books, ends, polisher->moved, polisher->moved_count);
    }
    end_trial(polisher, is_kept);
    return is_kept;
}

uint64_t polisher_take_work(Polisher *polisher) {
    uint64_t work = polisher->placer.work + polisher->books.work;
    polisher->placer.work = 0;
    polisher->books.work = 0;
    return work + WORK_OF_ALTERING;
}
