#include "generate/modes.h"

#include <math.h>

/* Saving a share of the first mode's time costs this much of that share of its cost. */
static const double haste_premium = 0.25;

bool modes_check(int count, Range durations, Error *error) {
    return durations.high - durations.low + 1 >= count ||
           FAIL(error, MAXNPV_ERROR_USAGE,
                "%d modes need as many different durations; widen --duration-range", count);
}

void modes_draw_rising(int *numbers, int count, Range range, Random *random) {
    for (int drawn = 0; drawn < count; drawn++) {
        int number = random_between(random, (int)range.low, (int)range.high);
        int at = drawn;
        for (; at > 0 && numbers[at - 1] > number; at--) {
            numbers[at] = numbers[at - 1];
        }
        numbers[at] = number;
    }
}

/* From the longest down. They are drawn from a narrower range and then spread, so that all differ.
 */
static void draw_durations(int *durations, int count, Range range, Random *random) {
    int rising[MOST_MODES];
    modes_draw_rising(rising, count, (Range){range.low, range.high - (count - 1)}, random);
    for (int k = 0; k < count; k++) {
        durations[count - 1 - k] = rising[k] + k;
    }
}

static bool add_modes(Instance *instance, int task, const int *durations, int count, Error *error) {
    double first_cost = instance->activities[task].cost;
    double cents = -1;
    bool ok = true;
    for (int mode = 0; ok && mode < count; mode++) {
        double saved = 1 - (double)durations[mode] / durations[0];
        cents = fmax(cents + 1, round(100 * first_cost * (1 + haste_premium * saved)));
        ok = instance_add_mode(instance, task, durations[mode], cents / 100, error);
    }
    return ok;
}

bool modes_draw(Instance *instance, int count, Range durations, Random *random, Error *error) {
    bool ok = true;
    for (int task = 0; ok && count > 1 && task < instance->activity_count; task++) {
        int drawn[MOST_MODES];
        draw_durations(drawn, count, durations, random);
        ok = add_modes(instance, task, drawn, count, error);
    }
    return ok;
}
