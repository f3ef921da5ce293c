#include "anneal/place/nursery.h"

#include "anneal/place/tuning.h"

#include <math.h>
#include <string.h>

bool nursery_start(Nursery *nursery, const Terrain *terrain, const Population *population,
                   const Member *earliest, Arena *arena) {
    const PlacingTable *table = &terrain->table;
    *nursery = (Nursery){
        .terrain = terrain,
        .population = population,
        .earliest = earliest,
        .sequence = sequence_new(table, arena),
        .keys = ARENA_ARRAY(arena, int, placing_ends(table)),
        .best = ARENA_ARRAY(arena, int, table->network->width),
        .best_finish = MOST_PERIODS + 1,
    };
    return placer_start(&nursery->placer, table, terrain->kernel, arena);
}

static void change_any_mode(Nursery *nursery) {
    const Terrain *terrain = nursery->terrain;
    int node = terrain->with_modes[random_below(&nursery->random, terrain->with_modes_count)];
    int *mode = &nursery->sequence.modes[node];
    *mode = sequence_draw_mode(&terrain->table, node, *mode, &nursery->random);
}

/* The child gets the starts of `ends`, counted from `first`. */
static void take_starts(const Nursery *nursery, Member *child, const int *ends, int first) {
    for (int node = 0; node < nursery->terrain->table.count; node++) {
        child->starts[node] = ends[start_of_node(node)] - first;
    }
    memcpy(child->modes, nursery->sequence.modes,
           (size_t)nursery->terrain->table.count * sizeof(int));
}

static int first_start(const PlacingTable *table, const int *ends) {
    int first = table->horizon;
    for (int node = 0; node < table->count; node++) {
        first = min_int(first, ends[start_of_node(node)]);
    }
    return first;
}

/* Where a schedule can slide, the one that is packed late will do as the child, and the forward
 * pass of its own children completes the justification. That saves a pass in three. */
static bool raise_by_sliding(Nursery *nursery, Member *child, double overuse) {
    const Placer *placer = &nursery->placer;
    int first = first_start(placer->table, placer->late);
    child->finish = placer->outcome.finish - first;
    child->score = child->finish + breach_weight * overuse;
    take_starts(nursery, child, placer->late, first);
    return overuse > 0 || child->finish >= nursery->best_finish;
}

static void raise_child(Nursery *nursery, Member *child, double hopeless) {
    Placer *placer = &nursery->placer;
    Sequence *sequence = &nursery->sequence;
    const PlacingTable *table = placer->table;
    double overuse =
        nursery->terrain->with_modes_count > 0 ? placer_overuse(placer, sequence->modes) : 0;
    bool can_slide = placer_forward(placer, sequence, 0) && table->is_timeless && TUNE("slide", 1);
    if (placer->outcome.finish + breach_weight * overuse > hopeless) {
        child->score = INFINITY;
        return;
    }
    if (placer->meets_links) {
        placer_pack_late(placer, sequence);
        if (can_slide && raise_by_sliding(nursery, child, overuse)) {
            return;
        }
        placer_pack_early(placer, sequence);
    }
    PassOutcome outcome = placer->outcome;
    if (!can_slide) {
        child->finish = min_int(outcome.finish, table->horizon);
        child->score = outcome.finish + breach_weight * (outcome.lateness + overuse);
        take_starts(nursery, child, placer->early, 0);
    }
    if (outcome.lateness == 0 && overuse == 0 && outcome.finish < nursery->best_finish) {
        placer_report(placer, sequence->modes, placer->early, nursery->best);
        nursery->best_finish = outcome.finish;
    }
}

void nursery_draw(Nursery *nursery, Member *child, double shake) {
    const PlacingTable *table = &nursery->terrain->table;
    const Member *earliest = nursery->earliest;
    for (int node = 0; node < table->count; node++) {
        int noise = (int)(shake * earliest->finish * random_unit(&nursery->random));
        nursery->keys[start_of_node(node)] = earliest->starts[node] + noise;
        nursery->sequence.modes[node] = earliest->modes[node];
    }
    for (int k = 0; k < shake * nursery->terrain->with_modes_count; k++) {
        change_any_mode(nursery);
    }
    placer_sort(&nursery->placer, nursery->sequence.order, nursery->keys, false);
    raise_child(nursery, child, INFINITY);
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
    const PlacingTable *table = &nursery->terrain->table;
    double share = TUNE("lo", 0.1) + TUNE("w", 0.3) * random_unit(&nursery->random);
    int length = (int)(share * father->finish);
    int first = random_between(&nursery->random, TUNE("edge", 0) ? -length / 2 : 0,
                               father->finish - (TUNE("edge", 0) ? length / 2 : length));
    int *keys = nursery->keys;
    int *modes = nursery->sequence.modes;
    for (int node = 0; node < table->count; node++) {
        int own = father->starts[node];
        int other = mother->starts[node];
        int own_mode = father->modes[node];
        int other_mode = mother->modes[node];
        bool is_fathers = (unsigned)(own - first) <= (unsigned)length;
        keys[start_of_node(node)] = is_fathers ? own : other;
        modes[node] = is_fathers ? own_mode : other_mode;
    }
    placer_sort(&nursery->placer, nursery->sequence.order, keys, false);
}

void nursery_breed(Nursery *nursery, Member *child) {
    const PlacingTable *table = &nursery->terrain->table;
    Random *random = &nursery->random;
    const Member *father = pick_parent(nursery);
    cross(nursery, father, pick_parent(nursery));
    while (random_unit(random) < TUNE("mut", 0.35)) {
        sequence_reinsert(&nursery->sequence, table, random_below(random, table->count), random);
    }
    while (nursery->terrain->with_modes_count > 0 && random_unit(random) < TUNE("mmut", 0.6)) {
        change_any_mode(nursery);
    }
    raise_child(nursery, child,
                nursery->population->worst_score * TUNE("hope", 1.03) + TUNE("hope2", 1));
}
