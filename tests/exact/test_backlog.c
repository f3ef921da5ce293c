#include "exact/backlog.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <stdlib.h>

enum { BRANCHES = 500, TAPE = 16, KEPT_TAPES = 80 };

/* Each number of its messages is its bound. */
static Branch branch_with_tape(const Cash *cash, double bound) {
    Branch branch = {0};
    ck_assert(branch_start(&branch, cash, bound));
    branch.messages = (Tape){calloc(TAPE, sizeof(double)), TAPE, TAPE};
    ck_assert_ptr_nonnull(branch.messages.numbers);
    for (int k = 0; k < TAPE; k++) {
        branch.messages.numbers[k] = bound;
    }
    return branch;
}

static void fill(Backlog *backlog, const Cash *cash) {
    Random random = random_stream(1, 0, 0);
    backlog->most_branches = BRANCHES;
    backlog->most_tape_numbers = (size_t)KEPT_TAPES * TAPE;
    backlog->root = branch_with_tape(cash, -1);
    for (int k = 0; k < BRANCHES; k++) {
        Branch branch = branch_with_tape(cash, random_below(&random, 200));
        ck_assert(!backlog_is_full(backlog) && backlog_put(backlog, &branch));
        ck_assert(backlog->tape_numbers <= backlog->most_tape_numbers);
    }
    ck_assert(backlog_is_full(backlog));
}

START_TEST(highest_come_first_and_the_lowest_borrow_the_roots_messages) {
    Instance *instance = tiny_instance(1, 5);
    Arena arena = {0};
    Cash cash;
    ck_assert(cash_compile(&cash, instance, goal_of(OBJECTIVE_NPV), &arena));
    Backlog backlog = backlog_new(&cash);
    fill(&backlog, &cash);
    Branch branch = {.bound = INFINITY};
    int borrowed = 0;
    for (int k = 0; k < BRANCHES; k++) {
        double bound = backlog_bound(&backlog);
        ck_assert(bound <= branch.bound && backlog_take(&backlog, &branch));
        ck_assert(branch.bound == bound && branch.messages.count == TAPE);
        double number = branch.messages.numbers[TAPE - 1];
        ck_assert(number == bound || (number == -1 && k >= KEPT_TAPES / 8 * 7));
        borrowed += number == -1;
    }
    ck_assert_int_ge(borrowed, BRANCHES - KEPT_TAPES);
    ck_assert(backlog_bound(&backlog) == -INFINITY && backlog.tape_numbers == 0);
    branch_release(&branch);
    backlog_release(&backlog);
    arena_release(&arena);
    instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, highest_come_first_and_the_lowest_borrow_the_roots_messages);
}
