/* Resources with a capacity, and what the chosen modes demand of them. Project has no totals. */
#include "base/integer.h"
#include "formats/planner/compose/composition.h"
#include "formats/planner/mspdi/codes.h"
#include "model/ledger/ledger.h"

/* The first and the last day that Project knows, which stand for "always". */
static const CivilDate always[] = {{1984, 1, 1}, {2049, 12, 31}};

static void write_periods(Composition *composition, const Resource *resource) {
    const Terms *terms = &composition->instance->terms;
    Markup *markup = &composition->markup;
    Date from = min_int(date_of_civil(always[0]), terms->start_date);
    markup_open(markup, "AvailabilityPeriods");
    for (int k = 0; k <= resource->change_count; k++) {
        bool is_last = k == resource->change_count;
        Date until = is_last ? date_of_civil(always[1]) + 1
                             : terms->start_date +
                                   terms_time_of(terms, resource->changes[k].from, DAY_BEGIN);
        if (from < until) {
            markup_open(markup, "AvailabilityPeriod");
            markup_instant(markup, "AvailableFrom", instant_at(from, 0));
            markup_instant(markup, "AvailableTo", instant_at(until, -MINUTE_SECONDS));
            markup_number(markup, "AvailableUnits",
                          k == 0 ? resource->limit : resource->changes[k - 1].capacity);
            markup_close(markup, "AvailabilityPeriod");
        }
        from = until;
    }
    markup_close(markup, "AvailabilityPeriods");
}

static void write_resource(Composition *composition, int number) {
    const Resources *resources = &composition->instance->resources;
    const Resource *resource = &resources->items[number];
    Markup *markup = &composition->markup;
    markup_open(markup, "Resource");
    markup_whole(markup, "UID", number + 1);
    markup_whole(markup, "ID", number + 1);
    markup_text(markup, "Name", resources->names.texts[number], LONGEST_NAME);
    markup_whole(markup, "Type", WORK_RESOURCE);
    markup_whole(markup, "IsNull", 0);
    markup_number(markup, "MaxUnits", resource->limit);
    if (resource->change_count > 0) {
        write_periods(composition, resource);
    }
    markup_close(markup, "Resource");
}

static void write_assignment(Composition *composition, int uid, int task, Demand demand,
                             int duration) {
    Markup *markup = &composition->markup;
    double hours = demand.amount * HOURS_A_DAY * duration;
    markup_open(markup, "Assignment");
    markup_whole(markup, "UID", uid);
    markup_whole(markup, "TaskUID", composition->uids[task]);
    markup_whole(markup, "ResourceUID", demand.resource + 1);
    markup_instant(markup, "Finish", composition->spans[task].finish);
    markup_duration(markup, "RemainingWork", hours);
    markup_instant(markup, "Start", composition->spans[task].start);
    markup_number(markup, "Units", demand.amount);
    markup_duration(markup, "Work", hours);
    markup_close(markup, "Assignment");
}

void compose_resources(Composition *composition) {
    const Instance *instance = composition->instance;
    const Resources *resources = &instance->resources;
    int uid = 0;
    markup_open(&composition->markup, "Resources");
    for (int number = 0; number < resources->names.count; number++) {
        if (resources->items[number].kind == RESOURCE_CAPACITY) {
            write_resource(composition, number);
        }
    }
    markup_close(&composition->markup, "Resources");
    markup_open(&composition->markup, "Assignments");
    for (int task = 0; task < instance->activity_count; task++) {
        Mode mode = activity_as_done(instance, &instance->activities[task], composition->schedule);
        for (int k = 0; k < mode.demands.count; k++) {
            if (resources->items[mode.demands.items[k].resource].kind == RESOURCE_CAPACITY) {
                write_assignment(composition, ++uid, task, mode.demands.items[k], mode.duration);
            }
        }
    }
    markup_close(&composition->markup, "Assignments");
}
