#include "base/integer.h"
#include "base/random.h"
#include "model/compile/prepare.h"
#include "support/suite.h"

#include <stdlib.h>

static Instance *unit_tasks(int count) {
    Error error;
    Instance *instance = instance_new("cycles", (Place){0}, &error);
    bool ok = instance != NULL;
    for (int k = 0; ok && k < count; k++) {
        char id[16];
        snprintf(id, sizeof id, "%d", k);
        ok = instance_add_task(instance, &(Activity){id, .duration = 1}, &error);
    }
    ASSERT_OK(ok && terms_set(&instance->given, TERM_SLACK, 300, &error) &&
              terms_set(&instance->given, TERM_DISCOUNT_RATE, 0, &error));
    return instance;
}

/* A chain in a random order, in which each task also holds the one before it, and some more links.
 */
static Instance *tangled_instance(Random *random, int count) {
    Instance *instance = unit_tasks(count);
    int *order = calloc((size_t)count, sizeof *order);
    for (int k = 0; k < count; k++) {
        int other = random_below(random, k + 1);
        order[k] = order[other];
        order[other] = k;
    }
    Error error;
    bool ok = true;
    for (int k = 1; ok && k < count; k++) {
        int far = random_below(random, count);
        Link forth = {order[k - 1], order[k], LINK_SS, 1, 0};
        Link back = {order[k], order[k - 1], LINK_SS, -1 - random_below(random, 2), 0};
        Link across = {order[far], order[k], LINK_SS, k - far + random_between(random, -60, 1), 0};
        ok = instance_add_link(instance, &forth, &error) &&
             instance_add_link(instance, &back, &error) &&
             (random_below(random, 3) > 0 || instance_add_link(instance, &across, &error));
    }
    ASSERT_OK(ok);
    free(order);
    return instance;
}

/* Raises the starts, link by link, until they rest. False where they never do. */
static bool plain_push(const Instance *instance, int *starts) {
    for (int round = 0; round <= instance->activity_count; round++) {
        bool moved = false;
        for (const Link *link = instance->links; link < instance->links + instance->link_count;
             link++) {
            moved |= starts[link->successor] < starts[link->predecessor] + link->lag;
            starts[link->successor] =
                max_int(starts[link->successor], starts[link->predecessor] + link->lag);
        }
        if (!moved) {
            return true;
        }
    }
    return false;
}

enum { MOST_TASKS = 120 };

/* The latest schedule below some times is the only one that meets the lags, and in which each node
 * is at its own limit or is held by one that is. */
static bool is_latest_below(const Network *network, const int *limits, const int *times) {
    bool held[MOST_TASKS + 1] = {false};
    bool ok = network_admits(network, times);
    for (int round = 0; round < network->count; round++) {
        for (int k = 0; k < network->lag_count; k++) {
            const Lag *lag = &network->leaving.lags[k];
            bool by_successor = held[lag->to] || times[lag->to] == limits[lag->to];
            held[lag->from] |= by_successor && times[lag->from] + lag->length == times[lag->to];
        }
    }
    for (int node = 0; node < network->count; node++) {
        ok &= times[node] == limits[node] || (held[node] && times[node] < limits[node]);
    }
    return ok;
}

static void check_pushes(const Instance *instance, Random *random) {
    const Network *network = &instance->network;
    int drawn[MOST_TASKS + 1] = {0};
    int times[MOST_TASKS + 1] = {0};
    int wanted[MOST_TASKS] = {0};
    int got[MOST_TASKS] = {0};
    for (int node = 0; node < network->count; node++) {
        drawn[node] = random_between(random, network->earliest[node], network->latest[node]);
    }
    network_to_schedule(network, drawn, wanted);
    ck_assert(plain_push(instance, wanted));
    network_push_later(network, memcpy(times, drawn, sizeof times));
    network_to_schedule(network, times, got);
    ck_assert_mem_eq(got, wanted, sizeof got);
    network_push_earlier(network, memcpy(times, drawn, sizeof times));
    ck_assert(is_latest_below(network, drawn, times));
}

START_TEST(earliest_times_and_pushes_are_those_of_plain_repetition) {
    int refused = 0;
    for (uint64_t seed = 0; seed < 400; seed++) {
        Error error;
        Random random = random_stream(seed, 3, 0);
        Instance *instance = tangled_instance(&random, random_between(&random, 2, MOST_TASKS));
        int wanted[MOST_TASKS] = {0};
        int got[MOST_TASKS] = {0};
        bool possible = plain_push(instance, wanted);
        ck_assert_msg(instance_prepare(instance, &error) == possible, "seed %d", (int)seed);
        refused += !possible;
        if (possible) {
            network_to_schedule(&instance->network, instance->network.earliest, got);
            ck_assert_mem_eq(got, wanted, sizeof got);
            check_pushes(instance, &random);
        }
        instance_free(instance);
    }
    ck_assert(refused > 20 && refused < 300);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, earliest_times_and_pushes_are_those_of_plain_repetition);
}
