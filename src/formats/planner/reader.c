#include "formats/planner/reader.h"

#include "base/integer.h"
#include "formats/input/values.h"
#include "formats/planner/lowering.h"

#include <math.h>

static bool has_progress(const Programme *programme) {
    for (int k = 0; k < programme->item_count; k++) {
        if (programme->items[k].kind == ITEM_TASK && programme->items[k].progress != UNSTARTED) {
            return true;
        }
    }
    return false;
}

/* Times with no work between them are alike. */
static bool is_other_day(const Shifts *calendar, Instant stored, Instant found) {
    return stored != NO_INSTANT && instant_date(stored) != instant_date(found) &&
           shifts_between(calendar, stored, found) != 0;
}

static void doubt_dates(Programme *programme, const Item *item, Span span) {
    if (item->progress == UNSTARTED &&
        (is_other_day(item->calendar, item->stored.start, span.start) ||
         is_other_day(item->calendar, item->stored.finish, span.finish))) {
        programme_doubt(programme, DOUBT_STALE, item);
    }
    if (span.start < programme->data_date &&
        is_other_day(item->calendar, programme->data_date, span.start)) {
        programme_doubt(programme, DOUBT_BEFORE_STATUS_DATE, item);
    }
}

/* The file is judged by its own dates. A start date among the terms can then only hold it back. */
static bool run_passes(Lowering *lowering, const Terms *terms, Error *error) {
    Programme *programme = lowering->programme;
    Pass *pass = &lowering->pass;
    if (!pass_open(pass, programme, NO_INSTANT, &lowering->arena, error) ||
        !pass_run(pass, NULL, NULL, error)) {
        return false;
    }
    for (int k = 0; k < programme->item_count; k++) {
        if (item_is_planned(&programme->items[k])) {
            doubt_dates(programme, &programme->items[k], pass->spans[k]);
        }
    }
    if (!terms_has(terms, TERM_START_DATE)) {
        return true;
    }
    pass->floor = instant_later(pass->floor, instant_at(terms->start_date, 0));
    return pass_run(pass, NULL, NULL, error);
}

/* The data date, or before any progress the project's start; or the first work, if that is sooner.
 * A day that is over by then does not count. */
static Date first_day(const Lowering *lowering) {
    const Programme *programme = lowering->programme;
    bool has_begun = has_progress(programme);
    Instant data_date = has_begun ? programme->data_date : lowering->pass.floor;
    bool is_undated = has_begun && data_date == NO_INSTANT;
    Instant now = instant_later(programme->start, data_date);
    Date date = instant_date(now);
    date += shifts_work_on(programme->calendar, date) &&
            shifts_between(programme->calendar, now, instant_at(date + 1, 0)) == 0;
    date = is_undated ? LAST_DATE : date;
    for (int k = 0; k < programme->item_count; k++) {
        if (item_is_planned(&programme->items[k])) {
            date = min_int(date, days_first(&lowering->days[k]));
        }
    }
    return date;
}

static bool find_days(Lowering *lowering, Error *error) {
    Programme *programme = lowering->programme;
    const Shifts *all_hours = programme_all_hours(programme, error);
    for (int k = 0; all_hours != NULL && k < programme->item_count; k++) {
        if (item_is_planned(&programme->items[k])) {
            lowering->days[k] =
                days_of_span(&programme->items[k], lowering->pass.spans[k], all_hours);
            lowering->finish_date = max_int(lowering->finish_date, lowering->days[k].finish);
        }
    }
    return all_hours != NULL &&
           (lowering->finish_date > 0 ||
            FAIL_AT(error, programme_place(programme, 0), "the project has no work left to plan"));
}

static bool set_terms(Lowering *lowering, const Reading *reading, Error *error) {
    Instance *instance = lowering->instance;
    const Terms *terms = reading->overrides;
    Date own = first_day(lowering);
    lowering->start_date = terms_has(terms, TERM_START_DATE) ? terms->start_date : own;
    if (terms_has(terms, TERM_START_DATE) && terms->start_date < own) {
        char own_text[DATE_TEXT_SIZE];
        notes_warn(reading->notes, reading->place,
                   "the start_date is before the file's own, %s, and brings no work forward",
                   date_to_text(own, own_text));
    }
    if (terms->advance > 0 && has_progress(lowering->programme)) {
        notes_warn(reading->notes, reading->place,
                   "work has begun, yet the advance is received on the first day that is planned; "
                   "if it is paid already, give an advance of 0 and lower progress by as much");
    }
    char text[DATE_TEXT_SIZE];
    return terms_parse(&instance->given, TERM_START_DATE, date_to_text(lowering->start_date, text),
                       error) &&
           terms_parse(&instance->given, TERM_ACCRUAL, "even", error) &&
           lower_calendar(lowering, lowering->programme->calendar, NULL, &instance->calendar,
                          error);
}

static bool add_task(Lowering *lowering, int number, Error *error) {
    Programme *programme = lowering->programme;
    const Item *item = &programme->items[number];
    const Days *days = &lowering->days[number];
    Activity task = {
        .id = item->id,
        .name = item->name,
        .duration = days->duration,
        .cost = fmax(0, item->cost),
        .line = item->line,
        .heading = lowering->headings[number],
        .milestone = days->milestone,
        .demands = item->duration > 0 ? item->demands : (Demands){0},
    };
    lowering->tasks[number] = lowering->instance->activity_count;
    return lower_calendar(lowering, days->calendar, programme->calendar, &task.calendar, error) &&
           instance_add_task(lowering->instance, &task, error);
}

static bool add_item(Lowering *lowering, int number, Error *error) {
    const Item *item = &lowering->programme->items[number];
    int *heading = &lowering->headings[number];
    *heading = item->parent == NO_ITEM ? NO_HEADING : lowering->headings[item->parent];
    if (item->cost < 0) {
        programme_doubt(lowering->programme, DOUBT_NEGATIVE_COST, item);
    }
    if (item->kind == ITEM_SUMMARY && item->name != NULL) {
        return outline_descend(&lowering->instance->outline, item->name, heading, error);
    }
    return !item_is_planned(item) || add_task(lowering, number, error);
}

static bool lower(Lowering *lowering, const Reading *reading, Error *error) {
    Programme *programme = lowering->programme;
    if (!run_passes(lowering, reading->overrides, error) || !find_days(lowering, error) ||
        !set_terms(lowering, reading, error) || !lower_milestones(lowering, error)) {
        return false;
    }
    programme_drop_past_limits(programme, lowering->start_date);
    bool ok = resources_copy(&lowering->instance->resources, &programme->resources, error);
    for (int k = 0; ok && k < programme->item_count; k++) {
        ok = add_item(lowering, k, error);
    }
    if (!ok || !lower_links(lowering, error)) {
        return false;
    }
    lower_bounds(lowering);
    return reading->options->draw_costs || lower_spread_costs(lowering, error);
}

static bool complete_money(Instance *instance, Reading *reading, Error *error) {
    reading->lacks_money = reading->options->draw_costs;
    bool has_costs = false;
    for (int k = 0; k < instance->activity_count; k++) {
        has_costs |= instance->activities[k].cost > 0;
    }
    if (reading->lacks_money) {
        return true;
    }
    if (reading->is_inspected && !values_can_derive(reading, instance)) {
        reading->lacks_costs = !has_costs;
        reading->lacks_values = true;
        return true;
    }
    if (!values_can_derive(reading, instance)) {
        (void)FAIL_AT(error, reading->place, "%s",
                      has_costs ? "the file has costs but no values; spread value by cost with "
                                  "--markup 20% or --price MONEY"
                                : "the file has no costs left to spend; load them in the planning "
                                  "program, or draw money at random with --draw-costs");
        reading_append_missing_terms(reading, instance, error);
        return false;
    }
    if (!has_costs) {
        notes_warn(reading->notes, reading->place,
                   "the file has no costs left to spend, so delays gain nothing; load them in the "
                   "planning program, or draw money at random with --draw-costs");
    }
    return values_derive(reading, instance, error);
}

static void say_what_was_read(const Programme *programme, const Reading *reading) {
    int counts[FINISHED + 1] = {0};
    int spanning = 0;
    for (const Item *item = programme->items; item < programme->items + programme->item_count;
         item++) {
        counts[item->progress] += item->kind == ITEM_TASK;
        spanning += item->kind == ITEM_EFFORT || item->kind == ITEM_ROLL_UP;
    }
    notes_warn(
        reading->notes, reading->place,
        "read as: activities not started %d, in progress %d; left out: finished %d, level of "
        "effort or WBS summary %d",
        counts[UNSTARTED], counts[STARTED], counts[FINISHED], spanning);
}

bool programme_to_instance(Programme *programme, const Origin *origin, Instance *instance,
                           Reading *reading, Error *error) {
    int count = programme->item_count + 1;
    Lowering lowering = {.programme = programme, .instance = instance};
    lowering.days = ARENA_ARRAY(&lowering.arena, Days, count);
    lowering.tasks = ARENA_ARRAY(&lowering.arena, int, count);
    lowering.headings = ARENA_ARRAY(&lowering.arena, int, count);
    lowering.driven = ARENA_ARRAY(&lowering.arena, bool, count);
    if (programme->name != NULL) {
        instance->name = arena_copy_text(&instance->texts, programme->name);
    }
    instance->origin = origin_new(origin);
    bool has_memory = instance->origin != NULL && !lowering.arena.failed &&
                      !programme->arena.failed && !instance->texts.failed;
    bool ok = (has_memory || FAIL_MEMORY(error)) && lower(&lowering, reading, error);
    arena_release(&lowering.arena);
    if (!ok) {
        return false;
    }
    if (reading->is_inspected) {
        say_what_was_read(programme, reading);
    }
    doubts_warn(&programme->doubts, programme->file, reading->notes);
    if (programme->has_limits && !programme->keeps_resources &&
        notes_first(reading->notes, NOTE_PLANNER_RESOURCES)) {
        notes_warn(reading->notes, reading->place,
                   "the limits of resources are ignored; --resources keep reads them");
    }
    return complete_money(instance, reading, error);
}
