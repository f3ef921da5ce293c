/* The tree of sections, and the tasks that moved, against sums over the plan's rows. */
#include "base/integer.h"
#include "base/random.h"
#include "model/compile/prepare.h"
#include "record/plan/moved.h"
#include "record/plan/sections.h"
#include "support/suite.h"
#include "support/written.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

enum { SLACK = 9 };

typedef struct {
    int tasks;
    int headings;
    int reach; /* a heading's parent is one of so many before it; with 0 it has none */
    int most_depth;
} Shape;

static const Shape shapes[] = {
    {1, 1, 0, 1},       {50, 30, 9, 30},
    {201, 0, 0, 1},     {4001, 0, 0, 2},
    {900, 3, 2, 5},     {4200, 1000, 999, 30},
    {6000, 3000, 0, 3}, {300, 700, 1, MOST_HEADING_LEVELS + 2},
};

static void draw_outline(Outline *outline, Shape shape, Random *random) {
    Error error;
    for (int k = 0; k < shape.headings; k++) {
        char name[16];
        snprintf(name, sizeof name, "H%d", k);
        int heading = shape.reach == 0 ? 0 : k - random_below(random, min_int(k + 1, shape.reach));
        ASSERT_OK(outline_descend(outline, name, &heading, &error));
    }
}

/* Tasks without links, so that each starts at 0 unless it has moved. Money is whole, so that its
 * sums are exact, and often 0. */
static Result *draw_result(Shape shape) {
    Error error;
    Random random = random_stream(1, 0, 0);
    Instance *instance = instance_new("sections", (Place){0}, &error);
    int *starts = calloc((size_t)shape.tasks, sizeof *starts);
    draw_outline(&instance->outline, shape, &random);
    for (int k = 0; k < shape.tasks; k++) {
        char id[16];
        snprintf(id, sizeof id, "T%d", k);
        Activity task = {.id = id, .duration = random_below(&random, 5)};
        task.cost = max_int(0, random_between(&random, -40, 20));
        task.value = max_int(0, random_between(&random, -40, 30));
        task.heading = k == 0 ? shape.headings : random_below(&random, shape.headings + 1);
        starts[k] = max_int(0, random_between(&random, -SLACK, SLACK));
        ASSERT_OK(instance_add_task(instance, &task, &error));
    }
    ASSERT_OK(terms_set(&instance->given, TERM_SLACK, SLACK, &error) &&
              terms_set(&instance->given, TERM_DISCOUNT_RATE, 0, &error) &&
              instance_prepare(instance, &error));
    Result *result = result_of_schedule(instance, starts, &error);
    ASSERT_OK(result != NULL && result->schedule != NULL);
    free(starts);
    return result;
}

/* Falls along a list: any move outranks none. */
static double rank_of(double moved_size, bool moved) {
    return moved ? moved_size : -1;
}

static double row_rank(const PlanRow *row) {
    return rank_of(fmax(row->cost, row->activity->value), row->start > 0);
}

static bool is_within(const Section *section, const Section *top) {
    while (section != NULL && section != top) {
        section = section->parent;
    }
    return section == top;
}

static bool has_true_subtotal(const Section *top) {
    Subtotal sum = {0};
    int start = INT_MAX;
    int finish = 0;
    for (const Section *section = top; is_within(section, top); section = section_after(section)) {
        for (int k = 0; section->rows != NULL && k < section->subtotal.count; k++) {
            const PlanRow *row = section->rows[k];
            sum.count++;
            sum.moved += row->start > 0;
            sum.cost += row->cost;
            sum.value += row->activity->value;
            sum.moved_size += fmax(0, row_rank(row));
            start = min_int(start, row->start);
            finish = max_int(finish, row->finish);
        }
    }
    const Subtotal *own = &top->subtotal;
    return sum.count > 0 && sum.count == own->count && sum.moved == own->moved &&
           sum.cost == own->cost && sum.value == own->value && sum.moved_size == own->moved_size &&
           start == own->first->start && finish == own->last->finish;
}

static bool is_in_order(const Section *section) {
    bool in_order = true;
    for (int k = 1; section->rows != NULL && k < section->subtotal.count; k++) {
        const PlanRow *before = section->rows[k - 1];
        const PlanRow *row = section->rows[k];
        in_order &=
            row_rank(before) > row_rank(row) || (row_rank(before) == row_rank(row) && before < row);
    }
    const Section *next = section->next;
    if (next == NULL) {
        return in_order;
    }
    if (section->kind == SECTION_SOME_TASKS || section->kind == SECTION_SOME_HEADINGS) {
        return in_order && next->first_rank == section->last_rank + 1;
    }
    double own = rank_of(section->subtotal.moved_size, section->subtotal.moved > 0);
    double other = rank_of(next->subtotal.moved_size, next->subtotal.moved > 0);
    return in_order && (own > other || (own == other && section->heading < next->heading));
}

/* The headings around the section are the row's own, but for those that lie too deep. */
static bool is_filed_rightly(const Outline *outline, const Section *section, const PlanRow *row) {
    int heading = row->activity->heading;
    int level = 0;
    for (int above = heading; above != NO_HEADING; above = outline_at(outline, above)->parent) {
        level++;
    }
    for (; level > MOST_HEADING_LEVELS; level--) {
        heading = outline_at(outline, heading)->parent;
    }
    for (; section->parent != NULL; section = section->parent) {
        if (section->kind == SECTION_HEADING && section->heading != heading) {
            return false;
        }
        heading = section->kind == SECTION_HEADING ? outline_at(outline, heading)->parent : heading;
    }
    return heading == NO_HEADING;
}

static bool is_shown(const Section *section) {
    while (section != NULL && section->is_open) {
        section = section->parent;
    }
    return section == NULL;
}

START_TEST(sections_hold_each_task_once_in_order_and_add_up) {
    Error error;
    Plan plan;
    Shape shape = shapes[_i];
    Result *result = draw_result(shape);
    ASSERT_OK(plan_init(&plan, result, &error));
    const Section *whole = sections_build(&plan, &plan.arena);
    bool *is_seen = ARENA_ARRAY(&plan.arena, bool, shape.tasks);
    ASSERT_OK(whole != NULL && is_seen != NULL);
    int filed = 0;
    int shown = 0;
    for (const Section *section = whole; section != NULL; section = section_after(section)) {
        int rows = section->rows != NULL ? section->subtotal.count : 0;
        ck_assert(has_true_subtotal(section) && is_in_order(section));
        ck_assert(rows <= MOST_SECTION_ROWS && section->part_count <= MOST_SECTION_PARTS &&
                  section->depth <= shape.most_depth);
        for (int k = 0; k < rows; k++) {
            const PlanRow *row = section->rows[k];
            filed += !is_seen[row - plan.rows] &&
                     is_filed_rightly(&result->instance->outline, section, row);
            is_seen[row - plan.rows] = true;
        }
        shown += is_shown(section) ? rows : 0;
    }
    ck_assert_int_eq(filed, shape.tasks);
    ck_assert_int_eq(whole->subtotal.count, shape.tasks);
    ck_assert(shape.tasks <= 50 ? shown == shape.tasks : shown == 0);
    plan_release(&plan);
    result_free(result);
}

START_TEST(no_task_that_moved_is_worth_more_than_those_listed) {
    Error error;
    Plan plan;
    Result *result = draw_result(shapes[_i]);
    ASSERT_OK(plan_init(&plan, result, &error));
    Moved moved = moved_most(&plan);
    int count = 0;
    for (int k = 0; k < plan.row_count; k++) {
        count += plan.rows[k].start > 0;
    }
    ck_assert_int_eq(moved.whole.moved, count);
    ck_assert_int_eq(moved.count, min_int(count, MOST_MOVED_ROWS));
    for (int place = 0; place < moved.count; place++) {
        const PlanRow *listed = moved.rows[place];
        int ahead = 0;
        for (const PlanRow *row = plan.rows; row < plan.rows + plan.row_count; row++) {
            ahead += row_rank(row) > row_rank(listed) ||
                     (row_rank(row) == row_rank(listed) && row < listed);
        }
        ck_assert_int_eq(ahead, place);
    }
    plan_release(&plan);
    result_free(result);
}

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, sections_hold_each_task_once_in_order_and_add_up, 0,
                        COUNT_OF(shapes));
    tcase_add_loop_test(tests, no_task_that_moved_is_worth_more_than_those_listed, 0,
                        COUNT_OF(shapes));
}
