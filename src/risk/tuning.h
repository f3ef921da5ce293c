/* Every tuning constant of sampling, and of the search under risk. None bears on correctness. Work
 * is counted as in kernel/sample/sampling_work.h. */
#ifndef MAXNPV_RISK_TUNING_H
#define MAXNPV_RISK_TUNING_H

/* ---- Samples ---- */

/* The first horizon lies so many times, above 1, beyond a plan whose tasks all take their longest,
 * and so many periods more. One that a sample reaches grows by the step. */
static const double horizon_room = 1.2;
enum { HORIZON_MARGIN = 32, HORIZON_STEP = 8 };

/* The usual samples of a report know a share to half a point. Where they would be more work than
 * this for one plan there are fewer, down to the least. */
enum { USUAL_SAMPLES = 10000, LEAST_SAMPLES = 256 };
static const double report_work = 2e9;

/* A task of the pool has room of its own, which must be worth setting up. */
enum { MOST_ASSESSING_TASKS = 64, LEAST_BLOCKS_OF_TASK = 32 };

/* The band is only looked at. */
enum { BAND_SAMPLES = 256 };

/* Waits are priced on up to so many blocks, as long as all can be played so many times. */
enum { MOST_WAIT_BLOCKS = 128 };
static const double plays_for_waits = 200;

/* ---- A run ---- */

/* Its work at an effort of 1, by the task and in all. Twice as much gains under 1% more. */
static const double run_work_of_task = 3e7;
static const double most_run_work = 2.2e9;

/* What a move, and the marks of a block, cost beyond playing and pricing. */
enum { WORK_OF_MOVE = 200, WORK_OF_MARKING = 150, WORK_BETWEEN_CLOCKS = 500000 };

/* The judge gets about this share of that work on top. Where it does not pay for the usual blocks
 * in every round, there are fewer rounds, and then fewer blocks. */
static const double judging_share = 0.2;
enum { LEAST_ROUNDS = 6, MOST_ROUNDS = 20 };
enum { LEAST_JUDGED_BLOCKS = 16, USUAL_JUDGED_BLOCKS = 512, MOST_JUDGED_BLOCKS = 1024 };

/* The panel grows from round to round: few samples do while it is hot. It stays small enough to be
 * played in full so many times in a round, and within the bytes. */
enum { FIRST_BLOCKS = 6, LAST_BLOCKS = 40 };
static const double least_round_plays = 20;
static const double most_panel_bytes = 64e6;

/* After so many blocks, a move is given up once it lies that many standard errors below what would
 * be accepted. From 1 to 2.2 do equally well. */
enum { LEAST_TRIED_BLOCKS = 2 };
static const double hopeless_errors = 1.5;

/* The *stake* is the gain that is promised at the stated durations, but at least this share of the
 * price. Temperatures are shares of the stake for one task. */
static const double least_stake = 1e-5;
static const double first_temperature = 0.3;
static const double last_temperature = 0.003;

/* ---- Misses ---- */

/* The share of samples over which the charge sets in, in the first and the last round; and how far
 * below the allowance a round aims. */
static const double first_charge_width = 0.1;
static const double last_charge_width = 0.01;
static const double aim_margin = 0.001;

/* A rate begins at the stake. It changes by up to the step, above 1, and stays between these
 * multiples. */
static const double charge_step = 2;
static const double least_charge = 0.01;
static const double most_charge = 1e4;

/* A trim takes the holds that have this share, from 0 to 1, of the highest blame. The later rounds
 * try a few; the last goes on, and doubles the step every so often. */
static const double trimmed_blame = 0.7;
enum { USUAL_TRIMS = 2, LAST_TRIMS = 24, TRIMS_OF_STEP = 4 };

/* ---- Moves: shares from 0 to 1, each of the moves that are left by those above ---- */

enum { MOST_RIVALS = 4 }; /* of a task that is drawn, each with this chance; the dearest wins */
static const double rival_share = 0.7;

static const double mode_share = 0.2;
static const double reorder_share = 0.25;
static const double slide_share = 0.02;
static const double release_share = 0.08;
static const double leap_share = 0.3; /* to anywhere in the task's window */

/* Of the steps, those that go on to be longer. Of the shifts, those that carry a chain along; and
 * of those to earlier, the ones that leave the successors where they are. */
static const double longer_step_share = 0.5;
static const double chain_share = 0.4;
static const double pinning_share = 0.3;

/* Of the chains, those that lie in the direction of the shift; of the slides, those that move what
 * follows a time. */
static const double leading_share = 0.75;

#endif
