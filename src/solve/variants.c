#include "solve/variants.h"

#include "model/prepare.h"
#include "solve/methods.h"
#include "solve/tuning.h"

/* A variant has the same nodes as the instance, so their schedules are interchangeable. */
typedef struct {
    SolveSettings settings;
    Search search;
    Verdict verdict; /* on its best schedule */
    Ruling ruling;
    double bound; /* NaN for none */
} Variant;

/* Release the variant's search also on failure. */
static bool start_variant(Variant *variant, const Search *search, const Instance *instance,
                          Objective objective, Method method) {
    SolveSettings settings = *search->settings;
    settings.method = (int)method;
    settings.runs = 0;
    variant->settings = method_settings(&settings, instance);
    return search_start(&variant->search, instance, objective, &variant->settings, search->executor,
                        search->stop);
}

/* A variant's claim is reviewed as the result's own is. */
static bool review(Variant *variant) {
    const Search *own = &variant->search;
    if (!ledger_judge(own->instance, own->incumbent.times, &variant->verdict)) {
        return false;
    }
    Error why;
    Claim claim = search_claim(own, search_score(own, &variant->verdict));
    variant->ruling = claim_review(&claim, &variant->bound, &why);
    if (variant->ruling == CLAIM_BREACHED) {
        callbacks_warn(own->stop->callbacks, own->instance->place, "%s", why.message);
    }
    return true;
}

static bool solve_variant(Variant *variant, Search *search) {
    Search *own = &variant->search;
    search->stop->aside = true;
    bool ok = (!isfinite(search->incumbent.npv) || search_offer(own, search->incumbent.times)) &&
              method_anneal(own) && method_prove(own);
    search->stop->aside = false;
    search->borrowed_seconds += own->borrowed_seconds;
    variant->ruling = CLAIM_FEASIBLE;
    variant->bound = NAN;
    return ok && (!isfinite(own->incumbent.npv) || review(variant));
}

/* The variant's bound is one on minus the peak debt. */
static bool proves_too_much_debt(const Variant *variant, double ceiling) {
    return -variant->bound > ceiling + search_rounding(&variant->search);
}

bool variant_lowest_debt(Search *search, Error *error) {
    Method method = method_proves(search->settings) ? METHOD_AUTO : METHOD_ANNEAL;
    Variant variant = {0};
    Search *own = &variant.search;
    bool ok = start_variant(&variant, search, search->instance, OBJECTIVE_PEAK_DEBT, method);
    double granted = peak_debt_share * search->allowance.left;
    own->allowance.left = granted;
    ok = ok && solve_variant(&variant, search) && search_offer(search, own->incumbent.times);
    /* A schedule within the limit is passed over only where the earliest one is better. */
    ok = ok &&
         (isfinite(search->incumbent.npv) || search_offer(search, search->cash.network->earliest));
    search->allowance.left -= granted - own->allowance.left;
    if (ok) {
        search->lowest_peak_debt = fmin(search->lowest_peak_debt, variant.verdict.peak_debt);
        search->proven = !isfinite(search->incumbent.npv) &&
                         proves_too_much_debt(&variant, search->cash.debt_ceiling);
    }
    search_release(own);
    return ok || FAIL_MEMORY(error);
}

bool variant_without_financing(Search *search, double *optimum, Error *error) {
    Instance *instance = instance_copy(search->instance, error);
    if (instance == NULL) {
        return false;
    }
    instance->given = search->instance->terms;
    instance->given.financing_rate = 0;
    Method method = search->settings->method == METHOD_EXACT ? METHOD_EXACT : METHOD_AUTO;
    Variant variant = {0};
    bool ok = instance_prepare(instance, error) &&
              ((start_variant(&variant, search, instance, OBJECTIVE_NPV, method) &&
                solve_variant(&variant, search)) ||
               FAIL_MEMORY(error));
    *optimum = ok && variant.ruling == CLAIM_OPTIMAL ? variant.search.incumbent.npv : NAN;
    search_release(&variant.search);
    instance_free(instance);
    return ok;
}
