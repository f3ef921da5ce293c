#include "exact/branch.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static size_t count_rents(const Cash *cash) {
    return (size_t)cash->instance->resources.names.count * (size_t)cash->periods;
}

static size_t count_mode_sets(const Cash *cash) {
    return cash->placing ? (size_t)cash->network->count : 0;
}

/* The arrays of fixed length share one block, which starts at `financing_multiplier`. */
size_t branch_size(const Cash *cash) {
    return (2 * (size_t)cash->padded_periods + count_rents(cash)) * sizeof(double) +
           2 * (size_t)cash->network->count * sizeof(int) +
           count_mode_sets(cash) * sizeof(uint32_t) +
           (size_t)cash->network->lag_count * sizeof(StoredMessage);
}

static bool allocate_block(Branch *branch, const Cash *cash) {
    if (branch->financing_multiplier == NULL) {
        branch->financing_multiplier = calloc(1, branch_size(cash));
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
    return true;
}

bool branch_start(Branch *branch, const Cash *cash, double bound) {
    *branch = (Branch){.bound = bound, .is_root = true, .reach = 1};
    if (!allocate_block(branch, cash)) {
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

bool branch_copy(Branch *copy, const Branch *branch, const Cash *cash, bool with_messages) {
    size_t count = with_messages ? branch->message_count : 0;
    if (!allocate_block(copy, cash) ||
        !ARRAY_RESERVE(copy->messages, copy->message_capacity, count)) {
        return false;
    }
    memcpy(copy->financing_multiplier, branch->financing_multiplier, branch_size(cash));
    if (count > 0) {
        memcpy(copy->messages, branch->messages, count * sizeof(double));
    }
    copy->message_count = count;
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

void branch_release(Branch *branch) {
    free(branch->financing_multiplier);
    free(branch->messages);
    *branch = (Branch){0};
}
