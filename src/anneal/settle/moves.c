#include "anneal/settle/moves.h"

#include "base/integer.h"
#include "kernel/settle/paper_step.h"

#include <assert.h>

static const Network *network_of(const Walker *walker) {
    return walker->landscape->cash->network;
}

static bool in_window(const Network *network, int node, int time) {
    return time >= network->earliest[node] && time <= network->latest[node];
}

static Target within_window(const Network *network, int node, int time) {
    return (Target){node, clamp_int(time, network->earliest[node], network->latest[node])};
}

bool move_draw_paper(const Walker *walker, Random *random, Move *move) {
    const Network *network = network_of(walker);
    PaperStep drawn = paper_step_draw(network, random);
    int node = drawn.node;
    int step = in_window(network, node, walker->time[node] + drawn.step) ? drawn.step : -drawn.step;
    *move = (Move){.target_count = 1, .targets = {{node, walker->time[node] + step}}};
    return in_window(network, node, move->targets[0].time);
}

static int any_payment(const Walker *walker, Random *random) {
    const Landscape *landscape = walker->landscape;
    return landscape->movable[random_below(random, landscape->movable_payments)];
}

static int any_other(const Walker *walker, Random *random) {
    const Landscape *landscape = walker->landscape;
    int last = landscape->movable_count - 1;
    return landscape->movable[random_between(random, landscape->movable_payments, last)];
}

/* Up to `reach` periods either way, but not 0. */
static int any_step(const Network *network, int node, int reach, Random *random) {
    if (reach == ANYWHERE) {
        reach = max_int(1, network->latest[node] - network->earliest[node]);
    }
    int pick = random_below(random, 2 * reach) - reach;
    return pick + (pick >= 0);
}

/* To another time, which from the edge of the window lies inward. */
static Target shifted(const Walker *walker, int node, int reach, Random *random) {
    const Network *network = network_of(walker);
    int now = walker->time[node];
    if (reach == ANYWHERE) {
        int time = random_between(random, network->earliest[node], network->latest[node] - 1);
        return (Target){node, time + (time >= now)};
    }
    int step = any_step(network, node, reach, random);
    bool blocked = now == (step > 0 ? network->latest[node] : network->earliest[node]);
    return within_window(network, node, now + (blocked ? -step : step));
}

static bool add_target(Move *move, Target target) {
    move->targets[move->target_count++] = target;
    return true;
}

static bool shift_payment(const Walker *walker, int reach, Random *random, Move *move) {
    return add_target(move, shifted(walker, any_payment(walker, random), reach, random));
}

static bool shift_two_payments(const Walker *walker, int reach, Random *random, Move *move) {
    shift_payment(walker, reach, random, move);
    return shift_payment(walker, reach, random, move);
}

static bool shift_other(const Walker *walker, int reach, Random *random, Move *move) {
    return add_target(move, shifted(walker, any_other(walker, random), reach, random));
}

static bool swap_payments(const Walker *walker, Random *random, Move *move) {
    int first = any_payment(walker, random);
    int second = any_payment(walker, random);
    add_target(move, within_window(network_of(walker), first, walker->time[second]));
    add_target(move, within_window(network_of(walker), second, walker->time[first]));
    return move->targets[0].time != walker->time[first] &&
           move->targets[1].time != walker->time[second];
}

/* The whole schedule, or the part up to a payment, or the part from it on. */
static bool slide_payments(const Walker *walker, int reach, Random *random, Move *move) {
    const Network *network = network_of(walker);
    int part = random_below(random, 3);
    int border = walker->time[any_payment(walker, random)];
    move->slide.first = part == 0 ? border : 0;
    move->slide.last = part == 1 ? border : walker->time[network->end];
    move->slide.step = any_step(network, network->end, reach, random);
    return true;
}

/* To the payment before its cover, or to the one after. */
static bool change_cover(const Walker *walker, Random *random, Move *move) {
    const Network *network = network_of(walker);
    int pick = random_below(random, 2);
    int node = any_other(walker, random);
    int earlier = bitset_previous(&walker->payments.marked, walker->time[node] - 1);
    int later = walker->cover[node] + 1;
    bool goes_later =
        (earlier < network->earliest[node]) | (pick & (later <= network->latest[node]));
    add_target(move, (Target){node, goes_later ? later : earlier});
    return in_window(network, node, move->targets[0].time);
}

/* A node to an earlier payment, which waits for it as long as it must. */
static bool meet_payment(const Walker *walker, int reach, Random *random, Move *move) {
    const Network *network = network_of(walker);
    int node = any_other(walker, random);
    int payment = any_payment(walker, random);
    int time =
        max_int(network->earliest[node], walker->time[payment] + random_below(random, reach));
    add_target(move, (Target){payment, time});
    add_target(move, (Target){node, time});
    return time < walker->time[node] && time <= network->latest[payment];
}

static bool draw_in_style(const Walker *walker, const Style *style, Random *random, Move *move) {
    switch (style->kind) {
    case SHIFT_PAYMENT:
        return shift_payment(walker, style->reach, random, move);
    case SHIFT_TWO_PAYMENTS:
        return shift_two_payments(walker, style->reach, random, move);
    case SWAP_PAYMENTS:
        return swap_payments(walker, random, move);
    case SLIDE_PAYMENTS:
        return slide_payments(walker, style->reach, random, move);
    case CHANGE_COVER:
        return change_cover(walker, random, move);
    case SHIFT_OTHER:
        return shift_other(walker, style->reach, random, move);
    default:
        return meet_payment(walker, style->reach, random, move);
    }
}

Mover mover_new(const Landscape *landscape) {
    int payments = landscape->movable_payments;
    int others = landscape->movable_count - payments;
    int meetings = (landscape->dense ? DENSE_MEETINGS : SPARSE_MEETINGS) * payments;
    const int scales[] = {[PER_PAYMENT] = payments,
                          [PER_OTHER] = others,
                          [PER_MEETING] = min_int(others, meetings),
                          [ONCE_GIVEN_PAYMENTS] = payments > 0};
    Mover mover = {0};
    double total = 0;
    for (int style = 0; style < MOVE_STYLES; style++) {
        const Style *own = &move_styles[style];
        total += (landscape->brisk ? own->brisk_weight : own->weight) * scales[own->scale];
        mover.weight_up_to[style] = total;
    }
    return mover;
}

/* In a tight network a small move can push nearly every node, and it is then nearly always
 * refused. The chance to allow k changes falls as 1/k, so any move is possible and the mean cost
 * stays near the usual one. */
static int draw_most_changes(const Cash *cash, const Style *style, Random *random) {
    int count = cash->network->count;
    double covered = covers_changed_by_payment * count / cash->payment_count;
    double usual = usual_changes + (style->scale == PER_OTHER ? 0 : covered);
    double most = usual / (1 - random_unit(random));
    return most < count ? (int)most : count;
}

bool move_draw(Mover *mover, const Walker *walker, Random *random, Move *move) {
    assert(walker->landscape->movable_count > 0);
    if (mover->moves_left-- == 0) {
        double pick = random_unit(random) * mover->weight_up_to[MOVE_STYLES - 1];
        mover->moves_left = MOVES_IN_A_STYLE - 1;
        mover->style = 0;
        for (int style = 0; style < MOVE_STYLES - 1; style++) {
            mover->style += mover->weight_up_to[style] <= pick;
        }
    }
    const Style *style = &move_styles[mover->style];
    *move = (Move){.carry = style->carry, .settle = true};
    if (!walker->landscape->dense && style->scale != ONCE_GIVEN_PAYMENTS) {
        move->most_changes = draw_most_changes(walker->landscape->cash, style, random);
    }
    return draw_in_style(walker, style, random, move);
}
