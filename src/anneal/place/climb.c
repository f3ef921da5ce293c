#include "anneal/place/climb.h"

#include "anneal/metropolis.h"
#include "anneal/place/alterations.h"

typedef struct {
    Climber climber;
    const Course *course;
    Random random;
    Alterer alterer;
    Pace pace;

    int *answer;
    double answer_npv;
    double answer_excess; /* INFINITY without an answer */
} Climb;

/* Under capacities the order must be free to pack the tasks anew, so only payments stay held. */
static void start_from(Climber *climber, const int *times) {
    const Network *network = climber->terrain->cash->network;
    placer_adopt(&climber->placer, &climber->trial, times);
    for (int node = 0; node < network->count; node++) {
        bool is_held = network->pays[node] || climber->terrain->table.rooms.words == 0;
        climber->trial.holds[node] = is_held ? climber->trial.holds[node] : 0;
        climber->trial.keeps[node] = is_held;
    }
}

/* Each payment is held to a random time of its window. */
static void start_at_random(Climber *climber, Random *random) {
    const Terrain *terrain = climber->terrain;
    for (int k = 0; k < terrain->movable_payments; k++) {
        int node = terrain->movable[k];
        const Way *way = placing_way(&terrain->table, node, climber->trial.modes[node]);
        int first = track_starting_from(way->track, way->first_start);
        int last = max_int(first, track_finishing_by(way->track, way->last_finish));
        climber->trial.holds[node] = track_start(way->track, random_between(random, first, last));
    }
}

static bool begin(Climber *climber, const Terrain *terrain, const int *start, Random *random,
                  Arena *arena) {
    if (!climber_start(climber, terrain, arena)) {
        return false;
    }
    if (start != NULL) {
        start_from(climber, start);
    } else if (terrain->table.rooms.words == 0) {
        start_at_random(climber, random);
    }
    climber_jump(climber);
    return true;
}

static void keep_if_best(Climb *climb) {
    const Climber *climber = &climb->climber;
    const Books *books = &climber->books;
    if (climber->breach == 0 &&
        (books->excess < climb->answer_excess ||
         (books->excess == climb->answer_excess && books->npv > climb->answer_npv))) {
        placer_report(&climber->placer, books->modes, books->ends, climb->answer);
        climb->answer_npv = books->npv;
        climb->answer_excess = books->excess;
    }
}

static void step(Climb *climb, const Descent *descent) {
    Climber *climber = &climb->climber;
    Alteration alteration;
    climb->pace.cost.draws++;
    if (alteration_draw(&climb->alterer, climber, &climb->random, &alteration)) {
        double luck = random_exponential(&climb->random);
        climb->pace.cost.moves++;
        if (climber_step(climber, alteration, -descent->temperature * luck, descent->excess_charge,
                         mean_leeway * luck)) {
            keep_if_best(climb);
        }
    }
    climb->pace.cost.work += climber_take_work(climber);
}

static void run_round(Climb *climb, const Descent *descent) {
    const Course *course = climb->course;
    uint64_t most_work = course_round_limit(course, &climb->pace, MOST_WORK_OF_ALTERATION);
    climber_update_worths(&climb->climber);
    for (int64_t steps = course->cooling.steps; steps > 0 && climb->pace.cost.work < most_work;
         steps--) {
        double npv = climb->answer_excess == 0 ? climb->answer_npv : -INFINITY;
        if (course_ends_round(course, &climb->pace, npv, descent->round_due)) {
            return;
        }
        step(climb, descent);
    }
}

static void descend(Climb *climb) {
    const Course *course = climb->course;
    Descent descent = descent_begin(&course->cooling, course->stop->wall_limit);
    keep_if_best(climb);
    while (!descent_is_over(&descent) && !climb->pace.stopped &&
           !alterer_is_idle(&climb->alterer)) {
        run_round(climb, &descent);
        descent_cool(&descent, climb->climber.books.excess > 0);
    }
}

bool climb_run(const Terrain *terrain, const Course *course, Random random, int *times, bool *found,
               RunCost *cost) {
    Climb climb = {.course = course,
                   .random = random,
                   .alterer = alterer_new(terrain),
                   .answer_excess = INFINITY};
    climb.answer = times;
    bool ok = true;
    for (int descent = 0; ok && !climb.pace.stopped && descent < course->cooling.descents;
         descent++) {
        Arena arena = {0};
        ok = begin(&climb.climber, terrain, course->start, &climb.random, &arena);
        if (ok) {
            descend(&climb);
        }
        arena_release(&arena);
    }
    *found = isfinite(climb.answer_excess);
    *cost = climb.pace.cost;
    return ok;
}

/* Collects the sizes of the changes along a walk that takes every gain. */
static void sample_changes(Climber *climber, Random *random, Stop *stop, MoveSample *sample) {
    Alterer alterer = alterer_new(climber->terrain);
    Course course = {.stop = stop};
    Pace pace = {0};
    for (int draw = 0; draw < MOST_SAMPLE_DRAWS && sample->change_count < SAMPLE_MOVES; draw++) {
        Alteration alteration;
        if (alterer_is_idle(&alterer) || (double)pace.cost.work > most_sample_work ||
            course_ends_round(&course, &pace, -INFINITY, INFINITY)) {
            return;
        }
        bool was_feasible = climber->breach == 0;
        if (alteration_draw(&alterer, climber, random, &alteration)) {
            climber_step(climber, alteration, 0, 0, 0);
            double change = was_feasible ? fabs(climber->books.change.gain) : 0;
            sample->changes[sample->change_count] = change;
            sample->change_count += change > sample_noise * sample->turnover;
        }
        pace.cost.work += climber_take_work(climber);
    }
}

bool climb_fit_cooling(Cooling *cooling, const Terrain *terrain, const int *start, Random random,
                       Stop *stop, double effort) {
    MoveSample sample = {
        .nodes = terrain->cash->network->count,
        .movable_nodes = terrain->movable_count,
        .turnover = terrain->cash->turnover,
    };
    Arena arena = {0};
    Climber climber;
    bool ok = begin(&climber, terrain, start, &random, &arena);
    if (ok) {
        sample_changes(&climber, &random, stop, &sample);
    }
    arena_release(&arena);
    *cooling = cooling_fit(&sample, effort);
    return ok;
}
