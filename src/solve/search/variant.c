#include "solve/search/variant.h"

#include "model/compile/prepare.h"
#include "solve/search/methods.h"

bool variant_copy_instance(Variant *variant, const Instance *instance, Error *error) {
    variant->instance = instance_copy(instance, error);
    if (variant->instance != NULL) {
        variant->instance->given = instance->terms;
    }
    return variant->instance != NULL;
}

bool variant_open_deadline(Variant *variant, const Instance *instance, Error *error) {
    return instance->terms.deadline == instance->horizon ||
           (variant_copy_instance(variant, instance, error) &&
            terms_set(&variant->instance->given, TERM_DEADLINE, instance->horizon, error) &&
            instance_prepare(variant->instance, error));
}

bool variant_start(Variant *variant, const Search *real, Goal goal, Method method, double effort) {
    const Instance *instance = variant->instance != NULL ? variant->instance : real->instance;
    SolveSettings settings = *real->settings;
    settings.method = (int)method;
    settings.effort *= effort;
    settings.runs = 0;
    variant->settings = method_settings(&settings, instance);
    return search_start(&variant->search, instance, goal, &variant->settings, real->executor,
                        real->stop);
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

bool variant_solve(Variant *variant, Search *real, double time_share) {
    Search *own = &variant->search;
    Stop *stop = real->stop;
    double wall_limit = stop->wall_limit;
    bool was_aside = stop->aside;
    stop->wall_limit = stop_share_of_time(stop, time_share);
    stop->aside = true;
    TraceFocus focus = trace_focus(stop->trace, variant->focus);
    bool ok = (!search_has_schedule(real) || search_offer(own, real->incumbent.times)) &&
              method_anneal(own) && method_prove(own);
    trace_focus(stop->trace, focus);
    stop->aside = was_aside;
    stop->wall_limit = wall_limit;
    real->variants_work += search_work(own);
    real->borrowed_seconds += own->borrowed_seconds;
    variant->ruling = CLAIM_FEASIBLE;
    variant->bound = NAN;
    return ok && (!search_has_schedule(own) || review(variant));
}

void variant_release(Variant *variant) {
    search_release(&variant->search);
    instance_free(variant->instance);
}

Method variant_method(const Search *real) {
    return method_proves(real->settings) ? METHOD_AUTO : METHOD_ANNEAL;
}
