#include "study/compare/side.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

Outcome *side_add(Side *side, Names *names, const char *name) {
    int number = names_add(names, name);
    if (number < 0 || side->count == INT_MAX ||
        !ARRAY_RESERVE(side->outcomes, side->capacity, side->count + 1)) {
        return NULL;
    }
    Outcome *outcome = &side->outcomes[side->count++];
    *outcome = (Outcome){
        .name = number,
        .specimen = -1,
        .status = MAXNPV_STATUS_UNKNOWN,
        .score = NAN,
        .npv = NAN,
        .bound = NAN,
        .price = NAN,
        .seconds = NAN,
        .moves = NAN,
        .nodes = NAN,
        .yardstick = NAN,
        .run_mean = NAN,
        .run_cv = NAN,
    };
    return outcome;
}

void side_release(Side *side) {
    for (Condition condition = 0; condition < CONDITION_COUNT; condition++) {
        names_release(&side->conditions[condition]);
    }
    free(side->outcomes);
    free(side->levels);
    free(side->waypoints);
    free(side->by_specimen);
}
