#include "anneal/place/breeding.h"

#include "anneal/place/raising.h"
#include "anneal/place/tuning.h"

static void change_any_mode(Nursery *nursery) {
    const Terrain *terrain = nursery->climber.terrain;
    int node = terrain->with_modes[random_below(&nursery->random, terrain->with_modes_count)];
    int *mode = &nursery->climber.trial.modes[node];
    *mode = sequence_draw_mode(&terrain->table, node, *mode, &nursery->random);
}

/* Only payments are held, and only where money counts. */
static int count_payments(const Nursery *nursery) {
    const Terrain *terrain = nursery->climber.terrain;
    return terrain->cash->objective == OBJECTIVE_FINISH ? 0 : terrain->movable_payments;
}

/* Lets a payment go, or holds it near to where a parent has it, or anywhere after its earliest
 * start. */
static void change_any_hold(Nursery *nursery, const Member *parent) {
    const Terrain *terrain = nursery->climber.terrain;
    Random *random = &nursery->random;
    int node = terrain->movable[random_below(random, terrain->movable_payments)];
    const Way *way = placing_way(&terrain->table, node, nursery->climber.trial.modes[node]);
    bool is_end = node == terrain->table.count;
    int now = is_end ? parent->finish : parent->starts[node];
    int last =
        min_int(way->last_finish, parent->finish + (is_end ? HOLD_REACH : 0)) - way->track.duration;
    int kind = random_below(random, 4);
    int hold = kind == 0   ? 0
               : kind == 1 ? random_between(random, min_int(way->first_start, last), last)
                           : now + random_between(random, -HOLD_REACH, HOLD_REACH);
    nursery->climber.trial.holds[node] = clamp_int(hold, 0, max_int(0, last));
    if (!is_end && hold > 0) {
        nursery->keys[start_of_node(node)] = nursery->climber.trial.holds[node];
    }
}

void breed_from_founder(Nursery *nursery, Member *child, double shake) {
    Climber *climber = &nursery->climber;
    const Member *founder = nursery->founder;
    for (int node = 0; node < climber->terrain->table.count; node++) {
        int noise = (int)(shake * founder->finish * random_unit(&nursery->random));
        nursery->keys[start_of_node(node)] = founder->starts[node] + noise;
        climber->trial.modes[node] = founder->modes[node];
        climber->trial.holds[node] = 0;
    }
    for (int k = 0; k < shake * climber->terrain->with_modes_count; k++) {
        change_any_mode(nursery);
    }
    for (int k = 0; k < shake * count_payments(nursery); k++) {
        change_any_hold(nursery, founder);
    }
    placer_sort(&climber->placer, climber->trial.order, nursery->keys, false);
    raise_child(nursery, child);
}

static const Member *pick_parent(Nursery *nursery) {
    const Population *population = nursery->population;
    const Member *first = &population->members[random_below(&nursery->random, population->count)];
    const Member *second = &population->members[random_below(&nursery->random, population->count)];
    return second->score < first->score ? second : first;
}

/* The father gives the tasks that he starts in a stretch of time, with the packing that they have.
 * The mother gives the rest (after Debels and Vanhoucke 2007). */
static void cross(Nursery *nursery, const Member *father, const Member *mother) {
    const PlacingTable *table = &nursery->climber.terrain->table;
    const Sequence trial = nursery->climber.trial;
    double share = least_stretch + (most_stretch - least_stretch) * random_unit(&nursery->random);
    int length = (int)(share * father->finish);
    int first = random_between(&nursery->random, 0, father->finish) - length / 2;
    for (int node = 0; node < table->count; node++) {
        const Member *parent =
            (unsigned)(father->starts[node] - first) <= (unsigned)length ? father : mother;
        nursery->keys[start_of_node(node)] = parent->starts[node];
        trial.modes[node] = parent->modes[node];
        trial.holds[node] = parent->holds[node];
    }
    trial.holds[table->network->end] = mother->holds[table->network->end];
}

void breed_from_parents(Nursery *nursery, Member *child) {
    Climber *climber = &nursery->climber;
    const PlacingTable *table = &climber->terrain->table;
    Random *random = &nursery->random;
    const Member *father = pick_parent(nursery);
    const Member *mother = pick_parent(nursery);
    cross(nursery, father, mother);
    while (climber->terrain->with_modes_count > 0 && random_unit(random) < mode_mutation) {
        change_any_mode(nursery);
    }
    while (count_payments(nursery) > 0 && random_unit(random) < hold_mutation) {
        change_any_hold(nursery, mother);
    }
    placer_sort(&climber->placer, climber->trial.order, nursery->keys, false);
    while (random_unit(random) < order_mutation) {
        sequence_reinsert(&climber->trial, table, random_below(random, table->count), random);
    }
    raise_child(nursery, child);
}
