#include "support/plain_walker.h"

#include "base/integer.h"
#include "exact/appraisal.h"

#include <string.h>

static void find_covers(const Cash *cash, const int *times, int *covers) {
    for (int node = 0; node < cash->network->count; node++) {
        int cover = times[cash->network->end];
        for (int k = 0; k < cash->payment_count - 1; k++) {
            int paid = times[cash->payments[k]];
            cover = min_int(cover, paid >= times[node] ? paid : cover);
        }
        covers[node] = cover;
    }
}

static void evaluate(PlainWalker *walker, PlainSchedule *schedule) {
    const Cash *cash = walker->table->cash;
    int finish = network_finish(cash->network, schedule->time);
    schedule->time[cash->network->end] = finish;
    find_covers(cash, schedule->time, schedule->cover);
    appraisal_book(cash, schedule->time, schedule->cover, finish, finish, walker->debt);
    schedule->npv = appraise(cash, walker->debt, finish).npv;
}

void plain_start(PlainWalker *walker, const LagTable *table, const int *times, Arena *arena) {
    *walker = (PlainWalker){table, .debt = ARENA_ARRAY(arena, double, table->cash->periods)};
    memcpy(walker->schedules[0].time, times, (size_t)table->count * sizeof *times);
    evaluate(walker, &walker->schedules[0]);
}

static void place(const LagTable *table, Target target, const int *from, int *to) {
    int row = target.node * table->stride;
    for (int node = 0; node < table->count; node++) {
        to[node] = clamp_int(from[node], target.time + table->after[row + node],
                             target.time - table->before[row + node]);
    }
}

static void carry(const LagTable *table, const PlainSchedule *now, PlainSchedule *next) {
    const Cash *cash = table->cash;
    for (int k = 0; k < cash->payment_count; k++) {
        int payment = cash->payments[k];
        int time = next->time[payment];
        for (int node = 0; time < now->time[payment] && node < table->count; node++) {
            if (now->cover[node] == now->time[payment] && table->earliest[node] <= time &&
                table->after[payment * table->stride + node] <= 0) {
                next->cover[node] = min_int(next->cover[node], time);
            }
        }
    }
}

/* Makes the schedule as late as its covers allow. */
static void settle(const Network *network, PlainSchedule *schedule) {
    for (int node = 0; node < network->count; node++) {
        schedule->time[node] =
            clamp_int(schedule->cover[node], network->earliest[node], network->latest[node]);
    }
    network_push_earlier(network, schedule->time);
}

const PlainSchedule *plain_try(PlainWalker *walker, const Move *move) {
    const LagTable *table = walker->table;
    const PlainSchedule *now = &walker->schedules[walker->now];
    PlainSchedule *next = &walker->schedules[!walker->now];
    for (int k = 0; k < move->target_count; k++) {
        place(table, move->targets[k], k == 0 ? now->time : next->time, next->time);
    }
    if (move->target_count == 0) {
        for (int node = 0; node < table->count; node++) {
            int cover = now->cover[node];
            bool inside = cover >= move->slide.first && cover <= move->slide.last;
            next->cover[node] = cover + (inside ? move->slide.step : 0);
        }
        settle(table->cash->network, next);
    }
    if (move->settle) {
        find_covers(table->cash, next->time, next->cover);
        if (move->carry) {
            carry(table, now, next);
        }
        settle(table->cash->network, next);
    }
    evaluate(walker, next);
    return next;
}
