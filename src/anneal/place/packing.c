#include "anneal/place/packing.h"

#include "anneal/place/earliest.h"

#include <stdlib.h>

/* Its starts are the latest ones, counted from the first of them. */
static void describe_earliest(Packing *packing) {
    const PlacingTable *table = &packing->terrain->table;
    Nursery *nursery = &packing->nurseries[0];
    Member *earliest = &packing->earliest;
    earliest_sequence(&nursery->placer, &nursery->sequence);
    int first = nursery->placer.late[start_of_node(nursery->sequence.order[0])];
    for (int node = 0; node < table->count; node++) {
        earliest->starts[node] = max_int(0, nursery->placer.late[start_of_node(node)] - first);
        earliest->modes[node] = nursery->sequence.modes[node];
    }
    earliest->finish = table->network->earliest[table->network->end];
    placer_forward(&nursery->placer, &nursery->sequence, 0);
    packing->span = min_int(nursery->placer.outcome.finish, table->horizon);
}

static int size_for(const Packing *packing, double work_of_child) {
    double seconds = packing->stop->wall_limit - packing->started;
    double children =
        fmax(0, fmin(packing->planned_work, work_of_second * seconds)) / work_of_child;
    return (int)fmin(fmax(LEAST_MEMBERS, TUNE("pop", 0.6) * sqrt(children)), MOST_MEMBERS);
}

bool packing_start(Packing *packing, const Terrain *terrain, Random random, Stop *stop,
                   double planned_work) {
    *packing = (Packing){.terrain = terrain,
                         .stop = stop,
                         .planned_work = planned_work,
                         .started = clock_wall(),
                         .best_finish = MOST_PERIODS + 1};
    Arena *arena = &packing->arena;
    for (int k = 0; k < NURSERIES; k++) {
        if (!nursery_start(&packing->nurseries[k], terrain, &packing->population,
                           &packing->earliest, arena)) {
            return false;
        }
        packing->nurseries[k].random = (Random){random_word(&random)};
    }
    int size = size_for(packing, PASSES_OF_CHILD * (double)packing->nurseries[0].placer.pass_work);
    packing->population = population_new(&terrain->table, size, arena);
    packing->earliest = member_new(&packing->population, arena);
    packing->litter = 1 + size / MEMBERS_PER_CHILD / NURSERIES;
    packing->children = ARENA_ARRAY(arena, Member, NURSERIES * packing->litter);
    for (int k = 0; !arena->failed && k < NURSERIES * packing->litter; k++) {
        packing->children[k] = member_new(&packing->population, arena);
    }
    if (!arena->failed) {
        describe_earliest(packing);
    }
    return !arena->failed;
}

void packing_release(Packing *packing) {
    arena_release(&packing->arena);
}

static bool is_founding(const Packing *packing) {
    return packing->drawn < packing->population.capacity;
}

static void fill_nursery(void *context, int index) {
    Packing *packing = context;
    Nursery *nursery = &packing->nurseries[index];
    for (int k = index * packing->litter; k < (index + 1) * packing->litter; k++) {
        Member *child = &packing->children[k];
        if (is_founding(packing)) {
            nursery_draw(nursery, child,
                         packing->drawn + k == 0 ? 0 : random_unit(&nursery->random));
        } else {
            nursery_breed(nursery, child);
        }
        if (child->score <= packing->population.worst_score) {
            member_sketch(child, &packing->population, packing->span);
        }
    }
}

/* From 0 to 1. Where the clock is ahead of the work, the time limit has cut in. */
static double progress_of(const Packing *packing) {
    double by_work = fmin(1, (double)packing->cost.work / packing->planned_work);
    double seconds = packing->stop->wall_limit - packing->started;
    double due = packing->started + fmax(by_work, first_clock_share) * seconds;
    return stop_is_due(packing->stop, due) ? fmin(1, (clock_wall() - packing->started) / seconds)
                                           : by_work;
}

static double mean_distance(const Population *population) {
    double sum = 0;
    for (int k = 1; k < population->count; k++) {
        sum += member_distance(&population->members[k - 1], &population->members[k], population);
    }
    return sum / population->count;
}

static void gather(Packing *packing) {
    for (Nursery *nursery = packing->nurseries; nursery < packing->nurseries + NURSERIES;
         nursery++) {
        packing->cost.work += nursery->placer.work;
        nursery->placer.work = 0;
        if (nursery->best_finish < packing->best_finish) {
            packing->best = nursery->best;
            packing->best_finish = nursery->best_finish;
        }
    }
}

static void make_generation(Packing *packing, Executor *executor) {
    Population *population = &packing->population;
    int count = NURSERIES * packing->litter;
    packing->borrowed_seconds += executor_run(executor, fill_nursery, packing, NURSERIES);
    gather(packing);
    int spacing = (int)(packing->first_spacing * (1 - progress_of(packing)));
    for (int k = 0; k < count; k++) {
        population_offer(population, &packing->children[k], spacing);
    }
    if (is_founding(packing)) {
        packing->drawn += count;
        packing->first_spacing =
            is_founding(packing) ? 0 : TUNE("space", 0.4) * mean_distance(population);
    }
    packing->cost.moves += (uint64_t)count;
    packing->cost.work += (uint64_t)count * (uint64_t)(WORK_OF_BREEDING * population->table->count +
                                                       population->count);
}

void packing_advance(Packing *packing, double total_work, int enough, Executor *executor) {
    do {
        make_generation(packing, executor);
    } while ((double)packing->cost.work < total_work && packing->best_finish > enough &&
             !stop_requested(packing->stop));
}
