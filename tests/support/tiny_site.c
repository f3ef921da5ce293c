/* Lays the terms of a site over a tiny instance. */
#include "model/capacity.h"
#include "model/compile/prepare.h"
#include "model/site.h"
#include "support/suite.h"
#include "support/tiny.h"

#include <math.h>

/* Enumeration grows with this to the power of the tasks. */
enum { MOST_DAYS = 22, CALENDAR_COUNT = 3, NEAR = 12 };

typedef struct {
    Instance *instance;
    Random random;
} Site;

static bool one_in(Site *site, int count) {
    return random_below(&site->random, count) == 0;
}

static void set_term(Site *site, TermId term, const char *text) {
    Error error;
    ASSERT_OK(terms_parse(&site->instance->given, term, text, &error));
}

static void set_number(Site *site, TermId term, double number) {
    Error error;
    ASSERT_OK(terms_set(&site->instance->given, term, number, &error));
}

static bool is_dated(const Site *site) {
    return terms_has(&site->instance->given, TERM_START_DATE);
}

static const char *draw_date(Site *site, char text[DATE_TEXT_SIZE]) {
    return date_to_text(site->instance->given.start_date + random_between(&site->random, -1, NEAR),
                        text);
}

static Moment draw_moment(Site *site, int first, int last) {
    int time = random_between(&site->random, first, last);
    return is_dated(site) && one_in(site, 2) ? site->instance->given.start_date + time : time;
}

static void draw_calendars(Site *site) {
    static const char *const weeks[] = {"mon-fri", "mon-sat", "thu-sun", "mon,wed,fri,sat",
                                        "mon-sun"};
    static const char *const names[CALENDAR_COUNT] = {"a", "b", "c"};
    Instance *instance = site->instance;
    Random *random = &site->random;
    char text[DATE_TEXT_SIZE];
    Error error;
    for (int k = 0; k < CALENDAR_COUNT; k++) {
        Calendar *calendar = site_define_calendar(instance, names[k], &error);
        ASSERT_OK(calendar != NULL);
        calendar->weekdays = 0;
        ASSERT_OK(calendar_add(calendar, CALENDAR_WEEKDAYS,
                               weeks[random_below(random, COUNT_OF(weeks))], &error));
        for (CalendarPart part = CALENDAR_HOLIDAYS; part <= CALENDAR_WORKDAYS; part++) {
            ASSERT_OK(one_in(site, 2) ||
                      calendar_add(calendar, part, draw_date(site, text), &error));
        }
    }
    instance->calendar = random_below(random, CALENDAR_COUNT + 1);
    for (int k = 0; k < instance->activity_count; k++) {
        instance->activities[k].calendar =
            one_in(site, 2) ? random_between(random, 1, CALENDAR_COUNT) : NO_CALENDAR;
    }
    for (int k = 0; k < instance->link_count; k++) {
        instance->links[k].calendar =
            one_in(site, 3) ? random_between(random, 1, CALENDAR_COUNT) : NO_CALENDAR;
    }
}

static void draw_constraints(Site *site) {
    for (int k = 0; k < site->instance->activity_count; k++) {
        for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
            bool is_upper = kind == START_BY || kind == FINISH_BY;
            Moment moment = is_upper ? draw_moment(site, 2, NEAR) : draw_moment(site, 0, NEAR / 2);
            site->instance->activities[k].constraints[kind] = (Constraint){one_in(site, 8), moment};
        }
    }
}

static void draw_dates(Site *site) {
    char text[DATE_TEXT_SIZE];
    Date february = date_of_civil((CivilDate){2028, 2, 18});
    set_term(site, TERM_START_DATE, date_to_text(february + random_below(&site->random, 14), text));
    if (!one_in(site, 6)) {
        draw_calendars(site);
    }
    if (one_in(site, 3)) {
        set_number(site, TERM_PAYMENT_DAY, ONE_OF(&site->random, 1, 3, 25, 29, 31));
    }
}

static void draw_money(Site *site) {
    Instance *instance = site->instance;
    char text[DATE_TEXT_SIZE];
    Error error;
    if (one_in(site, 2)) {
        set_number(site, TERM_OVERHEAD,
                   fmin(instance_money_scale(instance), MOST_MONEY) *
                       ONE_OF(&site->random, 0.003, 0.03, 0.2));
    }
    for (int count = one_in(site, 3) ? 3 : 0; count > 0; count--) {
        ASSERT_OK(site_add_payment_dates(&instance->payment_dates,
                                         moment_to_text(draw_moment(site, 0, NEAR), text), &error));
    }
    if (instance->form == FORM_TASKS && one_in(site, 2)) {
        set_term(site, TERM_ACCRUAL, "even");
    }
}

static void draw_demands(Site *site, int task, double unit) {
    const Resources *resources = &site->instance->resources;
    Error error;
    for (int number = 0; number < resources->names.count; number++) {
        double amount = unit * ONE_OF(&site->random, 0, 1, 1, 2, 2, 3);
        ASSERT_OK(instance_set_demand(site->instance, task, resources->names.texts[number], amount,
                                      &error));
    }
}

static void draw_resources(Site *site, double unit) {
    static const char *const ids[] = {"crew", "crane", "overtime"};
    Resources *resources = &site->instance->resources;
    Random *random = &site->random;
    Error error;
    for (int k = 0; k < 2 && (k == 0 || one_in(site, 2)); k++) {
        Resource *crew = resources_define(resources, ids[k], RESOURCE_CAPACITY,
                                          unit * ONE_OF(random, 2, 3, 3, 4, 5), &error);
        ASSERT_OK(crew != NULL);
        for (int from = 0; from < NEAR && one_in(site, 3); from += 4) {
            CapacityChange change = {draw_moment(site, from, from + 3),
                                     unit * ONE_OF(random, 0, 2, 3, 4, 6)};
            ASSERT_OK(resource_add_change(crew, change, &error));
        }
    }
    if (one_in(site, 3)) {
        double total = unit * random_between(random, 1, 2) * site->instance->activity_count;
        ASSERT_OK(resources_define(resources, ids[2], RESOURCE_TOTAL, total, &error) != NULL);
    }
}

static void draw_crews(Site *site) {
    Instance *instance = site->instance;
    Random *random = &site->random;
    double unit = ONE_OF(random, 1, 1, 1, 0.1, 1. / 3, 1000, 1e12);
    bool has_modes = one_in(site, 2);
    Error error;
    if (!has_modes || !one_in(site, 4)) {
        draw_resources(site, unit);
    }
    for (int task = 0; task < instance->activity_count; task++) {
        double cost = fmin(instance->activities[task].cost, MOST_MONEY / 2);
        int modes = has_modes ? (int)ONE_OF(random, 0, 0, 2, 2, 3, 1) : 0;
        draw_demands(site, task, unit);
        for (int k = 0; k < modes; k++) {
            ASSERT_OK(instance_add_mode(instance, task, random_below(random, 4),
                                        cost * ONE_OF(random, 0.7, 1, 1.05, 1.5), &error));
            draw_demands(site, task, unit);
        }
    }
    if (instance_has_resources(instance) && one_in(site, 5)) {
        instance->given.given &= ~(1U << TERM_SLACK);
    } else {
        set_number(site, TERM_SLACK, instance->given.slack + random_below(random, 4));
    }
}

static Instance *draw_site(uint64_t seed, int most_points, bool crews, bool wild) {
    Site site = {(wild ? tiny_wild_instance : tiny_instance)(seed, most_points),
                 random_stream(seed, 3, 0)};
    Instance *instance = site.instance;
    if (instance->form == FORM_TASKS && one_in(&site, 3) == crews) {
        draw_dates(&site);
    }
    if (instance->form == FORM_TASKS && one_in(&site, 2)) {
        draw_constraints(&site);
    }
    draw_money(&site);
    if (wild && one_in(&site, 3)) {
        set_number(&site, TERM_OVERHEAD, ONE_OF(&site.random, 1e-320, 1e-6, 1e6, 1e12, MOST_MONEY));
    }
    if (instance->form == FORM_TASKS && crews) {
        draw_crews(&site);
    }
    return instance;
}

/* Days off and modes can close a cycle for good, and such a draw is made anew. Arcs have little
 * that is new, so most of them are too. */
static Instance *draw_valid_site(uint64_t seed, int most_points, bool crews, bool wild) {
    for (uint64_t draw = seed << 8;; draw++) {
        Instance *instance = draw_site(draw, most_points, crews, wild);
        Error error;
        bool is_wanted = instance->form == FORM_TASKS || (!crews && draw % 4 == 1);
        if (is_wanted && !instance_prepare(instance, &error)) {
            ASSERT_CONTAINS(error.message, "cycle");
        } else if (is_wanted && (instance->terms.deadline <= MOST_DAYS || most_points > 6)) {
            return instance;
        }
        instance_free(instance);
    }
}

Instance *tiny_site_instance(uint64_t seed, int most_points, bool crews) {
    return draw_valid_site(seed, most_points, crews, false);
}

Instance *tiny_wild_site_instance(uint64_t seed, int most_points, bool crews) {
    return draw_valid_site(seed, most_points, crews, true);
}
