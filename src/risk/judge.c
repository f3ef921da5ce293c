#include "risk/judge.h"

#include <math.h>
#include <string.h>

Bench bench_new(Player *player, Arena *arena) {
    int count = player->model->table.placing.count;
    return (Bench){player, block_new(player->model, 0, arena),
                   ARENA_ARRAY(arena, SampleBits, count), ARENA_ARRAY(arena, double, count)};
}

/* A hold is to blame where its task drives the finish, and starts just then. */
static void lay_blame(Bench *bench, const Script *script, const BlockPrice *price,
                      SampleBits late) {
    const RiskModel *model = bench->player->model;
    const int *holds = script->sequence.holds;
    Play play = player_prepare(bench->player, script);
    model->kernel->find_drivers(&play, &bench->block, price, bench->drives);
    for (int node = 0; node < model->table.placing.count; node++) {
        for (SampleBits left = holds[node] > 0 ? bench->drives[node] & late : 0; left != 0;
             left &= left - 1) {
            int lane = __builtin_ctz(left);
            double excess = price->finish[lane] - model->table.deadline;
            bool is_held = bench->block.ends[start_of_node(node)][lane] == holds[node];
            bench->blame[node] += is_held ? 1 / (excess * excess) : 0;
        }
    }
}

Judgement judge_script(const Judge *judge, Bench *bench, const Script *script) {
    const RiskModel *model = bench->player->model;
    Judgement sums = {0};
    memset(bench->blame, 0, (size_t)model->table.placing.count * sizeof(double));
    for (int k = 0; k < judge->blocks; k++) {
        SampleBits late = 0;
        bench->block.first = FIRST_SEARCH_SAMPLE + k * BLOCK_SAMPLES;
        BlockPrice price = player_sample(bench->player, script, &bench->block);
        for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
            bool is_late = risk_model_is_late(model, price.finish[lane]);
            bool is_over_credit = price.peak_debt[lane] > model->debt_ceiling;
            sums.npv += price.npv[lane];
            sums.late += is_late;
            sums.misses[ANY_MISS] += is_late || is_over_credit;
            sums.misses[CREDIT_MISS] += is_over_credit;
            late |= (SampleBits)is_late << lane;
        }
        if (late != 0) {
            lay_blame(bench, script, &price, late);
        }
    }
    double samples = judge->blocks * BLOCK_SAMPLES;
    return (Judgement){sums.npv / samples,
                       sums.late / samples,
                       {sums.misses[ANY_MISS] / samples, sums.misses[CREDIT_MISS] / samples}};
}

double judge_shortfall(const Judge *judge, const Judgement *judgement) {
    double shortfall = 0;
    for (MissKind kind = 0; kind < MISS_KINDS; kind++) {
        shortfall += fmax(0, judgement->misses[kind] - judge->allowed[kind]);
    }
    return shortfall;
}

bool judge_prefers(const Judge *judge, const Judgement *first, const Judgement *second) {
    double lead = judge_shortfall(judge, second) - judge_shortfall(judge, first);
    return lead > 0 || (lead == 0 && first->npv > second->npv);
}
