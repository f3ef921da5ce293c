#include "anneal/settle/temperatures.h"

#include "anneal/settle/moves.h"
#include "anneal/settle/start.h"

#include <math.h>

/* Collects the sizes of the changes along a walk that takes every gain. */
static void sample_changes(Walker *walker, Random *random, Stop *stop, MoveSample *sample) {
    Mover mover = mover_new(walker->landscape);
    uint64_t next_poll = WORK_BETWEEN_POLLS;
    for (int draw = 0; draw < MOST_SAMPLE_DRAWS && sample->change_count < SAMPLE_MOVES; draw++) {
        if (walker->work >= next_poll) {
            if ((double)walker->work > most_sample_work || stop_requested(stop)) {
                return;
            }
            next_poll = walker->work + WORK_BETWEEN_POLLS;
        }
        Move move;
        if (!move_draw(&mover, walker, random, &move)) {
            continue;
        }
        walker_step(walker, &move, 0, 0);
        double change = fabs(walker->appraised.gain);
        if (walker->change_count > 0 && change > sample_noise * sample->turnover) {
            sample->changes[sample->change_count++] = change;
        }
    }
}

bool temperatures_fit(Cooling *cooling, const Landscape *landscape, Random *random, Stop *stop,
                      double effort) {
    MoveSample sample = {
        .nodes = landscape->cash->network->count,
        .movable_nodes = landscape->movable_count,
        .turnover = landscape->cash->turnover,
        .brisk = landscape->brisk,
    };
    Arena arena = {0};
    Walker walker;
    bool ok =
        start_walker(&walker, landscape, (Start){START_RANDOM, .settled = true}, random, &arena);
    if (ok && landscape->movable_count > 0) {
        sample_changes(&walker, random, stop, &sample);
    }
    arena_release(&arena);
    *cooling = cooling_fit(&sample, effort);
    return ok;
}
