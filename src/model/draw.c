#include "model/draw.h"

#include <math.h>

const MoneyRanges paper_money_ranges = {.cost = {10, 20}, .value = {1.4, 1.6}, .payments = {3, 5}};

void draw_amounts(Instance *instance, const MoneyRanges *ranges, Random *random) {
    for (int k = 0; k < instance->activity_count; k++) {
        Activity *activity = &instance->activities[k];
        double costs = ranges->cost.high - ranges->cost.low + 1;
        double cost = ranges->cost.low + floor(random_unit(random) * costs);
        double spread = ranges->value.high - ranges->value.low;
        double multiple = ranges->value.low + random_unit(random) * spread;
        activity->cost = activity->duration > 0 ? cost : 0;
        activity->value = round(100 * activity->cost * multiple) / 100;
        for (int mode = 0; mode < activity->mode_count; mode++) {
            activity->modes[mode].cost = activity->cost;
        }
    }
}

bool draw_payments(Instance *instance, const MoneyRanges *ranges, Random *random, Error *error) {
    enum { ENTERED = 1, LEFT = 2 };
    Arena scratch = {0};
    int *sides = ARENA_ARRAY(&scratch, int, instance->points.count);
    int *candidates = ARENA_ARRAY(&scratch, int, instance->points.count);
    if (scratch.failed) {
        arena_release(&scratch);
        return FAIL_MEMORY(error);
    }
    /* A task is entered and left by itself, so every task is a candidate. */
    for (int k = 0; k < instance->activity_count; k++) {
        sides[instance->activities[k].from] |= LEFT;
        sides[instance->activities[k].to] |= ENTERED;
    }
    int count = 0;
    for (int point = 0; point < instance->points.count; point++) {
        instance->pays[point] = sides[point] == ENTERED;
        if (sides[point] == (ENTERED | LEFT)) {
            candidates[count++] = point;
        }
    }
    int wanted = random_between(random, (int)ranges->payments.low, (int)ranges->payments.high);
    for (int drawn = 1; drawn < wanted && count > 0; drawn++) {
        int pick = random_below(random, count);
        instance->pays[candidates[pick]] = true;
        candidates[pick] = candidates[--count];
    }
    arena_release(&scratch);
    return true;
}
