#include "anneal/moves.h"

#include "base/integer.h"

static bool in_window(const Network *network, int node, int time) {
    return time >= network->earliest[node] && time <= network->latest[node];
}

bool move_draw_paper(const Walker *walker, Random *random, Move *move) {
    const Network *network = walker->landscape->cash->network;
    /* Node 0 is the start of arcs. Tasks have none, and their end only follows the tasks. */
    int first = network->point[network->end] >= 0;
    int pick = random_below(random, 2 * (network->count - 1));
    int node = first + pick / 2;
    int step = pick % 2 == 0 ? 1 : -1;
    step = in_window(network, node, walker->time[node] + step) ? step : -step;
    *move = (Move){.node = node, .time = walker->time[node] + step, .companion = NO_NODE};
    return in_window(network, node, move->time);
}

static bool shift_node(const Walker *walker, int node, Random *random, Move *move) {
    const Network *network = walker->landscape->cash->network;
    int now = walker->time[node];
    double kind = random_unit(random);
    int time = 0;
    if (kind < 0.2) {
        time = random_between(random, network->earliest[node], network->latest[node]);
    } else {
        int reach = kind < 0.2 + 0.4 ? 1 : (int)4;
        int pick = random_below(random, 2 * reach);
        time = now + (pick < reach ? pick - reach : pick - reach + 1);
        time = clamp_int(time, network->earliest[node], network->latest[node]);
    }
    *move = (Move){node, time, NO_NODE, random_unit(random) < 0.7, true};
    return time != now;
}

static bool change_cover(const Walker *walker, int node, Random *random, Move *move) {
    const Network *network = walker->landscape->cash->network;
    double kind = random_unit(random);
    int time = kind < 0.5 ? walker->cover[node] + 1
                          : bitset_previous(&walker->payments.marked, walker->time[node] - 1);
    *move = (Move){node, time, NO_NODE, random_unit(random) < 0.7, true};
    return in_window(network, node, time);
}

static bool meet_payment(const Walker *walker, int node, Random *random, Move *move) {
    const Landscape *landscape = walker->landscape;
    const Network *network = landscape->cash->network;
    int payment = landscape->movable[random_below(random, landscape->movable_payments)];
    int time = max_int(network->earliest[node], walker->time[payment]);
    *move = (Move){payment, time, node, random_unit(random) < 0.7, true};
    return time < walker->time[node] && time <= network->latest[payment];
}

bool move_draw(const Walker *walker, Random *random, Move *move) {
    const Landscape *landscape = walker->landscape;
    int payments = landscape->movable_payments;
    int others = landscape->movable_count - payments;
    double kind = random_unit(random) * (3 * payments + others);
    if (kind < 3 * payments) {
        return shift_node(walker, landscape->movable[random_below(random, payments)], random, move);
    }
    int node = landscape->movable[payments + random_below(random, others)];
    kind = random_unit(random);
    if (kind < 0.15 && payments > 0) {
        return meet_payment(walker, node, random, move);
    }
    if (kind > 1 - 0.02) {
        return shift_node(walker, node, random, move);
    }
    return change_cover(walker, node, random, move);
}
