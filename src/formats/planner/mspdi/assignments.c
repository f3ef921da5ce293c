/* Resources: how they shape the tasks that they are assigned to, and their limits. */
#include "formats/planner/mspdi/codes.h"
#include "formats/planner/mspdi/mspdi.h"

#include <string.h>

/* What the assignments of one task have shown. */
typedef struct {
    const Shifts *calendar; /* of its last resource */
    bool is_uneven;         /* its Duration need not be the length of its span */
} Shape;

typedef struct {
    Mspdi *mspdi;
    Shape *shapes;    /* by item */
    const char **ids; /* by resource; NULL until it is demanded */
} Assigning;

/* Outside its periods a resource is not available. */
static bool read_period(Mspdi *mspdi, const char *id, const Element *period, bool ends,
                        Error *error) {
    Span span = {NO_INSTANT, NO_INSTANT};
    double units = 1;
    if (!mspdi_instant(mspdi, period, "AvailableFrom", &span.start, error) ||
        !mspdi_instant(mspdi, period, "AvailableTo", &span.finish, error) ||
        !mspdi_number(mspdi, period, "AvailableUnits", &units, error)) {
        return false;
    }
    if (!ends) {
        return programme_set_limit(mspdi->programme, id, span.start, units, period->line, error);
    }
    /* Project writes its own last year for "no end". */
    bool is_endless =
        span.finish == NO_INSTANT || date_to_civil(instant_date(span.finish)).year % 100 == 49;
    return is_endless || programme_set_limit(mspdi->programme, id, span.finish + DAY_SECONDS, 0,
                                             period->line, error);
}

/* Ends come first, so that a period which begins as another ends holds. */
static bool read_limits(Mspdi *mspdi, const char *id, const Element *resource, Error *error) {
    const Element *first = element_listed(resource, "AvailabilityPeriods", "AvailabilityPeriod");
    double units = 1;
    bool ok = mspdi_number(mspdi, resource, "MaxUnits", &units, error) &&
              programme_set_limit(mspdi->programme, id, NO_INSTANT, first == NULL ? units : 0,
                                  resource->line, error);
    for (int round = 0; round < 2; round++) {
        for (const Element *period = first; ok && period != NULL;
             period = element_next(period, "AvailabilityPeriod")) {
            ok = read_period(mspdi, id, period, round == 0, error);
        }
    }
    return ok;
}

static bool add_demand(Assigning *assigning, const Element *assignment, Item *item, int number,
                       Error *error) {
    Mspdi *mspdi = assigning->mspdi;
    Programme *programme = mspdi->programme;
    const Element *resource = mspdi->resources.elements[number];
    double units = 1;
    if (!mspdi_number(mspdi, assignment, "Units", &units, error)) {
        return false;
    }
    programme->has_limits |= units > 0;
    if (!programme->keeps_resources || units == 0) {
        return true;
    }
    if (item->kind != ITEM_TASK) {
        doubts_add(&programme->doubts, DOUBT_IDLE_DEMAND, item->id, assignment->line);
        return true;
    }
    const char **id = &assigning->ids[number];
    bool is_new = *id == NULL;
    *id = is_new ? programme_resource_id(programme, element_text(resource, "Name"),
                                         element_text(resource, "UID"))
                 : *id;
    return (!is_new || read_limits(mspdi, *id, resource, error)) &&
           programme_add_demand(programme, item, *id, units, assignment->line, error);
}

static bool is_crew(const Mspdi *mspdi, const Element *resource, bool *crew, Error *error) {
    enum { LAST_TYPE = 2 };
    int type = WORK_RESOURCE;
    bool ok = mspdi_whole(mspdi, resource, "Type", LAST_TYPE, &type, error);
    *crew = type == WORK_RESOURCE && !mspdi_is_on(resource, "IsCostResource") &&
            strcmp(element_text(resource, "UID"), "0") != 0;
    return ok;
}

static bool read_assignment(Assigning *assigning, const Element *assignment, Error *error) {
    Mspdi *mspdi = assigning->mspdi;
    Item *item = mspdi_item_of(mspdi, assignment, "TaskUID");
    int number = mspdi_find(&mspdi->resources, assignment, "ResourceUID");
    if (item == NULL || item->progress == FINISHED) {
        return true;
    }
    Shape *shape = &assigning->shapes[item - mspdi->programme->items];
    shape->is_uneven |=
        mspdi_has(assignment, "WorkContour") && !mspdi_is_off(assignment, "WorkContour");
    bool crew = false;
    if (number >= 0 && !is_crew(mspdi, mspdi->resources.elements[number], &crew, error)) {
        return false;
    }
    if (!crew) {
        return true;
    }
    const Shifts *calendar = mspdi_calendar_of(mspdi, mspdi->resources.elements[number], error);
    shape->is_uneven |= shape->calendar != NULL && shape->calendar != calendar;
    shape->calendar = calendar;
    return calendar != NULL && add_demand(assigning, assignment, item, number, error);
}

/* A task without a calendar of its own works when its resources do. Where more than one calendar or
 * a contour shapes it, only its stored span says how long it takes. */
static void take_shape(Mspdi *mspdi, Item *item, Shape shape) {
    const Element *task = mspdi_task_of(mspdi, item);
    Programme *programme = mspdi->programme;
    bool heeds_resources = shape.calendar != NULL && shape.calendar != item->calendar &&
                           item->calendar != programme->all_hours &&
                           !mspdi_is_on(task, "IgnoreResourceCalendar");
    bool has_own = mspdi_find(&mspdi->calendars, task, "CalendarUID") >= 0;
    if (heeds_resources && !has_own && !shape.is_uneven) {
        item->calendar = shape.calendar;
        return;
    }
    Seconds stored = shifts_between(item->calendar, item->stored.start, item->stored.finish);
    if ((heeds_resources || shape.is_uneven) && item->stored.start != NO_INSTANT && stored > 0 &&
        stored != item->duration && item_can_move(item)) {
        programme_doubt(programme, DOUBT_OTHER_SPAN, item);
        item->duration = stored;
    }
}

bool mspdi_read_assignments(Mspdi *mspdi, Error *error) {
    Programme *programme = mspdi->programme;
    Assigning assigning = {
        mspdi, ARENA_ARRAY(&programme->arena, Shape, programme->item_count),
        ARENA_ARRAY(&programme->arena, const char *, mspdi->resources.uids.count)};
    bool ok = !programme->arena.failed || FAIL_MEMORY(error);
    for (const Element *assignment = element_listed(mspdi->root, "Assignments", "Assignment");
         ok && assignment != NULL; assignment = element_next(assignment, "Assignment")) {
        ok = read_assignment(&assigning, assignment, error);
    }
    for (int k = 0; ok && k < programme->item_count; k++) {
        if (item_is_planned(&programme->items[k])) {
            take_shape(mspdi, &programme->items[k], assigning.shapes[k]);
        }
    }
    return ok;
}
