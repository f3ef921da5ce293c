#include "anneal/cooling.h"

#include "base/clock.h"
#include "model/limits.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

static int compare_changes(const void *first, const void *second) {
    double a = *(const double *)first;
    double b = *(const double *)second;
    return (a > b) - (a < b);
}

static double moves_at(const Tempo *tempo, int movable_nodes) {
    return fmax(tempo->least_moves, tempo->moves_per_node * movable_nodes);
}

double cooling_moves(int movable_nodes) {
    return moves_at(&usual_tempo, movable_nodes);
}

static void allot_moves(Cooling *cooling, const Tempo *tempo, int movable_nodes, double effort) {
    double usual = moves_at(tempo, movable_nodes);
    double moves = effort * usual;
    int nodes = movable_nodes + 1;
    double of_descent =
        (tempo->descent_moves_per_node + tempo->descent_moves_per_pair * nodes) * nodes;
    double descents = nodes > tempo->small_network ? 1 : fmin(moves, usual) / of_descent;
    cooling->descents = (int)fmin(fmax(1, descents), tempo->most_descents);
    cooling->steps = (int64_t)ceil(moves / cooling->descents / COOLING_ROUNDS);
}

Cooling cooling_fit(MoveSample *sample, double effort) {
    const Tempo *tempo = sample->brisk ? &brisk_tempo : &usual_tempo;
    int count = sample->change_count;
    qsort(sample->changes, (size_t)count, sizeof *sample->changes, compare_changes);
    double large = count > 0 ? sample->changes[count * 3 / 4]
                             : stand_in_change * sample->turnover + LEAST_MONEY;
    double small = count > 0 ? sample->changes[count / 4] : large;
    Cooling cooling = {
        .start = tempo->start_temperature_share * large,
        .end = tempo->end_temperature_share * small,
        .patience = tempo->patience,
        .excess_charge =
            large * sample->nodes / (sample->turnover + LEAST_MONEY) / first_excess_in_nodes,
    };
    cooling.factor = pow(cooling.end / cooling.start, 1.0 / COOLING_ROUNDS);
    allot_moves(&cooling, tempo, sample->movable_nodes, effort);
    return cooling;
}

double cooling_rounds(const Cooling *cooling) {
    return ceil(log(cooling->end / cooling->start) / log(cooling->factor));
}

Descent descent_begin(const Cooling *cooling, double wall_limit) {
    /* Otherwise the temperature would never reach its end. */
    assert(cooling->end > 0 && cooling->factor < 1);
    double now = clock_wall();
    double seconds = (wall_limit - now) / cooling_rounds(cooling);
    return (Descent){cooling, cooling->start, cooling->excess_charge, now + seconds, seconds};
}

void descent_cool(Descent *descent, bool over_limit) {
    const Cooling *cooling = descent->cooling;
    descent->round_due += descent->round_seconds;
    descent->temperature *= cooling->factor;
    double charge =
        descent->excess_charge * (over_limit ? excess_charge_step : 1 / excess_charge_step);
    charge = fmin(charge, most_excess_charge * cooling->excess_charge);
    descent->excess_charge = fmax(charge, least_excess_charge * cooling->excess_charge);
}
