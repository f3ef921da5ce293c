#include "record/plan/moved.h"

static bool goes_before(const Subtotal *own, const PlanRow *row) {
    Subtotal other = subtotal_of_row(row);
    return subtotal_compare(own, &other) < 0;
}

/* Where the list is full, its last row drops out. */
static void insert(Moved *moved, const Subtotal *own) {
    int place = moved->count;
    moved->count += moved->count < MOST_MOVED_ROWS;
    for (; place > 0 && goes_before(own, moved->rows[place - 1]); place--) {
        if (place < MOST_MOVED_ROWS) {
            moved->rows[place] = moved->rows[place - 1];
        }
    }
    if (place < MOST_MOVED_ROWS) {
        moved->rows[place] = own->first;
    }
}

Moved moved_most(const Plan *plan) {
    Moved moved = {0};
    for (const PlanRow *row = plan->rows; row < plan->rows + plan->row_count; row++) {
        if (row->is_dummy) {
            continue;
        }
        Subtotal own = subtotal_of_row(row);
        subtotal_add(&moved.whole, &own, plan);
        if (own.moved > 0) {
            insert(&moved, &own);
        }
    }
    return moved;
}
