#include "support/tiny_risk.h"

#include "base/integer.h"
#include "model/compile/prepare.h"
#include "model/ledger/ledger.h"
#include "model/spread.h"
#include "support/suite.h"

static void draw_plan(void *context, const Instance *instance, const int *schedule) {
    TinyRisk *tiny = context;
    int64_t place = tiny->all_count < MOST_DRAWN_PLANS
                        ? tiny->all_count
                        : (int64_t)(random_unit(&tiny->random) * (double)(tiny->all_count + 1));
    tiny->all_count++;
    if (place < MOST_DRAWN_PLANS) {
        memcpy(tiny->plans[place], schedule, (size_t)schedule_width(instance) * sizeof *schedule);
        tiny->plan_count = max_int(tiny->plan_count, (int)place + 1);
    }
}

static void draw_spreads(Instance *instance, Random *random) {
    static const char *const spreads[] = {"0.9,1,1.3", "0,1,2", "1,1,3", "0.5,0.5,0.5", "1,2,2"};
    Error error;
    ASSERT_OK(terms_parse(&instance->given, TERM_SPREAD, spreads[random_below(random, 3)], &error));
    for (int k = 0; k < instance->activity_count; k++) {
        ASSERT_OK(random_below(random, 3) > 0 ||
                  spread_parse(&instance->activities[k].spread,
                               spreads[random_below(random, COUNT_OF(spreads))], &error));
    }
    ASSERT_OK(instance_prepare(instance, &error));
}

void tiny_risk_draw(TinyRisk *tiny, uint64_t seed, int most_tasks) {
    ck_assert_int_le(most_tasks, MOST_TINY_TASKS);
    for (uint64_t draw = seed << 8;; draw++) {
        Instance *instance = seed % 3 == 0 ? tiny_instance(draw, most_tasks)
                                           : tiny_site_instance(draw, most_tasks, seed % 3 == 2);
        *tiny = (TinyRisk){.instance = instance, .random = random_stream(draw, 5, 0)};
        if (instance->form == FORM_TASKS && instance->network.schedulable) {
            draw_spreads(instance, &tiny->random);
            tiny_enumerate(instance, draw_plan, tiny);
        }
        if (tiny->plan_count > 0) {
            return;
        }
        instance_free(instance);
    }
}
