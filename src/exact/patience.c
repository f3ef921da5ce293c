#include "exact/patience.h"

#include "exact/branch.h"
#include "exact/tuning.h"
#include "model/capacity.h"

#include <math.h>

static Patience thorough(Rounds rounds, int nodes) {
    return (Patience){
        .root_rounds = (int)fmin(LEAST_ROOT_ROUNDS + rounds.at_root * nodes, MOST_LONG_ROUNDS),
        .most_branch_rounds =
            (int)fmin(MOST_BRANCH_ROUNDS + rounds.below * nodes, MOST_LONG_ROUNDS),
        .least_progress = rounds.least_progress,
        .is_thorough = true,
    };
}

Patience patience_of(const Cash *cash) {
    int nodes = cash->network->count;
    if (instance_has_resources(cash->instance)) {
        return thorough(rounds_for_rents, nodes);
    }
    if (cash->payment_count == 1 && (cash->placing || cash->next_date != NULL)) {
        return thorough(rounds_for_dates, nodes);
    }
    if (cash->placing) {
        return thorough(rounds_for_milestones, nodes);
    }
    double payments = branch_has_tolls(cash) ? cash->payment_count : 1;
    double progress = fmin(least_progress, progress_by_payments / (payments * payments));
    return (Patience){ROOT_ROUNDS, MOST_BRANCH_ROUNDS, progress, false};
}
