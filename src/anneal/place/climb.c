#include "anneal/place/climb.h"

#include "anneal/place/alterations.h"
#include "anneal/place/polisher.h"
#include "base/metropolis.h"

typedef struct Climb Climb;

/* A stage of a run: its moves, and the books that they keep. */
typedef struct {
    /* Makes one move that may lose up to `luck` temperatures, and counts it in the pace. */
    void (*step)(Climb *climb, const Descent *descent, double luck);
    const Books *books;
    const Placer *placer;
    const double *breach;
} Stage;

struct Climb {
    Climber climber;
    Polisher polisher;
    Alterer alterer;
    Course course; /* of the stage at hand */
    Random random;
    Pace pace;

    int *answer;
    double answer_npv;
    double answer_excess; /* INFINITY without an answer */
    uint64_t answered;    /* the work at which it was last written */
};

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

static void keep_if_best(Climb *climb, const Stage *stage) {
    const Books *books = stage->books;
    bool is_better = books->excess < climb->answer_excess ||
                     (books->excess == climb->answer_excess && books->npv > climb->answer_npv);
    if (is_better && *stage->breach == 0) {
        placer_report(stage->placer, books->modes, books->ends, climb->answer);
        climb->answer_npv = books->npv;
        climb->answer_excess = books->excess;
        climb->answered = climb->pace.cost.work;
    }
}

static void step_sequence(Climb *climb, const Descent *descent, double luck) {
    Climber *climber = &climb->climber;
    Alteration alteration;
    climber->books.change.gain = 0;
    if (alteration_draw(&climb->alterer, climber, &climb->random, &alteration)) {
        climb->pace.cost.moves++;
        climber_step(climber, alteration, -descent->temperature * luck, descent->excess_charge,
                     mean_leeway * luck);
    }
    climb->pace.cost.work += climber_take_work(climber);
}

static void step_polish(Climb *climb, const Descent *descent, double luck) {
    climb->pace.cost.moves++;
    polisher_step(&climb->polisher, &climb->random, -descent->temperature * luck,
                  descent->excess_charge);
    climb->pace.cost.work += polisher_take_work(&climb->polisher);
}

static Stage sequence_stage(const Climb *climb) {
    const Climber *climber = &climb->climber;
    return (Stage){step_sequence, &climber->books, &climber->placer, &climber->breach};
}

static Stage polishing_stage(const Climb *climb) {
    return (Stage){step_polish, &climb->polisher.books, &climb->polisher.placer,
                   &climb->polisher.breach};
}

/* Writing the answer costs the whole network, so it waits until the moves have cost as much. */
static void run_round(Climb *climb, const Stage *stage, const Descent *descent) {
    const Course *course = &climb->course;
    Pace *pace = &climb->pace;
    uint64_t most_work = course_round_limit(course, pace, MOST_WORK_OF_ALTERATION);
    for (int64_t steps = course->cooling.steps; steps > 0 && pace->cost.work < most_work; steps--) {
        if (course_ends_round(course, pace,
                              climb->answer_excess == 0 ? climb->answer_npv : -INFINITY,
                              descent->round_due)) {
            break;
        }
        stage->step(climb, descent, random_exponential(&climb->random));
        if (pace->cost.work >= climb->answered + (uint64_t)stage->placer->table->count) {
            keep_if_best(climb, stage);
        }
    }
    keep_if_best(climb, stage);
}

static void descend(Climb *climb, const Stage *stage, double wall_limit) {
    Descent descent = descent_begin(&climb->course.cooling, wall_limit);
    while (!descent_is_over(&descent) && !climb->pace.stopped) {
        if (stage->step == step_sequence) {
            climber_update_worths(&climb->climber);
        }
        run_round(climb, stage, &descent);
        descent_cool(&descent, stage->books->excess > 0);
    }
}

/* Collects the sizes of the changes along a walk that takes every gain. It is short beside a run of
 * so many moves. */
static MoveSample sample_changes(Climb *climb, const Stage *stage, const Terrain *terrain,
                                 double moves) {
    int size = (int)fmin(fmax(LEAST_SAMPLE_MOVES, sample_share * moves), SAMPLE_MOVES);
    MoveSample sample = {
        .nodes = terrain->cash->network->count,
        .movable_nodes = terrain->movable_count,
        .turnover = terrain->cash->turnover,
    };
    Pace *pace = &climb->pace;
    double most_work = (double)pace->cost.work + most_sample_work;
    for (int draw = 0; draw < MOST_SAMPLE_DRAWS / SAMPLE_MOVES * size && sample.change_count < size;
         draw++) {
        if ((double)pace->cost.work > most_work ||
            course_ends_round(&climb->course, pace, -INFINITY, INFINITY)) {
            break;
        }
        bool was_feasible = *stage->breach == 0;
        stage->step(climb, &(Descent){0}, 0);
        double change = was_feasible ? fabs(stage->books->change.gain) : 0;
        sample.changes[sample.change_count] = change;
        sample.change_count += change > sample_noise * sample.turnover;
    }
    return sample;
}

static bool climb_sequences(Climb *climb, const Terrain *terrain, double wall_limit) {
    Stage stage = sequence_stage(climb);
    bool ok = true;
    for (int descent = 0; ok && !climb->pace.stopped && descent < climb->course.cooling.descents;
         descent++) {
        Arena arena = {0};
        ok = begin(&climb->climber, terrain, climb->course.start, &climb->random, &arena);
        if (ok) {
            keep_if_best(climb, &stage);
        }
        if (ok && !alterer_is_idle(&climb->alterer)) {
            descend(climb, &stage, wall_limit);
        }
        arena_release(&arena);
    }
    return ok;
}

/* From the answer so far, for that much work. */
static bool polish(Climb *climb, const Terrain *terrain, double work) {
    Arena arena = {0};
    Stage stage = polishing_stage(climb);
    bool ok = polisher_start(&climb->polisher, terrain, climb->answer, &arena);
    if (ok && climb->polisher.free_count > 0) {
        MoveSample sample = sample_changes(climb, &stage, terrain, work / WORK_OF_STEP);
        Cooling *cooling = &climb->course.cooling;
        *cooling = cooling_fit(&sample, 1);
        cooling->descents = 1;
        cooling->steps = INT32_MAX;
        climb->course.most_work = work;
        descend(climb, &stage, climb->course.stop->wall_limit);
    }
    arena_release(&arena);
    return ok;
}

/* The start counts as an answer, so polishing goes on from it unless the sequences have beaten it.
 */
static bool answer_with_start(Climb *climb, const Terrain *terrain) {
    Arena arena = {0};
    Stage stage = polishing_stage(climb);
    bool ok = polisher_start(&climb->polisher, terrain, climb->course.start, &arena);
    if (ok) {
        keep_if_best(climb, &stage);
    }
    arena_release(&arena);
    return ok;
}

static double polishing_share(const Terrain *terrain) {
    if (terrain->table.rooms.words > 0) {
        return polishing_with_capacities;
    }
    return terrain->movable_payments > 1 || terrain->with_modes_count > 0 ? polishing_with_choices
                                                                          : polishing_alone;
}

bool climb_run(const Terrain *terrain, const Course *course, Random random, int *times, bool *found,
               RunCost *cost) {
    Climb climb = {.course = *course,
                   .random = random,
                   .alterer = alterer_new(terrain),
                   .answer_excess = INFINITY};
    climb.answer = times;
    double share = polishing_share(terrain);
    climb.course.cooling.steps = (int64_t)ceil((double)course->cooling.steps * (1 - share));
    climb.course.most_work *= 1 - share;
    bool ok = climb_sequences(&climb, terrain, stop_share_of_time(course->stop, 1 - share)) &&
              (course->start == NULL || answer_with_start(&climb, terrain));
    *found = isfinite(climb.answer_excess);
    uint64_t draws = (uint64_t)(course->cooling.steps * course->cooling.descents * COOLING_ROUNDS);
    ok = ok && (!*found || climb.pace.stopped ||
                polish(&climb, terrain, (double)climb.pace.cost.work * share / (1 - share)));
    *cost = climb.pace.cost;
    cost->draws = draws;
    return ok;
}

bool climb_fit_cooling(Cooling *cooling, const Terrain *terrain, const int *start, Random random,
                       Stop *stop, double effort) {
    Climb climb = {.course.stop = stop, .random = random, .alterer = alterer_new(terrain)};
    Stage stage = sequence_stage(&climb);
    Arena arena = {0};
    bool ok = begin(&climb.climber, terrain, start, &climb.random, &arena);
    MoveSample sample = {.turnover = terrain->cash->turnover};
    if (ok && !alterer_is_idle(&climb.alterer)) {
        sample =
            sample_changes(&climb, &stage, terrain, effort * cooling_moves(terrain->movable_count));
    }
    arena_release(&arena);
    *cooling = cooling_fit(&sample, effort);
    return ok;
}
