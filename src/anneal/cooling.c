#include "anneal/cooling.h"

#include "anneal/moves.h"
#include "model/settle.h"

#include <stdlib.h>

enum { SAMPLE_MOVES = 128, ROUNDS = 50 };

static int compare_changes(const void *first, const void *second) {
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

/* Collects the sizes of the changes along a walk that takes every gain, in rising order. */
static int sample_changes(Walker *walker, Random *random, double *changes) {
    double noise = 1e-12 * walker->landscape->cash->turnover;
    int count = 0;
    for (int draw = 0; draw < 8 * SAMPLE_MOVES && count < SAMPLE_MOVES; draw++) {
        Move move;
        if (!move_draw(walker, random, &move) || !walker_try(walker, &move)) {
            continue;
        }
        changes[count] = fabs(walker->gain);
        count += changes[count] > noise;
        if (walker->gain >= 0) {
            walker_accept(walker);
        } else {
            walker_reject(walker);
        }
    }
    qsort(changes, (size_t)count, sizeof *changes, compare_changes);
    return count;
}

bool cooling_tuned(Cooling *cooling, const Landscape *landscape, Random *random, double effort) {
    const Cash *cash = landscape->cash;
    Arena arena = {0};
    int *times = ARENA_ARRAY(&arena, int, cash->network->count);
    int *cover_at = ARENA_ARRAY(&arena, int, cash->periods);
    Walker walker;
    bool ok = !arena.failed;
    if (ok) {
        start_times(cash->network, START_RANDOM, random, times);
        settle_schedule(cash, times, cover_at);
        ok = walker_start(&walker, landscape, times, &arena);
    }
    double changes[SAMPLE_MOVES];
    int count = ok && landscape->movable_count > 0 ? sample_changes(&walker, random, changes) : 0;
    arena_release(&arena);
    double large = count > 0 ? changes[count * 3 / 4] : 1e-6 * cash->turnover + 1e-200;
    double small = count > 0 ? changes[count / 4] : large;
    cooling->start = 0.3 * large;
    cooling->end = 0.1 * small;
    cooling->factor = pow(cooling->end / cooling->start, 1.0 / ROUNDS);
    cooling->steps = (int64_t)ceil(effort * 300 * landscape->movable_count / ROUNDS);
    cooling->excess_price = large * cash->network->count / (cash->turnover + 1e-200) / 10;
    return ok;
}
