#include "anneal/place/sequence.h"

#include "base/integer.h"

#include <string.h>

enum { SEQUENCE_ARRAYS = 4 };

static int shortest_mode(const PlacingTable *table, int node) {
    const Way *ways = placing_way(table, node, 0);
    int best = 0;
    for (int mode = 1; mode < network_mode_count(table->network, node); mode++) {
        bool is_shorter = ways[mode].track.duration < ways[best].track.duration;
        best = ways[mode].is_usable && (is_shorter || !ways[best].is_usable) ? mode : best;
    }
    return best;
}

Sequence sequence_new(const PlacingTable *table, Arena *arena) {
    ptrdiff_t count = table->network->count;
    int *block = ARENA_ARRAY(arena, int, SEQUENCE_ARRAYS *count);
    if (block == NULL) {
        return (Sequence){0};
    }
    Sequence sequence = {block, block + count, block + 2 * count, block + 3 * count};
    for (int node = 0; node < table->count; node++) {
        sequence.order[node] = table->order[node];
        sequence.modes[node] = shortest_mode(table, node);
    }
    return sequence;
}

void sequence_copy(Sequence *copy, const Sequence *sequence, const PlacingTable *table) {
    memcpy(copy->order, sequence->order,
           SEQUENCE_ARRAYS * (size_t)table->network->count * sizeof(int));
}

int sequence_draw_mode(const PlacingTable *table, int node, int mode, Random *random) {
    int count = network_mode_count(table->network, node);
    int other = (mode + 1 + random_below(random, count - 1)) % count;
    for (int tries = 0; tries < count; tries++, other = (other + 1) % count) {
        if (other != mode && placing_way(table, node, other)->is_usable) {
            return other;
        }
    }
    return mode;
}

/* Whether an order must have `other` before `node`. */
static bool must_precede(const PlacingTable *table, int other, int node) {
    const Ties *ties = &table->before[node];
    bool found = false;
    for (int k = 0; k < QUICK_TIES; k++) {
        found |= ties->quick[k].other / 2 == other;
    }
    for (int k = ties->first; k < ties->last; k++) {
        found |= table->ties[k].other / 2 == other;
    }
    return found;
}

int sequence_reinsert(Sequence *sequence, const PlacingTable *table, int position, Random *random) {
    int *order = sequence->order;
    int node = order[position];
    int first = position;
    int last = position;
    while (first > 0 && !must_precede(table, order[first - 1], node)) {
        first--;
    }
    while (last < table->count - 1 && !must_precede(table, node, order[last + 1])) {
        last++;
    }
    if (first == last) {
        return table->count;
    }
    int target = random_between(random, first, last - 1);
    target += target >= position;
    if (target < position) {
        memmove(order + target + 1, order + target, (size_t)(position - target) * sizeof *order);
    } else {
        memmove(order + position, order + position + 1,
                (size_t)(target - position) * sizeof *order);
    }
    order[target] = node;
    return min_int(position, target);
}
