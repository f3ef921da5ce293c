#include "support/suite.h"

#include "base/memory.h"
#include "batch/store/shard.h"

#include <math.h>

enum { STUDY = 29160, MOST_TESTED = 1000 };
static const int shard_counts[] = {1, 2, 3, 7, 9, 27, 81, 729, MOST_TESTED};

START_TEST(every_round_gives_each_shard_one_instance) {
    int count = shard_counts[_i];
    uint64_t sizes[MOST_TESTED] = {0};
    bool right = true;
    for (uint64_t position = 0; position < 5000; position++) {
        int shard = shard_of(position, count);
        right = right && sizes[shard]++ == round_of(position, count);
        for (int index = 0; index < count; index++) {
            right = right && shard_size((Shard){index, count}, position + 1) == sizes[index];
        }
    }
    ck_assert(right);
}
END_TEST

/* The work of the busiest shard, over the mean. */
static double imbalance(int count, double (*cost)(int position)) {
    double loads[MOST_TESTED] = {0};
    double total = 0;
    double most = 0;
    for (int position = 0; position < STUDY; position++) {
        double *load = &loads[shard_of((uint64_t)position, count)];
        *load += cost(position);
        total += cost(position);
        most = fmax(most, *load);
    }
    return most * count / total;
}

static double sorted_cost(int position) {
    return pow(position, 3);
}

/* Dealing in turn would give all of this to a third of 3, 9 or 27 shards. */
static double periodic_cost(int position) {
    return position % 3 == 0;
}

START_TEST(sorted_and_periodic_input_is_shared_evenly) {
    int count = shard_counts[_i];
    double rounds = (double)STUDY / count;
    ck_assert_double_le(imbalance(count, sorted_cost), 1 + 4 / rounds);
    /* Four standard deviations of a random deal. */
    ck_assert_double_le(imbalance(count, periodic_cost), 1 + 4 * sqrt(2 / rounds));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_round_gives_each_shard_one_instance, 0,
                        COUNT_OF(shard_counts));
    tcase_add_loop_test(tests, sorted_and_periodic_input_is_shared_evenly, 0,
                        COUNT_OF(shard_counts));
}
