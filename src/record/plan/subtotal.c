#include "record/plan/subtotal.h"

#include <math.h>
#include <stdlib.h>

static bool has_moved(const PlanRow *row) {
    return row->earliest_start != NO_TIME &&
           (row->start != row->earliest_start || row->finish != row->earliest_finish ||
            row->mode != row->earliest_mode);
}

Subtotal subtotal_of_row(const PlanRow *row) {
    bool moved = has_moved(row);
    return (Subtotal){
        .count = 1,
        .moved = moved,
        .cost = row->cost,
        .value = row->activity->value,
        .moved_size = moved ? fmax(row->activity->value, row->cost) : 0,
        .first = row,
        .last = row,
    };
}

/* By the days that are shown, since a milestone's may lie a weekend away from its time. */
static bool starts_before(const Plan *plan, const PlanRow *a, const PlanRow *b) {
    return plan_row_day(plan, a, a->start, DAY_BEGIN) < plan_row_day(plan, b, b->start, DAY_BEGIN);
}

static bool finishes_after(const Plan *plan, const PlanRow *a, const PlanRow *b) {
    return plan_row_day(plan, a, a->finish, DAY_END) > plan_row_day(plan, b, b->finish, DAY_END);
}

void subtotal_add(Subtotal *total, const Subtotal *part, const Plan *plan) {
    if (total->count == 0 || starts_before(plan, part->first, total->first)) {
        total->first = part->first;
    }
    if (total->count == 0 || finishes_after(plan, part->last, total->last)) {
        total->last = part->last;
    }
    total->count += part->count;
    total->moved += part->moved;
    total->cost += part->cost;
    total->value += part->value;
    total->moved_size += part->moved_size;
}

int subtotal_compare(const Subtotal *a, const Subtotal *b) {
    if (a->moved_size != b->moved_size) {
        return a->moved_size > b->moved_size ? -1 : 1;
    }
    return (b->moved > 0) - (a->moved > 0);
}

static int compare_rows(const void *first, const void *second) {
    Subtotal a = subtotal_of_row(*(const PlanRow *const *)first);
    Subtotal b = subtotal_of_row(*(const PlanRow *const *)second);
    int order = subtotal_compare(&a, &b);
    return order != 0 ? order : (int)(a.first - b.first);
}

void subtotal_sort_rows(const PlanRow **rows, int count) {
    qsort(rows, (size_t)count, sizeof(const PlanRow *), compare_rows);
}
