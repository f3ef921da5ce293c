#include "solve/variants.h"

#include "model/prepare.h"
#include "solve/methods.h"

typedef struct {
    Instance *instance;
    SolveSettings settings;
    Search search;
} Variant;

/* The variant has the same nodes as the instance, so their schedules are interchangeable.
 * Release it also on failure. */
static bool solve_variant(Variant *variant, Search *search, const Terms *terms, Method method,
                          Error *error) {
    *variant = (Variant){instance_copy(search->instance, error), .settings = *search->settings};
    if (variant->instance == NULL) {
        return false;
    }
    variant->instance->given = *terms;
    if (!instance_prepare(variant->instance, error)) {
        return false;
    }
    variant->settings.method = (int)method;
    variant->settings.runs = 0;
    variant->settings = method_settings(&variant->settings, variant->instance);
    Search *own = &variant->search;
    bool ok =
        search_start(own, variant->instance, &variant->settings, search->executor, search->stop) &&
        (!isfinite(search->incumbent.npv) || search_offer(own, search->incumbent.times)) &&
        method_anneal(own) && method_prove(own);
    search->borrowed_seconds += own->borrowed_seconds;
    return ok || FAIL_MEMORY(error);
}

static void release_variant(Variant *variant) {
    search_release(&variant->search);
    instance_free(variant->instance);
}

/* Without discounting, and under `raised`, NPV = price - costs + incentive - rate * peak debt. So
 * a bound on that NPV is one on the peak debt, with the incentive at its lowest. */
static double least_peak_debt(const Variant *variant) {
    const Terms *terms = &variant->instance->terms;
    double incentive = terms_incentive(terms, terms->deadline);
    double bound = fmax(variant->search.bound, variant->search.incumbent.npv);
    return (terms->price - variant->instance->total_cost + incentive - bound) /
           terms->financing_rate;
}

bool variant_lowest_debt(Search *search, Error *error) {
    Terms terms = search->instance->terms;
    terms.given &= ~(1U << TERM_CREDIT_LIMIT);
    terms.discount_rate = 0;
    terms.financing = FINANCING_RAISED;
    terms.financing_rate = term_table.rows[TERM_FINANCING_RATE].most;
    bool proves = method_proves(search->settings);
    Variant variant;
    bool ok =
        solve_variant(&variant, search, &terms, proves ? METHOD_AUTO : METHOD_ANNEAL, error) &&
        (search_offer(search, variant.search.incumbent.times) || FAIL_MEMORY(error));
    if (ok && proves && !isfinite(search->incumbent.npv)) {
        double rounding = 1e-9 * search->cash.turnover;
        search->proven = least_peak_debt(&variant) > search->cash.debt_ceiling + rounding;
    }
    release_variant(&variant);
    return ok;
}

bool variant_without_financing(Search *search, double *optimum, Error *error) {
    Terms terms = search->instance->terms;
    terms.financing_rate = 0;
    Method method = search->settings->method == METHOD_EXACT ? METHOD_EXACT : METHOD_AUTO;
    Variant variant;
    bool ok = solve_variant(&variant, search, &terms, method, error);
    *optimum = ok && variant.search.proven ? variant.search.incumbent.npv : NAN;
    release_variant(&variant);
    return ok;
}
