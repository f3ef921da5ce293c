#include "anneal/place/alterations.h"

#include "base/integer.h"

/* One move in the making. */
typedef struct {
    Climber *climber;
    const Terrain *terrain;
    Random *random;
    int reach;
    Alteration alteration;
} Draw;

static bool is_placed(const Draw *draw, int node) {
    return node < draw->terrain->table.count;
}

/* Notes that the passes must be made again from the node on. */
static bool touch(Draw *draw, int node) {
    const int *order = draw->climber->trial.order;
    int position = 0;
    while (position < draw->alteration.position && order[position] != node) {
        position++;
    }
    draw->alteration.position = position;
    return true;
}

static int any_payment(const Draw *draw) {
    return draw->terrain->movable[random_below(draw->random, draw->terrain->movable_payments)];
}

static int any_other(const Draw *draw) {
    const Terrain *terrain = draw->terrain;
    return terrain->movable[random_between(draw->random, terrain->movable_payments,
                                           terrain->movable_count - 1)];
}

static const Way *way_of(const Draw *draw, int node) {
    return placing_way(&draw->terrain->table, node, draw->climber->trial.modes[node]);
}

/* Where the schedule has the node, which for the end of tasks is the finish. */
static int start_now(const Draw *draw, int node) {
    const Climber *climber = draw->climber;
    if (!is_placed(draw, node)) {
        return climber->books.billing.finish;
    }
    return (climber->breach > 0 ? climber->early : climber->books.ends)[start_of_node(node)];
}

static int finish_now(const Draw *draw, int node) {
    Track track = way_of(draw, node)->track;
    return track_finish(track, track_starting_from(track, start_now(draw, node)));
}

/* Holds the node to a slot of its mode, within its window. */
static bool hold_to(Draw *draw, int node, int slot) {
    const Way *way = way_of(draw, node);
    int last = track_finishing_by(way->track, way->last_finish);
    int start = track_start(way->track, min_int(slot, last));
    int hold = start > way->first_start ? start : 0;
    int *holds = draw->climber->trial.holds;
    if (hold == holds[node]) {
        return false;
    }
    holds[node] = hold;
    return touch(draw, node);
}

static int any_step(const Draw *draw, int width) {
    int reach = draw->reach == ANYWHERE ? max_int(1, width) : draw->reach;
    int pick = random_below(draw->random, 2 * reach) - reach;
    return pick + (pick >= 0);
}

static bool shift_hold(Draw *draw, int node) {
    const Way *way = way_of(draw, node);
    int slot = track_starting_from(way->track, start_now(draw, node));
    int width = min_int(way->last_finish - way->first_start, draw->climber->books.billing.finish);
    return hold_to(draw, node, slot + any_step(draw, width));
}

static bool shift_payment(Draw *draw) {
    return shift_hold(draw, any_payment(draw));
}

static bool shift_two_payments(Draw *draw) {
    bool shifted = shift_payment(draw);
    return shift_payment(draw) || shifted;
}

/* A task that is put somewhere stays there, however a later place looks. */
static bool shift_other(Draw *draw) {
    int node = any_other(draw);
    if (!shift_hold(draw, node)) {
        return false;
    }
    draw->climber->trial.keeps[node] = 1;
    return true;
}

/* A payment waits for a task, or no longer than until it. */
static bool meet_payment(Draw *draw) {
    int payment = any_payment(draw);
    int finish = draw->climber->early[finish_of_node(any_other(draw))];
    return hold_to(draw, payment, track_finishing_from(way_of(draw, payment)->track, finish));
}

static bool swap_payments(Draw *draw) {
    int nodes[2] = {any_payment(draw), any_payment(draw)};
    int finishes[2] = {finish_now(draw, nodes[1]), finish_now(draw, nodes[0])};
    bool moved = false;
    for (int k = 0; nodes[0] != nodes[1] && k < 2; k++) {
        moved |= hold_to(draw, nodes[k],
                         track_finishing_from(way_of(draw, nodes[k])->track, finishes[k]));
    }
    return moved;
}

/* To just after its finish, which is past its cover if it lay there; or under even accrual, to a
 * start at that finish. The backward pass then takes it to the next cover. */
static bool put_off(Draw *draw) {
    int node = any_other(draw);
    Track track = way_of(draw, node)->track;
    int finish = finish_now(draw, node);
    return hold_to(draw, node,
                   draw->terrain->cash->even
                       ? track_starting_from(track, finish + (track.duration == 0))
                       : track_finishing_from(track, finish + 1));
}

static bool flip_keep(Draw *draw) {
    int *keeps = &draw->climber->trial.keeps[any_other(draw)];
    *keeps = !*keeps;
    return true;
}

/* The first node that is held, from a random one on. */
static bool drop_hold(Draw *draw) {
    int count = draw->terrain->cash->network->count;
    Sequence *trial = &draw->climber->trial;
    for (int k = 0, node = random_below(draw->random, count); k < count; k++) {
        if (trial->holds[node] > 0) {
            trial->holds[node] = 0;
            trial->keeps[node] = 0;
            return touch(draw, node);
        }
        node = node + 1 == count ? 0 : node + 1;
    }
    return false;
}

/* The payments and all that is held: everywhere, or before a time, or from it on. */
static bool slide(Draw *draw) {
    const Network *network = draw->terrain->cash->network;
    int part = random_below(draw->random, 3);
    int border = start_now(draw, any_payment(draw));
    int step = any_step(draw, network->latest[network->end] - network->earliest[network->end]);
    bool moved = false;
    draw->alteration.position = 0;
    for (int node = 0; node < network->count; node++) {
        int start = start_now(draw, node);
        bool is_held = network->pays[node] || draw->climber->trial.holds[node] > 0;
        if (is_held && (part != 0 || start >= border) && (part != 1 || start <= border)) {
            moved |=
                hold_to(draw, node, track_starting_from(way_of(draw, node)->track, start) + step);
        }
    }
    return moved;
}

static bool reinsert(Draw *draw) {
    const PlacingTable *table = &draw->terrain->table;
    int position = random_below(draw->random, table->count);
    int changed = sequence_reinsert(&draw->climber->trial, table, position, draw->random);
    draw->alteration.position = min_int(draw->alteration.position, changed);
    return changed < table->count;
}

static bool reinsert_and_justify(Draw *draw) {
    draw->alteration.justifies = true;
    return reinsert(draw);
}

static bool change_mode(Draw *draw) {
    const Terrain *terrain = draw->terrain;
    int node = terrain->with_modes[random_below(draw->random, terrain->with_modes_count)];
    int *mode = &draw->climber->trial.modes[node];
    *mode = sequence_draw_mode(&terrain->table, node, *mode, draw->random);
    draw->alteration.changes_mode = true;
    return touch(draw, node);
}

/* One task may need to give up what another then takes of a total. */
static bool change_two_modes(Draw *draw) {
    change_mode(draw);
    return change_mode(draw);
}

typedef bool AlterationDrawer(Draw *draw);

static AlterationDrawer *const drawers[] = {
    [HOLD_PAYMENT] = shift_payment,
    [HOLD_TWO_PAYMENTS] = shift_two_payments,
    [HOLD_FOR_TASK] = meet_payment,
    [HOLD_SWAPPED] = swap_payments,
    [HOLD_OTHER] = shift_other,
    [HOLD_PAST_COVER] = put_off,
    [HOLD_DROP] = drop_hold,
    [HOLD_SLIDE] = slide,
    [KEEP_FLIP] = flip_keep,
    [ORDER_REINSERT] = reinsert,
    [ORDER_JUSTIFY] = reinsert_and_justify,
    [MODE_CHANGE] = change_mode,
    [MODE_CHANGE_TWO] = change_two_modes,
};

Alterer alterer_new(const Terrain *terrain) {
    int payments = terrain->movable_payments;
    int others = terrain->movable_count - payments;
    const PlacingTable *table = &terrain->table;
    /* Without capacities, polishing moves the other tasks for far less. */
    int counted =
        table->rooms.words > 0 ? others : min_int(others, OTHERS_OF_PAYMENT * (payments + 1));
    const int scales[] = {
        [BY_PAYMENTS] = payments,
        [BY_OTHERS] = counted,
        [BY_MEETINGS] = min_int(others, MEETINGS_OF_PAYMENT * payments),
        [BY_NODES] = payments + counted,
        [BY_ORDER] = table->rooms.words > 0 ? table->count : 0,
        [BY_MODES] = terrain->with_modes_count,
    };
    Alterer alterer = {0};
    double total = 0;
    for (int style = 0; style < ALTERATION_STYLES; style++) {
        total += alteration_styles[style].weight * scales[alteration_styles[style].scale];
        alterer.weight_up_to[style] = total;
    }
    return alterer;
}

bool alteration_draw(const Alterer *alterer, Climber *climber, Random *random,
                     Alteration *alteration) {
    double pick = random_unit(random) * alterer->weight_up_to[ALTERATION_STYLES - 1];
    int number = 0;
    for (int style = 0; style < ALTERATION_STYLES - 1; style++) {
        number += alterer->weight_up_to[style] <= pick;
    }
    const AlterationStyle *style = &alteration_styles[number];
    Draw draw = {climber,
                 climber->terrain,
                 random,
                 style->reach,
                 {.position = climber->terrain->table.count}};
    bool drawn = drawers[style->kind](&draw);
    *alteration = draw.alteration;
    return drawn;
}
