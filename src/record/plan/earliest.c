#include "record/plan/earliest.h"

#include "base/integer.h"

#include <math.h>

double earliest_schedule_finish(const Result *result) {
    if (result->earliest == NULL) {
        return NAN;
    }
    const Instance *instance = result->instance;
    int finish = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        finish =
            max_int(finish, activity_finish(instance, &instance->activities[k], result->earliest));
    }
    return finish;
}

int periods_with_earliest(const Result *result) {
    /* fmax passes over NaN. */
    return (int)fmax(result->ledger.period_count, earliest_schedule_finish(result) + 1);
}
