#include "exact/diver.h"

#include <stdlib.h>

Lane *lane_new(const Problem *problem, Stop *stop, size_t message_allowance) {
    Lane *lane = calloc(1, sizeof *lane);
    if (lane == NULL || !examiner_start(&lane->examiner, problem, stop)) {
        lane_free(lane);
        return NULL;
    }
    lane->message_allowance = message_allowance;
    return lane;
}

void lane_free(Lane *lane) {
    if (lane == NULL) {
        return;
    }
    for (size_t slot = 0; slot < lane->open_capacity; slot++) {
        branch_release(&lane->open[slot]);
    }
    free(lane->open);
    examiner_release(&lane->examiner);
    free(lane);
}

/* Opens a slot on top of the stack; NULL when out of memory. */
static Branch *push(Lane *lane) {
    size_t known = lane->open_capacity;
    if (!ARRAY_RESERVE(lane->open, lane->open_capacity, lane->open_count + 1)) {
        return NULL;
    }
    memset(lane->open + known, 0, (lane->open_capacity - known) * sizeof *lane->open);
    return &lane->open[lane->open_count++];
}

bool lane_open_root(Lane *lane, double bound) {
    Branch *root = push(lane);
    return root != NULL && branch_start(root, lane->examiner.problem->cash, bound);
}

bool lane_take_from(Lane *lane, Lane *donor) {
    Branch *slot = push(lane);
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

static size_t message_storage(const Lane *lane) {
    size_t storage = 0;
    for (size_t slot = 0; slot < lane->open_capacity; slot++) {
        storage += lane->open[slot].message_capacity;
    }
    return storage;
}

/* The slot keeps its storage for the next branch, if there is room. */
static void pop(Lane *lane) {
    lane->open_count--;
    if (message_storage(lane) > lane->message_allowance) {
        branch_release(&lane->open[lane->open_count]);
    }
}

/* The part that is searched first takes the messages; the other gets a copy if there is room. */
static bool split_top(Lane *lane) {
    const Examiner *examiner = &lane->examiner;
    Branch *first = push(lane);
    if (first == NULL) {
        return false;
    }
    Branch *second = first - 1;
    Branch spare = *first;
    *first = *second;
    *second = spare;
    bool has_room = message_storage(lane) <= lane->message_allowance;
    if (!has_room) {
        branch_release(second);
    }
    if (!branch_copy(second, first, examiner->problem->cash, has_room)) {
        return false;
    }
    Split split = examiner->split;
    (examiner->earlier_first ? first : second)->high[split.node] = split.time;
    (examiner->earlier_first ? second : first)->low[split.node] = split.time + 1;
    return true;
}

void lane_search(Lane *lane, uint64_t work) {
    Examiner *examiner = &lane->examiner;
    uint64_t limit = examiner->work + work;
    while (lane->open_count > 0 && examiner->work < limit && !lane->out_of_memory &&
           !stop_within(examiner->stop, examiner->problem->step_seconds)) {
        Finding finding = examine(examiner, &lane->open[lane->open_count - 1]);
        if (finding == BRANCH_CLOSED) {
            pop(lane);
        }
        lane->out_of_memory =
            finding == BRANCH_OUT_OF_MEMORY || (finding == BRANCH_TO_SPLIT && !split_top(lane));
    }
}
