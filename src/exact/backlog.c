#include "exact/backlog.h"

#include "exact/tuning.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

Backlog backlog_new(const Cash *cash) {
    return (Backlog){
        .most_branches = BACKLOG_BYTES / (sizeof(Branch) + branch_size(cash)),
        .most_tape_numbers = BACKLOG_TAPES,
    };
}

void backlog_release(Backlog *backlog) {
    for (size_t k = 0; k < backlog->count; k++) {
        branch_release(&backlog->branches[k]);
    }
    free(backlog->branches);
    branch_release(&backlog->root);
}

bool backlog_is_full(const Backlog *backlog) {
    return backlog->count >= backlog->most_branches;
}

double backlog_bound(const Backlog *backlog) {
    return backlog->count > 0 ? backlog->branches[0].bound : -INFINITY;
}

/* Ties go by arrival, so the order is the same with any qsort. */
static bool comes_first(const Branch *a, const Branch *b) {
    return a->bound > b->bound || (a->bound == b->bound && a->arrival > b->arrival);
}

static int compare_branches(const void *first, const void *second) {
    return (int)comes_first(second, first) - (int)comes_first(first, second);
}

/* A sorted list is a heap too. It frees more than it must, so that it seldom has to sort. */
static void strip_lowest(Backlog *backlog) {
    size_t kept = backlog->most_tape_numbers / 8 * 7;
    qsort(backlog->branches, backlog->count, sizeof(Branch), compare_branches);
    for (size_t k = backlog->count; k > 0 && backlog->tape_numbers > kept; k--) {
        backlog->tape_numbers -= branch_tape_numbers(&backlog->branches[k - 1]);
        branch_drop_tapes(&backlog->branches[k - 1]);
    }
}

bool backlog_put(Backlog *backlog, Branch *branch) {
    if (!ARRAY_RESERVE(backlog->branches, backlog->capacity, backlog->count + 1) ||
        !branch_fit_tapes(branch)) {
        return false;
    }
    Branch *heap = backlog->branches;
    branch->arrival = backlog->arrivals++;
    size_t slot = backlog->count++;
    for (; slot > 0 && comes_first(branch, &heap[(slot - 1) / 2]); slot = (slot - 1) / 2) {
        heap[slot] = heap[(slot - 1) / 2];
    }
    heap[slot] = *branch;
    backlog->tape_numbers += branch_tape_numbers(branch);
    *branch = (Branch){0};
    if (backlog->tape_numbers > backlog->most_tape_numbers) {
        strip_lowest(backlog);
    }
    return true;
}

bool backlog_take(Backlog *backlog, Branch *branch) {
    assert(backlog->count > 0);
    Branch *heap = backlog->branches;
    branch_release(branch);
    *branch = heap[0];
    backlog->tape_numbers -= branch_tape_numbers(branch);
    Branch last = heap[--backlog->count];
    size_t slot = 0;
    for (size_t child = 1; child < backlog->count; child = 2 * slot + 1) {
        child += child + 1 < backlog->count && comes_first(&heap[child + 1], &heap[child]);
        if (!comes_first(&heap[child], &last)) {
            break;
        }
        heap[slot] = heap[child];
        slot = child;
    }
    heap[slot] = last;
    return branch->messages.count > 0 || backlog->root.messages.count == 0 ||
           branch_borrow_tapes(branch, &backlog->root);
}
