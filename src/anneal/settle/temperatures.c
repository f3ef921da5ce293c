#include "anneal/settle/temperatures.h"

#include "anneal/settle/moves.h"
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
    Mover mover = mover_new(walker->landscape);
    int count = 0;
    for (int draw = 0; draw < 8 * SAMPLE_MOVES && count < SAMPLE_MOVES; draw++) {
        Move move;
        if (move_draw(&mover, walker, random, &move)) {
            walker_step(walker, &move, 0, 0);
            changes[count] = fabs(walker->repriced.gain);
            count += walker->change_count > 0 && changes[count] > noise;
        }
    }
    qsort(changes, (size_t)count, sizeof *changes, compare_changes);
    return count;
}

double cooling_moves(const Landscape *landscape) {
    return fmax(7000, 330.0 * landscape->movable_count);
}

/* A small network is soon at rest, and then a fresh start gains more than slower cooling. */
static void allot_moves(Cooling *cooling, const Landscape *landscape, double effort) {
    enum { MOST_DESCENTS = 8, SMALL = 64 };
    double moves = effort * cooling_moves(landscape);
    int nodes = landscape->movable_count + 1;
    double descents = nodes > SMALL ? 1 : fmin(moves, cooling_moves(landscape)) / (100.0 * nodes);
    cooling->descents = (int)fmin(fmax(1, descents), MOST_DESCENTS);
    cooling->steps = (int64_t)ceil(moves / cooling->descents / ROUNDS);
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
    cooling->start = 0.17 * large;
    cooling->end = 0.09 * small;
    cooling->factor = pow(cooling->end / cooling->start, 1.0 / ROUNDS);
    allot_moves(cooling, landscape, effort);
    cooling->excess_price = large * cash->network->count / (cash->turnover + 1e-200) / 10;
    return ok;
}
