#include "generate/generate.h"

#include "generate/demands.h"
#include "generate/design.h"
#include "generate/events.h"
#include "generate/modes.h"
#include "generate/progen.h"
#include "generate/strength.h"

enum { NAME_SIZE = 48 };

/* A network with its money, which all settings share. */
typedef struct {
    const GenerateRequest *request;
    const Design *design;
    int size;
    int number; /* from 1, among those of its size */
    int slack;
    Instance *instance;
} Drawn;

/* Each part has its own stream, so that a new range for one leaves the others as they were. */
static Random stream_for(const Drawn *drawn, const char *part) {
    uint64_t subject = hash_word(hash_text(0, part), (uint64_t)drawn->size);
    return random_stream(drawn->request->seed, subject, (uint64_t)drawn->number);
}

static const char *id_of(int index, char text[NUMBER_TEXT_SIZE]) {
    snprintf(text, NUMBER_TEXT_SIZE, "%d", index + 1);
    return text;
}

static int draw_duration(const Drawn *drawn, Random *random) {
    Range range = drawn->request->options->duration;
    return random_between(random, (int)range.low, (int)range.high);
}

static bool add_tasks(const Drawn *drawn, const TaskGraph *graph, Error *error) {
    Random durations = stream_for(drawn, "durations");
    bool ok = true;
    for (int task = 0; ok && task < graph->size; task++) {
        char id[NUMBER_TEXT_SIZE];
        Activity activity = {.id = id_of(task, id), .duration = draw_duration(drawn, &durations)};
        ok = instance_add_task(drawn->instance, &activity, error);
        for (int k = 0; ok && k < graph->predecessors.counts[task]; k++) {
            Link link = {
                side_tasks(&graph->predecessors, task)[k], task, LINK_FS, 0, 0, NO_CALENDAR};
            ok = instance_add_link(drawn->instance, &link, error);
        }
    }
    return ok;
}

static bool add_arcs(const Drawn *drawn, const TaskGraph *graph, Arena *scratch, Error *error) {
    Random durations = stream_for(drawn, "durations");
    Arcs arcs;
    bool ok = events_from_tasks(&arcs, graph, scratch) || FAIL_MEMORY(error);
    for (int k = 0; ok && k < arcs.count; k++) {
        char id[NUMBER_TEXT_SIZE];
        char from[NUMBER_TEXT_SIZE];
        char to[NUMBER_TEXT_SIZE];
        Activity arc = {0};
        if (k < graph->size) {
            arc = (Activity){.id = id_of(k, id), .duration = draw_duration(drawn, &durations)};
        }
        ok = instance_add_arc(drawn->instance, id_of(arcs.arcs[k].from, from),
                              id_of(arcs.arcs[k].to, to), &arc, error);
    }
    return ok;
}

static bool draw_network(const Drawn *drawn, Error *error) {
    const GenerateRequest *request = drawn->request;
    ProgenRequest wanted = {drawn->size, &request->options->shape, request->callbacks};
    Random random = stream_for(drawn, "links");
    Arena scratch = {0};
    TaskGraph graph;
    bool ok = progen_draw(&graph, &wanted, &random, &scratch, error) &&
              (drawn->design->form == FORM_ARCS ? add_arcs(drawn, &graph, &scratch, error)
                                                : add_tasks(drawn, &graph, error));
    arena_release(&scratch);
    return ok;
}

/* Any valid terms, but for the start date of the first setting, which calendars need. */
static bool set_trial_terms(const Drawn *drawn, Error *error) {
    Terms *terms = &drawn->instance->given;
    if (!design_terms(drawn->design, 0, 0, 0, terms, error)) {
        return false;
    }
    *terms =
        (Terms){.given = terms->given & 1U << TERM_START_DATE, .start_date = terms->start_date};
    return terms_set(terms, TERM_SLACK, 0, error) && terms_set(terms, TERM_DISCOUNT_RATE, 0, error);
}

/* Once the tasks have their costs. */
static bool draw_resources(const Drawn *drawn, Error *error) {
    const GenerateOptions *options = drawn->request->options;
    const ResourceShape *shape = &options->resources;
    Random modes = stream_for(drawn, "modes");
    Random demands = stream_for(drawn, "demands");
    return modes_draw(drawn->instance, shape->modes, options->duration, &modes, error) &&
           (resource_shape_count(shape) == 0 ||
            (demands_draw(drawn->instance, shape, &demands, error) &&
             strength_set_limits(drawn->instance, shape->strength, error)));
}

/* Also prepares the instance, to learn its critical path and value. */
static bool draw_money(Drawn *drawn, Error *error) {
    const MoneyRanges *ranges = &drawn->request->options->money;
    const Levels *slacks = &drawn->design->slacks;
    const Overrides *overrides = drawn->request->overrides;
    Instance *instance = drawn->instance;
    Random amounts = stream_for(drawn, "amounts");
    Random payments = stream_for(drawn, "payments");
    Random slack = stream_for(drawn, "slack");
    drawn->slack = (int)slacks->items[random_below(&slack, slacks->count)].number;
    draw_amounts(instance, ranges, &amounts);
    return draw_payments(instance, ranges, &payments, error) && draw_resources(drawn, error) &&
           instance_override_lists(instance, overrides, error) && set_trial_terms(drawn, error) &&
           instance_prepare(instance, error);
}

/* Finds invalid terms before the first of the network's instances goes out. */
static bool check_settings(const Drawn *drawn, Error *error) {
    const Instance *instance = drawn->instance;
    bool ok = true;
    for (int setting = 0; ok && setting < drawn->design->setting_count; setting++) {
        Terms given;
        Terms resolved;
        ok =
            design_terms(drawn->design, setting, drawn->slack, instance->critical_path, &given,
                         error) &&
            terms_resolve(&given, instance->critical_path, instance->total_value, &resolved, error);
    }
    return ok;
}

static bool label(Instance *instance, const Design *design, int setting, Error *error) {
    for (int k = 0; k < design->factor_count; k++) {
        const Variation *factor = &design->factors[k];
        const Level *level = &factor->levels.items[design_level(design, setting, k)];
        if (!instance_add_factor(instance, factor->name, level->text, error)) {
            return false;
        }
    }
    if (design->factor_count > 0) {
        char name[NAME_SIZE];
        snprintf(name, sizeof name, "%s-%d", instance->name, setting + 1);
        instance->name = arena_copy_text(&instance->texts, name);
    }
    return instance->name != NULL || FAIL_MEMORY(error);
}

/* There is no input here: only the options can be at fault. Returns false. */
static bool blame_options(Error *error) {
    error->code = error->code == MAXNPV_ERROR_INPUT ? MAXNPV_ERROR_USAGE : error->code;
    return false;
}

static bool set_terms(const Drawn *drawn, int setting, Instance *instance, Error *error) {
    if (!design_terms(drawn->design, setting, drawn->slack, drawn->instance->critical_path,
                      &instance->given, error)) {
        return false;
    }
    if (drawn->design->is_open) {
        instance->given.given &= ~(1U << TERM_SLACK);
    }
    return instance_prepare(instance, error) || blame_options(error);
}

static bool send_setting(const Drawn *drawn, int setting, Error *error) {
    const GenerateRequest *request = drawn->request;
    if (callbacks_cancelled(request->callbacks)) {
        return FAIL(error, MAXNPV_INTERRUPTED, "interrupted");
    }
    Instance *instance = instance_copy(drawn->instance, error);
    bool ok = instance != NULL && label(instance, drawn->design, setting, error) &&
              set_terms(drawn, setting, instance, error);
    if (ok) {
        error->code = request->receive(request->context, instance, error);
        ok = error->code == MAXNPV_OK;
    }
    instance_free(instance);
    return ok;
}

static bool send_network(Drawn *drawn, Error *error) {
    char name[NAME_SIZE];
    snprintf(name, sizeof name, "n%d-%d", drawn->size, drawn->number);
    drawn->instance = instance_new(name, (Place){0}, error);
    bool ok = drawn->instance != NULL && draw_network(drawn, error) && draw_money(drawn, error) &&
              check_settings(drawn, error);
    ok = ok || blame_options(error);
    for (int setting = 0; ok && setting < drawn->design->setting_count; setting++) {
        ok = send_setting(drawn, setting, error);
    }
    instance_free(drawn->instance);
    return ok;
}

bool generate_instances(const GenerateRequest *request, Error *error) {
    Design design;
    bool ok = design_init(&design, request->options, &request->overrides->terms, error);
    uint64_t settings = (uint64_t)design.setting_count;
    uint64_t total = (uint64_t)design.sizes.count * (uint64_t)design.count * settings;
    uint64_t done = 0;
    for (int k = 0; ok && k < design.sizes.count; k++) {
        for (int number = 1; ok && number <= design.count; number++) {
            Drawn drawn = {request, &design, (int)design.sizes.items[k].number, number, 0, NULL};
            ok = send_network(&drawn, error);
            done += ok ? settings : 0;
            callbacks_progress(request->callbacks, done, total);
        }
    }
    design_release(&design);
    return ok;
}
