#include "model/chosen.h"

bool chosen_can_add(const Instance *instance, int point) {
    return !instance->network.pays[instance->network.node[point]];
}

bool chosen_add(Instance *instance, int point, Error *error) {
    Network *network = &instance->network;
    if (!chosen_can_add(instance, point)) {
        return true;
    }
    if (chosen_count(instance) == instance->terms.payment_count) {
        return FAIL(error, MAXNPV_ERROR_INPUT,
                    "the chosen payment at \"%.80s\" is one more than the payment_count of %d; "
                    "raise --payment-count",
                    instance->points.texts[point], instance->terms.payment_count);
    }
    if (instance->chosen == NULL) {
        instance->chosen = ARENA_ARRAY(&network->arena, bool, instance->points.count);
    }
    if (instance->chosen == NULL) {
        return FAIL_MEMORY(error);
    }
    instance->chosen[point] = true;
    instance->pays[point] = true;
    network->pays[network->node[point]] = true;
    return true;
}

bool chosen_add_all(Instance *instance, const Instance *other, Error *error) {
    bool ok = true;
    for (int point = 0; ok && point < instance->points.count; point++) {
        ok = !chosen_has(other, point) || chosen_add(instance, point, error);
    }
    return ok;
}

int chosen_count(const Instance *instance) {
    int count = 0;
    for (int point = 0; instance->chosen != NULL && point < instance->points.count; point++) {
        count += instance->chosen[point];
    }
    return count;
}
