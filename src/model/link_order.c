#include "model/link_order.h"

bool link_order_build(LinkOrder *order, const Instance *instance, Arena *arena, Error *error) {
    order->first = ARENA_ARRAY(arena, int, instance->activity_count);
    order->next = ARENA_ARRAY(arena, int, instance->link_count);
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    for (int task = 0; task < instance->activity_count; task++) {
        order->first[task] = -1;
    }
    for (int k = instance->link_count - 1; k >= 0; k--) {
        int *first = &order->first[instance->links[k].successor];
        order->next[k] = *first;
        *first = k;
    }
    return true;
}
