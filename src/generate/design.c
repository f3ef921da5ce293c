#include "generate/design.h"

#include "generate/demands.h"
#include "generate/modes.h"
#include "generate/progen.h"

enum { MOST_SETTINGS = 10000000 };

static const char *const paper_factors[] = {
    "advance=0,0.1,0.2",
    "progress=0.7,0.8,0.9",
    "discount_rate=0.006,0.01,0.014",
    "financing_rate=0.02,0.06,0.1",
    "retention=0.06,0.1,0.14",
    "retention_period_multiple=1,1.5,2",
};

static const double middle_multiple = 1.5;

/* `deadline` and `slack` are two ways to give one term. */
static bool same_term(TermId first, TermId second) {
    return first == second || (first <= TERM_SLACK && second <= TERM_SLACK);
}

static bool is_fixed(const Terms *given, TermId term) {
    return term <= TERM_SLACK ? terms_has(given, TERM_DEADLINE) || terms_has(given, TERM_SLACK)
                              : terms_has(given, term);
}

static bool is_varied(const Design *design, TermId term) {
    for (int k = 0; k < design->factor_count; k++) {
        if (same_term(design->factors[k].term, term)) {
            return true;
        }
    }
    return false;
}

static bool add_factor(Design *design, const Variation *factor, Error *error) {
    if (factor->levels.count > MOST_SETTINGS / design->setting_count) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "the design has more than the limit of %d settings",
                    MOST_SETTINGS);
    }
    design->setting_count *= factor->levels.count;
    design->factors[design->factor_count++] = *factor;
    return true;
}

static bool add_own_factors(Design *design, const TextList *texts, const Terms *given,
                            Error *error) {
    for (size_t k = 0; k < texts->count; k++) {
        Variation factor;
        if (!variation_parse(&factor, texts->items[k], &design->arena, error)) {
            return false;
        }
        if (is_fixed(given, factor.term) || is_varied(design, factor.term)) {
            return FAIL(error, MAXNPV_ERROR_USAGE, "the factor %s is already set by %s",
                        factor.name, is_fixed(given, factor.term) ? "an option" : "another factor");
        }
        if (!add_factor(design, &factor, error)) {
            return false;
        }
    }
    return true;
}

/* Those that the options neither fix nor vary become factors, or stay at their middle level. */
static bool add_paper_factors(Design *design, bool vary, const Terms *given, Error *error) {
    for (size_t k = 0; k < COUNT_OF(paper_factors); k++) {
        Variation factor;
        bool ok = variation_parse(&factor, paper_factors[k], &design->arena, error);
        if (ok && vary && !is_fixed(given, factor.term) && !is_varied(design, factor.term)) {
            ok = add_factor(design, &factor, error);
        } else if (ok && !factor.in_deadlines) {
            ok = variation_apply(&factor, 1, 0, &design->fixed, error);
        }
        if (!ok) {
            return false;
        }
    }
    terms_overlay(&design->fixed, given);
    return true;
}

static bool parse_wholes(Levels *levels, const char *name, Range range, const char *text,
                         Arena *arena, Error *error) {
    Param param = {.name = name, .kind = PARAM_WHOLE, .least = range.low, .most = range.high};
    bool ok = levels_parse(levels, &param, text, arena, error);
    for (int k = 0; ok && k < levels->count; k++) {
        int whole = 0;
        ok = param_set_number(&param, &whole, levels->items[k].number, error);
    }
    return ok;
}

static bool choose_form(Design *design, const GenerateOptions *options, Error *error) {
    bool needs_tasks =
        resource_shape_count(&options->resources) > 0 || options->resources.modes > 1;
    bool prefers_arcs = options->design == DESIGN_PAPER && !needs_tasks;
    bool arcs = options->form == GENERATE_ARCS || (options->form == GENERATE_AUTO && prefers_arcs);
    design->form = arcs ? FORM_ARCS : FORM_TASKS;
    return !(arcs && needs_tasks) || FAIL(error, MAXNPV_ERROR_USAGE,
                                          "resources and modes are for tasks, not for --form arcs");
}

static bool choose_networks(Design *design, const GenerateOptions *options, Error *error) {
    bool paper = options->design == DESIGN_PAPER;
    const char *sizes = paper ? "10,20,30,40" : "30";
    const char *slacks = paper ? "5,10,15" : "10";
    int count = paper ? 10 : 1;
    design->count = options->count > 0 ? options->count : count;
    bool ok = parse_wholes(&design->sizes, "size", (Range){2, MOST_GENERATED_TASKS},
                           options->size != NULL ? options->size : sizes, &design->arena, error) &&
              parse_wholes(&design->slacks, "slack_range", (Range){0, MOST_PERIODS},
                           options->slack != NULL ? options->slack : slacks, &design->arena, error);
    for (int k = 0; ok && k < design->sizes.count; k++) {
        int size = (int)design->sizes.items[k].number;
        ok = progen_check(size, &options->shape, error) &&
             demands_check(size, &options->resources, error);
    }
    return ok;
}

bool design_init(Design *design, const GenerateOptions *options, const Terms *given, Error *error) {
    *design = (Design){.setting_count = 1};
    if (!generate_options_check(options, error) || !choose_form(design, options, error) ||
        !modes_check(options->resources.modes, options->duration, error) ||
        !choose_networks(design, options, error) ||
        !add_own_factors(design, &options->factor, given, error) ||
        !add_paper_factors(design, options->design == DESIGN_PAPER, given, error)) {
        return false;
    }
    bool has_deadline = is_fixed(given, TERM_SLACK) || is_varied(design, TERM_SLACK);
    design->is_open =
        resource_shape_count(&options->resources) > 0 && options->slack == NULL && !has_deadline;
    if (options->slack != NULL && has_deadline) {
        return FAIL(error, MAXNPV_ERROR_USAGE, "give slack_range, or slack or deadline, not both");
    }
    return true;
}

void design_release(Design *design) {
    arena_release(&design->arena);
}

int design_level(const Design *design, int setting, int factor) {
    for (int k = design->factor_count - 1; k > factor; k--) {
        setting /= design->factors[k].levels.count;
    }
    return setting % design->factors[factor].levels.count;
}

static bool apply_factors(const Design *design, int setting, bool in_deadlines, int critical_path,
                          Terms *terms, Error *error) {
    bool ok = true;
    for (int k = 0; ok && k < design->factor_count; k++) {
        const Variation *factor = &design->factors[k];
        if (factor->in_deadlines == in_deadlines) {
            ok = variation_apply(factor, design_level(design, setting, k), critical_path, terms,
                                 error);
        }
    }
    return ok;
}

bool design_terms(const Design *design, int setting, int slack, int critical_path, Terms *terms,
                  Error *error) {
    *terms = (Terms){0};
    if (!terms_set(terms, TERM_SLACK, slack, error)) {
        return false;
    }
    terms_overlay(terms, &design->fixed);
    /* Multiples of the deadline come last, because another factor may set it. */
    if (!apply_factors(design, setting, false, critical_path, terms, error) ||
        !apply_factors(design, setting, true, critical_path, terms, error)) {
        return false;
    }
    return terms_has(terms, TERM_RETENTION_PERIOD) ||
           terms_set(terms, TERM_RETENTION_PERIOD,
                     middle_multiple * terms_deadline(terms, critical_path), error);
}
