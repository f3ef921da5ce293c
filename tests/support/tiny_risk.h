/* Tiny instances with uncertain durations, and their plans. */
#ifndef MAXNPV_TESTS_SUPPORT_TINY_RISK_H
#define MAXNPV_TESTS_SUPPORT_TINY_RISK_H

#include "base/random.h"
#include "support/tiny.h"

enum { MOST_TINY_TASKS = 6 };

/* Some of the schedules that keep to all but the credit limit, each as likely as any other. */
enum { MOST_DRAWN_PLANS = 400 };

typedef struct {
    Instance *instance;
    int plans[MOST_DRAWN_PLANS][2 * MOST_TINY_TASKS];
    int plan_count;
    int64_t all_count;
    Random random;
} TinyRisk;

/* Of tasks: plain, on a site, or with crews, by the seed. It has a schedule. The caller frees it.
 */
void tiny_risk_draw(TinyRisk *tiny, uint64_t seed, int most_tasks);

#endif
