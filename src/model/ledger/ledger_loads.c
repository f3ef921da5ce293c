/* The ledger's check of what a schedule demands of the resources, period by period. */
#include "model/ledger/ledger.h"

#include "model/capacity.h"
#include "model/site.h"

#include <math.h>
#include <stdlib.h>

enum { MOST_TASKS_SHOWN = 12, MOST_OVERLOADS_SHOWN = 3, AT_ANY_TIME = -1 };

static double demand_of(const Instance *instance, const Activity *task, const int *schedule,
                        int resource) {
    Mode mode = activity_as_done(instance, task, schedule);
    return demands_of(&mode.demands, resource);
}

double ledger_load(const Instance *instance, const int *schedule, int resource, double *load,
                   int count) {
    bool is_total = instance->resources.items[resource].kind == RESOURCE_TOTAL;
    double highest = 0;
    for (int time = 0; time < count; time++) {
        load[time] = 0;
    }
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        double demand = demand_of(instance, task, schedule, resource);
        highest += is_total ? demand : 0;
        int finish = is_total || demand == 0 ? 0 : activity_finish(instance, task, schedule);
        for (int time = activity_start(task, schedule); time < finish; time++) {
            load[time] +=
                site_works(instance, site_task_calendar(instance, task), time) ? demand : 0;
            highest = fmax(highest, load[time]);
        }
    }
    return highest;
}

static bool works_at(const Instance *instance, const Activity *task, const int *schedule,
                     int time) {
    return time >= activity_start(task, schedule) &&
           time < activity_finish(instance, task, schedule) &&
           site_works(instance, site_task_calendar(instance, task), time);
}

static void name_tasks(const Instance *instance, const int *schedule, int resource, int time,
                       Error *why) {
    int count = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        double demand = demand_of(instance, task, schedule, resource);
        if (demand > 0 && (time == AT_ANY_TIME || works_at(instance, task, schedule, time)) &&
            count++ < MOST_TASKS_SHOWN) {
            error_append(why, "%s %.30s (%.10g)", count > 1 ? "," : ", by", task->id, demand);
        }
    }
    if (count > MOST_TASKS_SHOWN) {
        error_append(why, " and %d more", count - MOST_TASKS_SHOWN);
    }
}

typedef struct {
    int time;    /* the first, or AT_ANY_TIME for a total */
    int periods; /* 0 where there is none */
    double load;
    double limit;
} Overload;

static Overload find_overload(const Instance *instance, const int *schedule, int resource,
                              double *load, double *capacity) {
    const Resource *given = &instance->resources.items[resource];
    int count = instance->terms.deadline;
    double highest = ledger_load(instance, schedule, resource, load, count);
    if (given->kind != RESOURCE_CAPACITY) {
        return (Overload){AT_ANY_TIME, highest > resource_ceiling(given->limit), highest,
                          given->limit};
    }
    Overload overload = {0};
    capacity_by_period(instance, resource, capacity, count);
    for (int time = count - 1; time >= 0; time--) {
        if (load[time] > resource_ceiling(capacity[time])) {
            overload = (Overload){time, overload.periods + 1, load[time], capacity[time]};
        }
    }
    return overload;
}

static void describe(const Instance *instance, const int *schedule, int resource, Overload overload,
                     Error *why) {
    const Terms *terms = &instance->terms;
    const char *id = instance->resources.names.texts[resource];
    char text[DATE_TEXT_SIZE];
    if (overload.time == AT_ANY_TIME) {
        error_append(why, "resource %.40s has a total of %.10g, but %.10g is used", id,
                     overload.limit, overload.load);
    } else {
        error_append(why, "resource %.40s has a capacity of %.10g %s %s, but %.10g is demanded", id,
                     overload.limit, terms_has(terms, TERM_START_DATE) ? "on" : "in period",
                     terms_time_text(terms, overload.time, DAY_BEGIN, text), overload.load);
    }
    name_tasks(instance, schedule, resource, overload.time, why);
    if (overload.periods > 1) {
        error_append(why, ", and it is overloaded in %d later period%s", overload.periods - 1,
                     overload.periods > 2 ? "s" : "");
    }
}

static void describe_all(const Instance *instance, const int *schedule, double *load,
                         double *capacity, Error *why) {
    int count = 0;
    error_set(why, MAXNPV_ERROR_INPUT, "%s", "");
    for (int resource = 0; resource < instance->resources.names.count; resource++) {
        Overload overload = find_overload(instance, schedule, resource, load, capacity);
        if (overload.periods > 0 && count++ < MOST_OVERLOADS_SHOWN) {
            error_append(why, "%s", count > 1 ? "; " : "");
            describe(instance, schedule, resource, overload, why);
        }
    }
    if (count > MOST_OVERLOADS_SHOWN) {
        error_append(why, "; and %d more resources", count - MOST_OVERLOADS_SHOWN);
    }
}

bool ledger_check_loads(const Instance *instance, const int *schedule, bool *fits, Error *why) {
    *fits = true;
    if (!instance_has_resources(instance)) {
        return true;
    }
    size_t periods = (size_t)instance->terms.deadline + 1;
    double *load = malloc(2 * periods * sizeof *load);
    if (load == NULL) {
        return false;
    }
    for (int resource = 0; *fits && resource < instance->resources.names.count; resource++) {
        *fits = find_overload(instance, schedule, resource, load, load + periods).periods == 0;
    }
    if (!*fits && why != NULL) {
        describe_all(instance, schedule, load, load + periods, why);
    }
    free(load);
    return true;
}
