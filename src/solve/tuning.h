/* Every tuning constant of the methods: how they share their effort between annealing and proof.
 * None bears on correctness. Work is counted as in anneal/tuning.h and exact/tuning.h. */
#ifndef MAXNPV_SOLVE_TUNING_H
#define MAXNPV_SOLVE_TUNING_H

/* ---- auto and exact ---- */

/* Proof and annealing take turns. The first stage suffices for most instances of the paper's
 * sizes, and each further one costs so many times as much, above 1, that the last is most of all.
 */
static const double first_stage_work = 1.2e7;
static const double stage_growth = 4;
/* A population loses nothing by a pause, and does its best last. So the turns for the finish are
 * short, and a time limit cannot fall into one long stage of the proof. */
static const double finish_stage_growth = 1.2;
/* The proof's budget under `auto`, at an effort of 1: what a person will wait for. */
static const double auto_work = 3e9;

/* On large networks a unit of work takes longer, and a run has more moves. So `auto` also has an
 * allowance in estimated nanoseconds, which keeps it within 20 processor seconds at any size. Like
 * work it is a count, and repeats. Only networks of a thousand nodes or more use it up. */
static const double auto_allowance = 13e9;
/* Without resources the placing search comes near its bound early, and seldom closes the rest. So
 * its allowance grows with the nodes, from the least up to that one. */
static const double placing_allowance_of_node = 1.5e6;
static const double least_placing_allowance = 2.6e9;
/* The most work for the first bound, which comes on top. */
static const double first_bound_work = 6e8;
/* Shares of what is left of it, from 0 to 1; each must leave something for what follows. */
static const double first_run_share = 0.2;
static const double peak_debt_share = 0.5;
static const double proof_share = 0.55;
/* Work takes a nanosecond while its data fits the cache, and more with the root of its size beyond,
 * up to the second figure: in the proof by the numbers of its relaxation, and in a walk by nodes
 * and lags. Pushing times around long cycles slows the proof as much, and a network of the third
 * size can have those. */
static const double cached_relaxation = 8e4;
static const double slowest_proof_work = 8;
enum { LEAST_TANGLED_NODES = 200 };
static const double cached_network = 700;
static const double slowest_walk_work = 2.5;

/* The effort of a single first run, above 0. It only has to give the proof something to beat.
 * The proof of the placing search finds good schedules by itself. */
static const double first_run_effort = 0.12;
static const double first_climb_effort = 0.02;
/* Annealing after a stage, as a share of the proof's work so far. A better schedule shortens the
 * proof; after the last stage it is all that counts. */
static const double stage_annealing_share = 0.25;
static const double last_annealing_share = 0.5;
/* Where the proof has tolls, both shrink with the nodes below the first figure, by a factor of at
 * least the second, above 0. The proof gets what is saved. */
static const double tolled_nodes = 250;
static const double least_tolled_boost = 0.3;
/* Runs of a stage come in multiples of the first, so that two cores stay busy. */
enum { STAGE_RUN_STEP = 2, MOST_STAGE_RUNS = 64 };
/* What a move is taken to cost before any has been drawn. */
enum { ASSUMED_WORK_OF_MOVE = 100 };

/* What a solve costs beside its searches, where many share a budget. */
static const double least_work_of_solve = 3e5;

/* ---- Resources ---- */

/* Up to so many nodes, proof and annealing share the work as they do without resources. Beyond,
 * annealing gets more by the cube of the size, and for the finish by the modes of a node, up to the
 * second figure. */
static const double provable_with_resources = 16;
static const double most_annealing_boost = 40;
/* The work of a first population at an effort of 1: for each pair of modes, up to the most. That
 * for the start only gives the search for money a short schedule to begin with. */
typedef struct {
    double per_square;
    double most;
} PackingBudget;

static const PackingBudget packing_for_finish = {5e5, 4e9};
static const PackingBudget packing_for_start = {1.5e4, 6e8};
static const PackingBudget packing_for_money = {1e6, 2.5e9};
/* The work of a population for the finish before its proof begins. */
static const double first_packing_work = 1e6;
/* The shares, from 0 to 1, of the time that is left under a limit: for the start, and for money. */
static const double start_time_share = 0.2;
static const double packing_time_share = 0.6;
/* The search without resources, for its bound: its effort, and its share of any time limit. */
static const double effort_without_resources = 0.15;
static const double unlimited_time_share = 0.05;

/* ---- Other objectives ---- */

/* The shares of any time limit that the finish and the peak debt get, and the effort of the NPV
 * after either. */
static const double finish_time_share = 0.95;
static const double debt_time_share = 0.7;
static const double effort_after_objective = 0.5;

/* ---- Chosen payments ---- */

/* From so many points on, annealing with stand-ins in any order comes before the proof, for up to
 * this share of any time limit. */
enum { LEAST_SCOUTED = 40 };
static const double scouting_time_share = 0.25;

/* Where stand-ins are only a bound: their share of any time limit, and under `auto` the work for
 * trying sets of events. */
static const double stand_in_time_share = 0.5;
static const double choosing_work = 2e9;

/* ---- Frontiers ---- */

/* Factors on the effort, for the two ends and for each point between. Ten points then take about as
 * long as three solves. */
static const double frontier_end_effort = 0.4;
static const double frontier_point_effort = 0.15;
/* The work, for each point that is asked for, of solves that bring no further one. */
static const double fruitless_work = 2e8;

/* ---- Uncertain durations ---- */

/* The plan for the stated durations is only where hedging starts. It gets this factor on the
 * effort, and this share, from 0 to 1, of any time limit. */
static const double effort_before_hedging = 0.1;
static const double time_share_before_hedging = 0.25;

/* Of the time that is left then, hedging leaves the rest to the samples of the report. */
static const double hedging_time_share = 0.8;

/* So that two cores stay busy. */
enum { HEDGING_RUNS = 2 };

/* ---- Annealing runs ---- */

/* Of the methods without a proof: enough for a mean and a spread. */
enum { DEFAULT_RUNS = 10 };
/* From so many nodes on, a random schedule can lie further from a good one than a run can travel.
 */
enum { LARGE_NETWORK = 500 };

/* The paper gives no parameters; these come from trials on instances of its sizes. The first
 * temperature is a share of the price, and the last is so many times lower. */
static const double paper_start_share = 0.004;
static const double paper_temperature_range = 300;
enum { PAPER_STEPS_PER_NODE = 15 };

/* ---- The time limit ---- */

/* The search ends this much before the limit: the ledger and the output still follow. */
static const double output_seconds_per_node = 1.5e-6;
static const double output_seconds_per_period = 3e-7;

#endif
