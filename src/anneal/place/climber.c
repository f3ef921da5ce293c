#include "anneal/place/climber.h"

#include "anneal/place/tuning.h"

#include <math.h>
#include <string.h>

bool climber_start(Climber *climber, const Terrain *terrain, Arena *arena) {
    const Cash *cash = terrain->cash;
    const PlacingTable *table = &terrain->table;
    *climber = (Climber){
        .terrain = terrain,
        .now = sequence_new(table, arena),
        .early = ARENA_ARRAY(arena, int, placing_ends(table)),
        .breach = INFINITY,
        .trial = sequence_new(table, arena),
        .paid_before = ARENA_ARRAY(arena, int, cash->periods),
        .receipt = ARENA_ARRAY(arena, double, cash->periods),
        .receipt_sum = ARENA_ARRAY(arena, double, cash->periods),
        .worth_sum = ARENA_ARRAY(arena, double, cash->periods + 1),
    };
    if (!placer_start(&climber->placer, table, terrain->kernel, arena) ||
        !books_open(&climber->books, terrain, arena)) {
        return false;
    }
    climber->stakes = (Stakes){
        .keeps = climber->trial.keeps,
        .paid_before = climber->paid_before,
        .receipt = climber->receipt,
        .worth = climber->books.balance.worth,
        .receipt_sum = climber->receipt_sum,
        .worth_sum = climber->worth_sum,
        .cash = cash->nodes,
        .even = cash->even,
    };
    climber_update_worths(climber);
    return true;
}

void climber_update_worths(Climber *climber) {
    const Balance *balance = &climber->books.balance;
    climber->terrain->kernel->update_worths(balance);
    for (int time = 0; time < balance->cash->periods; time++) {
        climber->worth_sum[time + 1] = climber->worth_sum[time] + balance->worth[time];
    }
    climber->books.work += (uint64_t)(WORK_OF_BILLING * balance->cash->periods);
}

static void update_stakes(Climber *climber, int last) {
    const Cash *cash = climber->terrain->cash;
    const double *billed = climber->stakes.worth + cash->terms->payment_delay;
    const int *cover_at = climber->placer.cover_at;
    for (int time = 0, paid = -1; time <= last; time++) {
        climber->paid_before[time] = paid;
        paid = cover_at[time] == time ? time : paid;
        climber->receipt[time] = billed[cover_at[time]];
    }
    for (int time = 1; cash->even && time <= last; time++) {
        climber->receipt_sum[time] = climber->receipt_sum[time - 1] + climber->receipt[time];
    }
    /* The covers are those of the payments where the forward pass has put them. */
    for (int k = 0; k < cash->payment_count; k++) {
        climber->trial.keeps[cash->payments[k]] = 1;
    }
}

static void appraise_trial(Climber *climber) {
    const Cash *cash = climber->terrain->cash;
    Placer *placer = &climber->placer;
    update_stakes(climber, placer_find_covers(placer, &climber->trial, cash));
    placer_settle(placer, &climber->trial, cash, &climber->stakes);
    books_try(&climber->books, placer->late, climber->trial.modes, placer->cover_at);
}

static void keep_trial(Climber *climber, double overuse) {
    const PlacingTable *table = &climber->terrain->table;
    climber->overuse = overuse;
    climber->breach = climber->placer.outcome.lateness + overuse;
    sequence_copy(&climber->now, &climber->trial, table);
    memcpy(climber->early, climber->placer.early, 2 * (size_t)table->count * sizeof(int));
    if (climber->breach == 0) {
        books_keep(&climber->books, climber->placer.late, climber->trial.modes);
    }
}

static void undo_trial(Climber *climber) {
    const PlacingTable *table = &climber->terrain->table;
    sequence_copy(&climber->trial, &climber->now, table);
    memcpy(climber->placer.early, climber->early, 2 * (size_t)table->count * sizeof(int));
}

void climber_jump(Climber *climber) {
    climber->breach = INFINITY;
    climber_step(climber, (Alteration){.changes_mode = true}, 0, 0, 0);
}

/* Places the trial, and returns its breach; or INFINITY as soon as that is sure to exceed `most`.
 */
static double place_trial(Climber *climber, Alteration alteration, double overuse, double most) {
    if (overuse > most) {
        return INFINITY;
    }
    /* A pass that was late may have been given up half way. */
    placer_forward(&climber->placer, &climber->trial,
                   climber->breach > 0 ? 0 : alteration.position);
    if (alteration.justifies && climber->placer.meets_links) {
        placer_pack_late(&climber->placer, &climber->trial);
        placer_pack_early(&climber->placer, &climber->trial);
    }
    return climber->placer.outcome.lateness + overuse;
}

bool climber_step(Climber *climber, Alteration alteration, double least_gain, double excess_charge,
                  double leeway) {
    bool is_mending = climber->breach > 0;
    double most = is_mending ? climber->breach + leeway : 0;
    double overuse = alteration.changes_mode
                         ? placer_overuse(&climber->placer, climber->trial.modes)
                         : climber->overuse;
    double breach = place_trial(climber, alteration, overuse, most);
    const BalanceChange *change = &climber->books.change;
    climber->books.change.gain = 0;
    if (breach == 0) {
        appraise_trial(climber);
    }
    bool is_taken = breach <= most &&
                    (is_mending || change->gain - excess_charge * change->excess >= least_gain);
    if (is_taken) {
        keep_trial(climber, overuse);
    } else {
        undo_trial(climber);
    }
    return is_taken;
}

uint64_t climber_take_work(Climber *climber) {
    uint64_t work = climber->placer.work + climber->books.work;
    climber->placer.work = 0;
    climber->books.work = 0;
    return work + WORK_OF_ALTERING;
}
