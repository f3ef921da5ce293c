#include "risk/hedger.h"

#include "base/metropolis.h"
#include "risk/moves.h"
#include "risk/panel.h"
#include "risk/tuning.h"

#include <math.h>
#include <string.h>

typedef struct {
    const HedgePlan *plan;
    Random random;
    Player player;
    Rehearsal rehearsal;
    Mover mover;
    Panel panel;
    int most_blocks;
    Bench bench;
    /* Before the move. */
    Script wishes;
    Script script;
    int *wished; /* room for the nodes whose wishes change, and for those whose holds do */
    int *held;
    Hedged *best;
} Hedger;

static Changes list_changes(const Hedger *hedger, const Script *before, const Script *after,
                            int *nodes) {
    const Sequence *was = &before->sequence;
    const Sequence *now = &after->sequence;
    int all = hedger->plan->model->table.placing.count;
    int count = 0;
    for (int node = 0; node < all; node++) {
        nodes[count] = node;
        count += (was->holds[node] != now->holds[node]) | (was->modes[node] != now->modes[node]);
    }
    return (Changes){nodes, count};
}

static bool has_new_order(const Hedger *hedger, const Script *before, const Script *after) {
    const SampleTable *table = &hedger->plan->model->table;
    return table->plays_all && memcmp(before->sequence.order, after->sequence.order,
                                      (size_t)table->placing.count * sizeof(int)) != 0;
}

static void keep_plan(Hedger *hedger) {
    script_copy(&hedger->wishes, &hedger->rehearsal.wishes, hedger->plan->model);
    script_copy(&hedger->script, &hedger->rehearsal.script, hedger->plan->model);
}

static void restore_plan(Hedger *hedger, Changes wished) {
    Rehearsal *rehearsal = &hedger->rehearsal;
    script_copy(&rehearsal->wishes, &hedger->wishes, hedger->plan->model);
    script_copy(&rehearsal->script, &hedger->script, hedger->plan->model);
    player_play(&hedger->player, &rehearsal->wishes, &rehearsal->stated, wished);
}

/* Whether the panel takes the script that the wishes have come to. */
static bool is_accepted(Hedger *hedger, double temperature) {
    const Script *script = &hedger->rehearsal.script;
    Changes held = list_changes(hedger, &hedger->script, script, hedger->held);
    if ((held.count == 0 && !has_new_order(hedger, &hedger->script, script)) ||
        !rehearsal_is_feasible(&hedger->rehearsal)) {
        return false;
    }
    hedger->best->moves++;
    double least = -temperature * random_exponential(&hedger->random);
    if (panel_try(&hedger->panel, script, held, least) > least) {
        panel_accept(&hedger->panel);
        return true;
    }
    panel_take_back(&hedger->panel, &hedger->script, held);
    return false;
}

static void make_move(Hedger *hedger, double temperature) {
    Rehearsal *rehearsal = &hedger->rehearsal;
    mover_draw(&hedger->mover);
    Changes wished = list_changes(hedger, &hedger->wishes, &rehearsal->wishes, hedger->wished);
    hedger->player.work += WORK_OF_MOVE + 2 * (int64_t)rehearsal->placer.table->count;
    if (wished.count == 0 && !has_new_order(hedger, &hedger->wishes, &rehearsal->wishes)) {
        return;
    }
    rehearsal_update(rehearsal, wished);
    if (is_accepted(hedger, temperature)) {
        keep_plan(hedger);
    } else {
        restore_plan(hedger, wished);
    }
}

static Judgement judge_plan(Hedger *hedger, bool is_first) {
    const Judge *judge = &hedger->plan->judge;
    Judgement judgement = judge_script(judge, &hedger->bench, &hedger->rehearsal.script);
    if (is_first || judge_prefers(judge, &judgement, &hedger->best->judgement)) {
        hedger->best->judgement = judgement;
        rehearsal_report(&hedger->rehearsal, hedger->best->schedule);
    }
    return judgement;
}

/* Brings the holds that are most to blame so many periods forward. False where that does nothing,
 * or leaves no feasible plan. */
static bool trim(Hedger *hedger, int periods) {
    Rehearsal *rehearsal = &hedger->rehearsal;
    const double *blame = hedger->bench.blame;
    int count = rehearsal->placer.table->count;
    double most = 0;
    for (int node = 0; node < count; node++) {
        most = fmax(most, blame[node]);
    }
    for (int node = 0; node < count; node++) {
        if (blame[node] > trimmed_blame * most) {
            const Timeline *timeline = rehearsal_way(rehearsal, node)->track.timeline;
            int day = timeline_worked(timeline, rehearsal->script.sequence.holds[node]) - periods;
            rehearsal->wishes.sequence.holds[node] = max_int(0, timeline_begin(timeline, day));
        }
    }
    rehearsal_update(rehearsal, all_changes);
    if (most == 0 || !rehearsal_is_feasible(rehearsal)) {
        restore_plan(hedger, all_changes);
        return false;
    }
    keep_plan(hedger);
    return true;
}

/* A round cannot see what makes one sample in a thousand late, but the judge can. So a plan that
 * would be the best, were it not late a little too often, is trimmed. */
static Judgement trim_to_allowance(Hedger *hedger, Judgement judgement, int tries) {
    const HedgePlan *plan = hedger->plan;
    for (int k = 0; k < tries && judgement.late > plan->judge.allowed[ANY_MISS] &&
                    judgement.npv > hedger->best->judgement.npv && !stop_requested(plan->stop) &&
                    trim(hedger, 1 << k / TRIMS_OF_STEP);
         k++) {
        judgement = judge_plan(hedger, false);
    }
    return judgement;
}

static double between(double first, double last, double progress) {
    return first * pow(last / first, progress);
}

/* The method of multipliers: the rate moves toward the slope that the last round ended at. The aim
 * is set from the judge's count of misses, which leaves out the luck of the panel's samples. */
static void set_charges(Hedger *hedger, const Judgement *judgement, double progress) {
    const HedgePlan *plan = hedger->plan;
    for (MissKind kind = 0; kind < MISS_KINDS; kind++) {
        Charge *charge = &hedger->panel.charges[kind];
        charge->width = between(first_charge_width, last_charge_width, progress);
        double excess = judgement->misses[kind] - plan->judge.allowed[kind] + aim_margin;
        double step = fmin(fmax(1 + excess / charge->width / 2, 1 / charge_step), charge_step);
        double rate = charge->rate > 0 ? charge->rate * step : plan->stake;
        charge->rate = fmin(fmax(rate, least_charge * plan->stake), most_charge * plan->stake);
        charge->aim = hedger->panel.misses[kind] - excess;
    }
}

static void anneal_round(Hedger *hedger, int round, const Judgement *judgement, double due) {
    const HedgePlan *plan = hedger->plan;
    double progress = (double)round / max_int(1, plan->rounds - 1);
    int blocks =
        (int)between(fmin(FIRST_BLOCKS, hedger->most_blocks), hedger->most_blocks, progress);
    int first = FIRST_SEARCH_SAMPLE + MOST_SAMPLES + random_below(&hedger->random, 1 << 30);
    panel_seat(&hedger->panel, &hedger->script, first, blocks);
    set_charges(hedger, judgement, progress);
    double temperature = between(first_temperature, last_temperature, progress) * plan->stake /
                         plan->model->table.placing.count;
    double until = (double)hedger->player.work + plan->work / plan->rounds;
    for (int64_t asked = hedger->player.work; (double)hedger->player.work < until;) {
        make_move(hedger, temperature);
        if (hedger->player.work - asked > WORK_BETWEEN_CLOCKS) {
            asked = hedger->player.work;
            until = stop_requested(plan->stop) || stop_is_due(plan->stop, due) ? 0 : until;
        }
    }
}

/* Under a time limit each round gets its share, so a run cools faster rather than stop hot. */
static void anneal(Hedger *hedger) {
    const HedgePlan *plan = hedger->plan;
    rehearsal_adopt(&hedger->rehearsal, plan->start);
    keep_plan(hedger);
    Judgement judgement = judge_plan(hedger, true);
    for (int round = 0; round < plan->rounds && !stop_requested(plan->stop); round++) {
        anneal_round(hedger, round, &judgement,
                     stop_share_of_time(plan->stop, 1.0 / (plan->rounds - round + 1)));
        int left = plan->rounds - 1 - round;
        int tries = left == 0 ? LAST_TRIMS : (2 * left < plan->rounds ? USUAL_TRIMS : 0);
        judgement = trim_to_allowance(hedger, judge_plan(hedger, false), tries);
    }
}

static int most_blocks_of(const HedgePlan *plan) {
    double by_work = plan->work / plan->rounds / plan->model->block_work / least_round_plays;
    double by_memory = most_panel_bytes / (double)block_size(plan->model);
    return (int)fmax(LEAST_TRIED_BLOCKS, fmin(LAST_BLOCKS, fmin(by_work, by_memory)));
}

bool hedger_run(const HedgePlan *plan, Random random, Hedged *best) {
    const RiskModel *model = plan->model;
    Arena arena = {0};
    Hedger hedger = {.plan = plan,
                     .random = random,
                     .most_blocks = most_blocks_of(plan),
                     .wishes = script_new(model, &arena),
                     .script = script_new(model, &arena),
                     .wished = ARENA_ARRAY(&arena, int, model->table.placing.count + 1),
                     .held = ARENA_ARRAY(&arena, int, model->table.placing.count + 1),
                     .best = best};
    bool ok = player_start(&hedger.player, model, &arena);
    hedger.bench = bench_new(&hedger.player, &arena);
    ok = ok && rehearsal_start(&hedger.rehearsal, &hedger.player, &arena) &&
         mover_start(&hedger.mover, &hedger.rehearsal, &hedger.random, plan->last_finish, &arena) &&
         panel_start(&hedger.panel, &hedger.player, hedger.most_blocks, &arena);
    if (ok) {
        anneal(&hedger);
    }
    arena_release(&arena);
    return ok;
}
