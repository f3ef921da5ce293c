#include "exact/diver.h"

#include <assert.h>
#include <stdlib.h>

Diver *diver_new(const Problem *problem, Stop *stop, size_t message_allowance) {
    Diver *diver = calloc(1, sizeof *diver);
    if (diver == NULL || !examiner_start(&diver->examiner, problem, stop)) {
        diver_free(diver);
        return NULL;
    }
    diver->message_allowance = message_allowance;
    return diver;
}

void diver_free(Diver *diver) {
    if (diver == NULL) {
        return;
    }
    for (size_t slot = 0; slot < diver->open_capacity; slot++) {
        branch_release(&diver->open[slot]);
    }
    free(diver->open);
    examiner_release(&diver->examiner);
    free(diver);
}

/* Opens a slot on top of the stack; NULL when out of memory. */
static Branch *push(Diver *diver) {
    size_t known = diver->open_capacity;
    if (!ARRAY_RESERVE(diver->open, diver->open_capacity, diver->open_count + 1)) {
        return NULL;
    }
    memset(diver->open + known, 0, (diver->open_capacity - known) * sizeof *diver->open);
    return &diver->open[diver->open_count++];
}

bool diver_open_root(Diver *diver, double bound, Backlog *backlog) {
    diver->root_copy = &backlog->root;
    Branch *root = push(diver);
    return root != NULL && branch_start(root, diver->examiner.problem->cash, bound);
}

bool diver_take_from(Diver *diver, Diver *donor) {
    /* The donor keeps the branch that it is working on. */
    assert(diver->open_count == 0 && donor->open_count > 1);
    Branch *slot = push(diver);
    if (slot == NULL) {
        return false;
    }
    Branch spare = *slot;
    *slot = donor->open[0];
    donor->open_count--;
    memmove(donor->open, donor->open + 1, (size_t)donor->open_count * sizeof spare);
    donor->open[donor->open_count] = spare;
    return true;
}

bool diver_take_from_backlog(Diver *diver, Backlog *backlog) {
    Branch *slot = push(diver);
    return slot != NULL && backlog_take(backlog, slot);
}

bool diver_hand_in(Diver *diver, Backlog *backlog) {
    for (; diver->root_copy == NULL && diver->open_count > 0; diver->open_count--) {
        if (!backlog_put(backlog, &diver->open[diver->open_count - 1])) {
            return false;
        }
    }
    return true;
}

static size_t message_storage(const Diver *diver) {
    size_t storage = 0;
    for (size_t slot = 0; slot < diver->open_capacity; slot++) {
        storage += branch_tape_numbers(&diver->open[slot]);
    }
    return storage;
}

/* The slot keeps its storage for the next branch, if there is room. */
static void pop(Diver *diver) {
    diver->open_count--;
    if (message_storage(diver) > diver->message_allowance) {
        branch_release(&diver->open[diver->open_count]);
    }
}

/* The part that is searched first takes the messages; the other gets a copy if there is room. */
static bool split_top(Diver *diver) {
    const Examiner *examiner = &diver->examiner;
    if (diver->root_copy != NULL &&
        !branch_copy(diver->root_copy, diver->open, examiner->problem->cash, true)) {
        return false;
    }
    diver->root_copy = NULL;
    Branch *first = push(diver);
    if (first == NULL) {
        return false;
    }
    Branch *second = first - 1;
    Branch spare = *first;
    *first = *second;
    *second = spare;
    bool has_room = message_storage(diver) <= diver->message_allowance;
    if (!has_room) {
        branch_release(second);
    }
    if (!branch_copy(second, first, examiner->problem->cash, has_room)) {
        return false;
    }
    branch_divide(examiner->split, first, second);
    return true;
}

static void raise_best(Diver *diver) {
    Branch *top = &diver->open[diver->open_count - 1];
    Branch *best = top;
    for (Branch *branch = top; branch > diver->open;) {
        branch--;
        best = branch->bound > best->bound ? branch : best;
    }
    Branch spare = *best;
    *best = *top;
    *top = spare;
}

void diver_search(Diver *diver, uint64_t work, bool best_first) {
    Examiner *examiner = &diver->examiner;
    uint64_t limit = examiner->work + work;
    while (diver->open_count > 0 && examiner->work < limit && !examiner->out_of_memory &&
           !stop_within(examiner->stop, examiner->problem->step_seconds)) {
        if (best_first) {
            raise_best(diver);
        }
        Finding finding = examine(examiner, &diver->open[diver->open_count - 1]);
        if (finding == BRANCH_CLOSED) {
            pop(diver);
        }
        examiner->out_of_memory |= finding == BRANCH_TO_SPLIT && !split_top(diver);
    }
}
