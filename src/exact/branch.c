#include "exact/branch.h"

#include <stdlib.h>
#include <string.h>

/* The arrays of fixed length share one block, which starts at `financing_multiplier`. */
size_t branch_size(const Cash *cash) {
    return 2 * (size_t)cash->padded_periods * sizeof(double) +
           2 * (size_t)cash->network->count * sizeof(int) +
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
    branch->low = (int *)(branch->credit_multiplier + cash->padded_periods);
    branch->high = branch->low + cash->network->count;
    branch->stored = (StoredMessage *)(branch->high + cash->network->count);
    return true;
}

bool branch_start(Branch *branch, const Cash *cash, double bound) {
    *branch = (Branch){.bound = bound, .is_root = true};
    if (!allocate_block(branch, cash)) {
        return false;
    }
    size_t size = (size_t)cash->network->count * sizeof(int);
    memcpy(branch->low, cash->network->earliest, size);
    memcpy(branch->high, cash->network->latest, size);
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
    copy->is_root = branch->is_root;
    return true;
}

void branch_release(Branch *branch) {
    free(branch->financing_multiplier);
    free(branch->messages);
    *branch = (Branch){0};
}
