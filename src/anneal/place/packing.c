#include "anneal/place/packing.h"

#include "anneal/place/breeding.h"
#include "anneal/place/earliest.h"

/* Its starts are those of the plan's schedule, or else the latest ones; both from the first of
 * them. Returns the work of a pass. */
static double describe_founder(Packing *packing) {
    const PlacingTable *table = &packing->terrain->table;
    Placer *placer = &packing->nurseries[0].climber.placer;
    Sequence *sequence = &packing->nurseries[0].climber.trial;
    Member *founder = &packing->founder;
    if (packing->plan.start != NULL) {
        placer_adopt(placer, sequence, packing->plan.start);
    } else {
        earliest_sequence(placer, sequence);
    }
    int first = placer->late[start_of_node(sequence->order[0])];
    for (int node = 0; node < table->count; node++) {
        founder->starts[node] = max_int(0, placer->late[start_of_node(node)] - first);
        founder->modes[node] = sequence->modes[node];
        founder->finish = max_int(
            founder->finish,
            founder->starts[node] + placing_way(table, node, founder->modes[node])->track.duration);
    }
    founder->finish = min_int(founder->finish, table->horizon);
    placer->work = 0;
    placer_forward(placer, sequence, 0);
    packing->span = min_int(placer->outcome.finish, table->horizon);
    return (double)placer->work;
}

static int size_for(const Packing *packing, double work_of_pass) {
    double seconds = packing->plan.wall_limit - packing->started;
    double work_of_child = PASSES_OF_CHILD * work_of_pass;
    double children = fmax(0, fmin(packing->plan.work, work_of_second * seconds)) / work_of_child;
    double factor = packing->terrain->cash->objective == OBJECTIVE_FINISH ? members_for_finish
                                                                          : members_for_money;
    return (int)fmin(fmax(LEAST_MEMBERS, factor * sqrt(children)), MOST_MEMBERS);
}

bool packing_start(Packing *packing, const Terrain *terrain, PackingPlan plan, Random random) {
    *packing = (Packing){
        .terrain = terrain, .plan = plan, .started = clock_wall(), .best_score = INFINITY};
    Arena *arena = &packing->arena;
    for (int k = 0; k < NURSERIES; k++) {
        if (!nursery_start(&packing->nurseries[k], terrain, &packing->population, &packing->founder,
                           arena)) {
            return false;
        }
        packing->nurseries[k].random = (Random){random_word(&random)};
    }
    packing->founder = member_new(&terrain->table, arena);
    if (arena->failed) {
        return false;
    }
    int size = size_for(packing, describe_founder(packing));
    packing->population = population_new(&terrain->table, size, arena);
    packing->litter = 1 + size / MEMBERS_PER_CHILD / NURSERIES;
    packing->children = ARENA_ARRAY(arena, Member, NURSERIES * packing->litter);
    for (int k = 0; !arena->failed && k < NURSERIES * packing->litter; k++) {
        packing->children[k] = member_new(&terrain->table, arena);
    }
    return !arena->failed;
}

void packing_release(Packing *packing) {
    arena_release(&packing->arena);
}

static bool is_founding(const Packing *packing) {
    return packing->drawn < packing->population.capacity;
}

/* The very first child is the founder itself, and is made whatever the time. */
static void fill_nursery(void *context, int index) {
    Packing *packing = context;
    Nursery *nursery = &packing->nurseries[index];
    bool is_dear = nursery->climber.placer.pass_work > WORK_BETWEEN_POLLS;
    if (packing->terrain->cash->objective != OBJECTIVE_FINISH) {
        climber_update_worths(&nursery->climber);
    }
    for (int k = index * packing->litter; k < (index + 1) * packing->litter; k++) {
        Member *child = &packing->children[k];
        bool is_first = packing->drawn + k == 0;
        if (!is_first && is_dear && stop_requested(packing->plan.stop)) {
            child->score = INFINITY;
        } else if (is_founding(packing)) {
            breed_from_founder(nursery, child, is_first ? 0 : random_unit(&nursery->random));
        } else {
            breed_from_parents(nursery, child);
        }
        if (population_may_take(&packing->population, child)) {
            member_sketch(child, &packing->population, packing->span);
        }
    }
}

/* Where the clock is ahead of the work, the time limit has cut in. */
static double progress_of(const Packing *packing) {
    double by_work = fmin(1, (double)packing->cost.work / packing->plan.work);
    double seconds = packing->plan.wall_limit - packing->started;
    if (!stop_is_due(packing->plan.stop,
                     packing->started + fmax(by_work, first_clock_share) * seconds)) {
        return by_work;
    }
    return seconds > 0 ? fmin(1, (clock_wall() - packing->started) / seconds) : 1;
}

static double first_spacing(const Population *population) {
    double sum = 0;
    for (int k = 1; k < population->count; k++) {
        sum += member_distance(&population->members[k - 1], &population->members[k], population);
    }
    double share = spacing_by_root / sqrt(population->table->count);
    return fmin(fmax(share, least_spacing), most_spacing) * sum / population->count;
}

static void gather(Packing *packing) {
    for (Nursery *nursery = packing->nurseries; nursery < packing->nurseries + NURSERIES;
         nursery++) {
        packing->cost.work += climber_take_work(&nursery->climber);
        if (nursery->best_score < packing->best_score) {
            packing->best = nursery->best;
            packing->best_score = nursery->best_score;
        }
    }
}

static void make_generation(Packing *packing, Executor *executor) {
    Population *population = &packing->population;
    int count = NURSERIES * packing->litter;
    packing->borrowed_seconds += executor_run(executor, fill_nursery, packing, NURSERIES);
    gather(packing);
    packing->cost.moves += (uint64_t)count;
    trace_note_work(packing->plan.stop->trace, (uint64_t)count, 0);
    packing->cost.work += (uint64_t)count * (uint64_t)(WORK_OF_BREEDING * population->table->count +
                                                       population->count);
    packing->progress = progress_of(packing);
    for (int k = 0; k < count; k++) {
        population_offer(population, &packing->children[k],
                         (int)(packing->first_spacing * (1 - packing->progress)));
    }
    if (is_founding(packing)) {
        packing->drawn += count;
        packing->first_spacing = is_founding(packing) ? 0 : first_spacing(population);
    }
}

void packing_advance(Packing *packing, double work, double enough, Executor *executor) {
    double total_work = (double)packing->cost.work + work;
    do {
        make_generation(packing, executor);
        stop_note_npv(packing->plan.stop, -packing->best_score);
    } while ((double)packing->cost.work < total_work && packing->progress < 1 &&
             packing->best_score > enough && !stop_requested(packing->plan.stop));
}
