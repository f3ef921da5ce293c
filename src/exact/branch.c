#include "exact/branch.h"

#include "exact/tuning.h"
#include "kernel/bound/messages.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static size_t count_rents(const Cash *cash) {
    return (size_t)cash->instance->resources.names.count * (size_t)cash->periods;
}

static size_t count_mode_sets(const Cash *cash) {
    return cash->placing ? (size_t)cash->network->count : 0;
}

static size_t count_tolls(const Cash *cash) {
    return branch_has_tolls(cash) ? (size_t)cash->network->count * (size_t)cash->payment_count : 0;
}

bool branch_has_tolls(const Cash *cash) {
    const Network *network = cash->network;
    if (cash->placing || cash->payment_count < 2 || cash->payment_count > MOST_MILESTONES ||
        network->count > MOST_NODES_OF_PAYMENT * cash->payment_count) {
        return false;
    }
    int64_t times = 0;
    for (int k = 0; k < cash->payment_count; k++) {
        int node = cash->payments[k];
        times += network->latest[node] - network->earliest[node] + DUAL_BLOCK;
    }
    return times * network->count <= MOST_TOLLS;
}

/* The arrays of fixed length share one block, which starts at `financing_multiplier`. */
size_t branch_size(const Cash *cash) {
    return (2 * (size_t)cash->padded_periods + count_rents(cash)) * sizeof(double) +
           2 * (size_t)cash->network->count * sizeof(int) +
           count_mode_sets(cash) * sizeof(uint32_t) +
           ((size_t)cash->network->lag_count + count_tolls(cash)) * sizeof(StoredMessage);
}

static bool allocate_block(Branch *branch, const Cash *cash, size_t size) {
    if (branch->financing_multiplier == NULL) {
        branch->financing_multiplier = calloc(1, size);
        branch->size = size;
    }
    if (branch->financing_multiplier == NULL) {
        return false;
    }
    branch->credit_multiplier = branch->financing_multiplier + cash->padded_periods;
    branch->rents = branch->credit_multiplier + cash->padded_periods;
    branch->low = (int *)(branch->rents + count_rents(cash));
    branch->high = branch->low + cash->network->count;
    branch->modes = (uint32_t *)(branch->high + cash->network->count);
    branch->stored = (StoredMessage *)(branch->modes + count_mode_sets(cash));
    branch->stored_tolls = branch->stored + cash->network->lag_count;
    return true;
}

bool branch_start(Branch *branch, const Cash *cash, double bound) {
    *branch = (Branch){.bound = bound, .is_root = true, .reach = 1};
    if (!allocate_block(branch, cash, branch_size(cash))) {
        return false;
    }
    size_t size = (size_t)cash->network->count * sizeof(int);
    memcpy(branch->low, cash->network->earliest, size);
    memcpy(branch->high, cash->network->latest, size);
    for (int node = 0; node < (int)count_mode_sets(cash); node++) {
        branch->modes[node] = UINT32_MAX >> (MOST_MODES - network_mode_count(cash->network, node));
    }
    return true;
}

static bool copy_tape(Tape *copy, const Tape *tape, bool is_wanted) {
    copy->count = is_wanted ? tape->count : 0;
    if (!ARRAY_RESERVE(copy->numbers, copy->capacity, copy->count)) {
        return false;
    }
    if (copy->count > 0) {
        memcpy(copy->numbers, tape->numbers, copy->count * sizeof(double));
    }
    return true;
}

static bool copy_tapes(Branch *copy, const Branch *branch, bool are_wanted) {
    return copy_tape(&copy->messages, &branch->messages, are_wanted) &&
           copy_tape(&copy->tolls, &branch->tolls, are_wanted);
}

bool branch_copy(Branch *copy, const Branch *branch, const Cash *cash, bool with_messages) {
    if (!allocate_block(copy, cash, branch->size) || !copy_tapes(copy, branch, with_messages)) {
        return false;
    }
    memcpy(copy->financing_multiplier, branch->financing_multiplier, branch->size);
    copy->bound = branch->bound;
    copy->root_rounds = branch->root_rounds;
    copy->reach = branch->reach;
    copy->is_root = branch->is_root;
    return true;
}

void branch_divide(Split split, Branch *first, Branch *second) {
    Branch *named = split.is_first ? first : second;
    Branch *other = split.is_first ? second : first;
    /* Both parts are smaller than the branch, so the search ends. */
    if (split.modes != 0) {
        named->modes[split.node] &= split.modes;
        other->modes[split.node] &= ~split.modes;
        assert(named->modes[split.node] != 0 && other->modes[split.node] != 0);
    } else {
        assert(split.time >= named->low[split.node] && split.time < named->high[split.node]);
        named->high[split.node] = split.time;
        other->low[split.node] = split.time + 1;
    }
}

/* The places of the messages and of the tolls end the block. */
bool branch_borrow_tapes(Branch *branch, const Branch *wider) {
    const char *end = (const char *)wider->financing_multiplier + wider->size;
    memcpy(branch->stored, wider->stored, (size_t)(end - (const char *)wider->stored));
    return copy_tapes(branch, wider, true);
}

static bool fit_tape(Tape *tape) {
    if (tape->count == 0 || tape->capacity == tape->count) {
        return true;
    }
    double *numbers = realloc(tape->numbers, tape->count * sizeof *numbers);
    *tape = numbers == NULL ? *tape : (Tape){numbers, tape->count, tape->count};
    return numbers != NULL;
}

bool branch_fit_tapes(Branch *branch) {
    return fit_tape(&branch->messages) && fit_tape(&branch->tolls);
}

void branch_drop_tapes(Branch *branch) {
    free(branch->messages.numbers);
    free(branch->tolls.numbers);
    branch->messages = (Tape){0};
    branch->tolls = (Tape){0};
}

void branch_release(Branch *branch) {
    free(branch->financing_multiplier);
    branch_drop_tapes(branch);
    *branch = (Branch){0};
}
