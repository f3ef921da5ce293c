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
/* The proof's budget under `auto`, at an effort of 1: what a person will wait for. */
static const double auto_work = 3e9;

/* On large networks a unit of work takes longer, and a run has more moves. So `auto` also has an
 * allowance in estimated nanoseconds, which keeps it within 20 processor seconds at any size. Like
 * work it is a count, and repeats. Only networks of a thousand nodes or more use it up. */
static const double auto_allowance = 13e9;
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

/* The effort of a single first run, above 0. It only has to give the proof something to beat. */
static const double first_run_effort = 0.12;
/* Annealing after a stage, as a share of the proof's work so far. A better schedule shortens the
 * proof; after the last stage it is all that counts. */
static const double stage_annealing_share = 0.25;
static const double last_annealing_share = 0.5;
/* Runs of a stage come in multiples of the first, so that two cores stay busy. */
enum { STAGE_RUN_STEP = 2, MOST_STAGE_RUNS = 64 };
/* What a move is taken to cost before any has been drawn. */
enum { ASSUMED_WORK_OF_MOVE = 100 };

/* ---- Resources ---- */

/* Up to so many nodes, proof and annealing share the work as they do without resources. Beyond,
 * annealing gets more by the cube of the size, up to the second figure. */
static const double provable_with_resources = 16;
static const double most_annealing_boost = 40;
/* The search for the earliest finish: its work before the proof begins, and in all at an effort
 * of 1. */
static const double first_packing_work = 1e6;
static const double finish_work = 4e9;
/* Where it only gives the search for the NPV a start: the work for each node squared, up to the
 * most; and its share of any time limit. */
static const double start_work_per_square = 5e4;
static const double most_start_work = 1.5e9;
static const double start_time_share = 0.35;
/* Where the finish is the objective: its share of any time limit, and the effort of the NPV after
 * it. */
static const double finish_time_share = 0.95;
static const double effort_after_finish = 0.5;
/* The search without resources, for its bound: its effort, and its share of any time limit. */
static const double effort_without_resources = 0.15;
static const double unlimited_time_share = 0.05;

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
