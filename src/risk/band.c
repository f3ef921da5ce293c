#include "risk/band.h"

#include "risk/tally.h"
#include "risk/tuning.h"

#include <math.h>

/* By step and sample. */
typedef struct {
    int samples;
    double *lows;
    double *highs;
} Extremes;

/* A ledger's balance stays as it is after its last period. */
static void note_block(const CashBand *band, const Extremes *extremes, int first, RealRow *balances,
                       int periods) {
    for (int step = 0; step < band->steps; step++) {
        for (int lane = 0; lane < min_int(BLOCK_SAMPLES, extremes->samples - first); lane++) {
            double low = INFINITY;
            double high = -INFINITY;
            for (int time = step * band->stride; time < (step + 1) * band->stride; time++) {
                double balance = balances[min_int(time, periods - 1)][lane];
                low = balance < low ? balance : low;
                high = balance > high ? balance : high;
            }
            extremes->lows[step * extremes->samples + first + lane] = low;
            extremes->highs[step * extremes->samples + first + lane] = high;
        }
    }
}

static double percentile_at(double *numbers, int step, int samples, int percent) {
    double *own = numbers + (ptrdiff_t)step * samples;
    tally_sort(own, samples);
    return tally_percentile(own, samples, percent);
}

bool band_measure(CashBand *band, const RiskModel *model, const Script *script,
                  const Outlook *outlook) {
    const SampleTable *table = &model->table;
    int periods = (int)outlook->finishes[PERCENTILES - 2] + table->terms->payment_delay + 1;
    band->stride = round_up(periods, MOST_BAND_STEPS) / MOST_BAND_STEPS;
    band->steps = round_up(periods, band->stride) / band->stride;
    Arena arena = {0};
    int samples = (int)fmin(BAND_SAMPLES, outlook->figures.samples);
    Extremes extremes = {samples, ARENA_ARRAY(&arena, double, band->steps *samples),
                         ARENA_ARRAY(&arena, double, band->steps *samples)};
    RealRow *balances = ARENA_ARRAY(&arena, RealRow, table->periods);
    SampleBlock block = block_new(model, 0, &arena);
    Player player;
    bool ok = player_start(&player, model, &arena);
    for (; ok && block.first < samples; block.first += BLOCK_SAMPLES) {
        BlockPrice price = {0};
        player_play(&player, script, &block, all_changes);
        int used = model->kernel->price_block(table, &block, player.received, balances, &price);
        note_block(band, &extremes, block.first, balances, used);
    }
    for (int step = 0; ok && step < band->steps; step++) {
        band->low[step] = percentile_at(extremes.lows, step, samples, 10);
        band->high[step] = percentile_at(extremes.highs, step, samples, 90);
    }
    arena_release(&arena);
    return ok;
}
