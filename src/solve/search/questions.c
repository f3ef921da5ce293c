#include "solve/search/questions.h"

#include "base/integer.h"
#include "model/capacity.h"
#include "model/cash/precision.h"
#include "model/compile/prepare.h"
#include "solve/search/methods.h"
#include "solve/search/packs.h"
#include "solve/search/variant.h"
#include "solve/tuning.h"

/* The proof's tolerance grows with all that can be spent, which a penalty or an overhead can put
 * far above any debt that matters. The claim is held to the costs and the debt itself. */
static bool proves_lowest(const Variant *variant, double bound) {
    const Search *own = &variant->search;
    double found = variant->verdict.peak_debt;
    double open = found - bound + search_rounding(own);
    return found == 0 || (variant->ruling == CLAIM_OPTIMAL &&
                          open <= precision_debt_promise(own->instance, found));
}

static LowestDebt debt_of(const Variant *variant) {
    const Search *own = &variant->search;
    bool is_found = search_has_schedule(own);
    /* The search's bound is one on minus the peak debt, and may be NaN. */
    double bound = fmax(0, -(is_found ? variant->bound : own->proof.bound + search_rounding(own)));
    return (LowestDebt){
        .found = is_found ? variant->verdict.peak_debt : INFINITY,
        .bound = own->proven && !is_found ? INFINITY : bound,
        .rounding = search_rounding(own),
        .is_proven = is_found && proves_lowest(variant, bound),
        .moves = search_moves(own),
        .nodes = own->proof.nodes,
    };
}

/* Its scores are traced where they are the result's objective, as far as the ceiling allows them.
 */
static void trace_question(Variant *variant, const Search *real, bool is_objective,
                           double ceiling) {
    variant->focus = is_objective ? TRACE_OBJECTIVE : TRACE_WORK;
    if (real->stop->trace != NULL) {
        real->stop->trace->ceiling = ceiling;
    }
}

static bool search_debt(Variant *variant, Search *search, DebtUse use) {
    Search *own = &variant->search;
    bool is_objective = use == DEBT_AS_OBJECTIVE;
    Method method = is_objective ? (Method)search->settings->method : variant_method(search);
    if (!variant_start(variant, search, (Goal){OBJECTIVE_PEAK_DEBT, search->goal.cap}, method, 1)) {
        return false;
    }
    double granted = (is_objective ? 1 : peak_debt_share) * search->allowance.left;
    trace_question(variant, search, is_objective, search->cash.debt_ceiling);
    own->allowance.left = granted;
    own->enough = is_objective ? 0 : search->cash.debt_ceiling;
    bool ok = (search->shortest == NULL || search_offer(own, search->shortest)) &&
              variant_solve(variant, search, is_objective ? debt_time_share : 1);
    search->allowance.left -= granted - own->allowance.left;
    return ok;
}

bool question_lowest_debt(Search *search, DebtUse use, LowestDebt *debt, int *times, Error *error) {
    Variant variant = {0};
    const Search *own = &variant.search;
    bool ok = search_debt(&variant, search, use) &&
              (!search_has_schedule(own) || search_offer(search, own->incumbent.times));
    /* A schedule within the limit is passed over only where the earliest one is better. */
    ok = ok && (search_has_schedule(search) || search_offer_extremes(search));
    if (ok) {
        *debt = debt_of(&variant);
        search->lowest_peak_debt = fmin(search->lowest_peak_debt, debt->found);
        search->proven =
            !search_has_schedule(search) &&
            (isinf(debt->bound) || debt->bound > search->cash.debt_ceiling + debt->rounding);
    }
    if (ok && times != NULL && search_has_schedule(own)) {
        memcpy(times, own->incumbent.times, (size_t)own->cash.network->width * sizeof *times);
    }
    variant_release(&variant);
    return ok || FAIL_MEMORY(error);
}

bool question_without_financing(Search *search, double *optimum, Error *error) {
    Variant variant = {0};
    Method method = search->settings->method == METHOD_EXACT ? METHOD_EXACT : METHOD_AUTO;
    bool ok = variant_copy_instance(&variant, search->instance, error);
    if (ok) {
        variant.instance->given.financing_rate = 0;
    }
    ok = ok && instance_prepare(variant.instance, error) &&
         ((variant_start(&variant, search, search->goal, method, 1) &&
           variant_solve(&variant, search, 1)) ||
          FAIL_MEMORY(error));
    *optimum = ok && variant.ruling == CLAIM_OPTIMAL ? variant.search.incumbent.npv : NAN;
    variant_release(&variant);
    return ok;
}

bool question_without_resources(Search *search, Error *error) {
    /* Without them the instance needs a deadline, and interest would run until then. */
    if (!terms_has(&search->instance->terms, TERM_DEADLINE) && search->cash.refund != NULL) {
        return true;
    }
    Variant variant = {0};
    bool ok = variant_copy_instance(&variant, search->instance, error);
    if (ok) {
        instance_drop_resources(variant.instance);
    }
    ok = ok &&
         terms_set(&variant.instance->given, TERM_DEADLINE, search->instance->terms.deadline,
                   error) &&
         instance_prepare(variant.instance, error) &&
         ((variant_start(&variant, search, search->goal, METHOD_AUTO, effort_without_resources) &&
           variant_solve(&variant, search, unlimited_time_share)) ||
          FAIL_MEMORY(error));
    if (ok) {
        search->proof.bound = fmin(search->proof.bound, variant.bound);
    }
    variant_release(&variant);
    return ok;
}

static EarliestFinish finish_of(const Variant *variant) {
    const Search *own = &variant->search;
    const Network *network = own->cash.network;
    double rest = 1 - precision_tolerance(&own->cash);
    double bound = search_has_schedule(own) ? variant->bound : own->proof.bound;
    bool is_empty = own->proven && !search_has_schedule(own);
    return (EarliestFinish){
        .found = search_has_schedule(own) ? variant->verdict.finish : NO_FINISH,
        .bound = is_empty ? NO_FINISH
                          : (int)fmin(NO_FINISH - 1, fmax(network->earliest[network->end],
                                                          ceil(-bound - rest / 2))),
        .moves = search_moves(own),
        .nodes = own->proof.nodes,
    };
}

bool question_earliest_finish(Search *search, FinishUse use, EarliestFinish *finish, Error *error) {
    static const double time_shares[] = {[FINISH_FOR_START] = start_time_share,
                                         [FINISH_BY_DEADLINE] = finish_time_share,
                                         [FINISH_AS_OBJECTIVE] = finish_time_share};
    Variant variant = {0};
    Search *own = &variant.search;
    Method method = use == FINISH_FOR_START ? METHOD_ANNEAL : (Method)search->settings->method;
    bool ok = variant_open_deadline(&variant, search->instance, error) &&
              (variant_start(&variant, search, goal_of(OBJECTIVE_FINISH), method, 1) ||
               FAIL_MEMORY(error));
    own->packing_work =
        packs_work(search, use == FINISH_FOR_START ? packing_for_start : packing_for_finish);
    /* This search looks past the credit limit, so under one its schedules may not be feasible. */
    trace_question(&variant, search, use == FINISH_AS_OBJECTIVE,
                   isfinite(search->cash.debt_ceiling) ? -INFINITY
                                                       : (double)search->instance->terms.deadline);
    own->enough = use == FINISH_BY_DEADLINE ? search->instance->terms.deadline : 0;
    ok = ok && ((variant_solve(&variant, search, time_shares[use]) &&
                 (!search_has_schedule(own) || search_offer(search, own->incumbent.times))) ||
                FAIL_MEMORY(error));
    if (ok) {
        *finish = finish_of(&variant);
    }
    variant_release(&variant);
    return ok;
}
