#include "formats/planner/compose/writer.h"

#include "formats/planner/compose/composition.h"
#include "formats/planner/mspdi/codes.h"
#include "model/ledger/ledger.h"
#include "model/site.h"

#include <stdlib.h>
#include <string.h>

static bool is_uid(const char *id) {
    enum { MOST_DIGITS = 6 };
    size_t digits = strspn(id, "0123456789");
    return id[digits] == '\0' && digits <= MOST_DIGITS && id[0] != '0';
}

static void find_uids(Composition *composition) {
    const Instance *instance = composition->instance;
    composition->ids_are_uids = true;
    for (int k = 0; k < instance->activity_count; k++) {
        composition->ids_are_uids &= is_uid(instance->activities[k].id);
    }
    for (int k = 0; k < instance->activity_count; k++) {
        composition->uids[k] =
            composition->ids_are_uids ? (int)strtol(instance->activities[k].id, NULL, 10) : k + 1;
    }
}

static Instant instant_of(const Instance *instance, const Activity *task, int time, DayEdge edge) {
    Date date = site_shown_date(instance, task, time, edge);
    return instant_at(date, edge == DAY_BEGIN ? DAY_BEGINS : DAY_ENDS);
}

/* A milestone has one time for both its ends. */
static Span span_of(const Instance *instance, const Activity *task, const int *schedule) {
    int start = activity_start(task, schedule);
    int finish = activity_finish(instance, task, schedule);
    if (start < finish) {
        return (Span){instant_of(instance, task, start, DAY_BEGIN),
                      instant_of(instance, task, finish, DAY_END)};
    }
    bool begins = task->milestone == MILESTONE_START || start == 0;
    Instant instant = instant_of(instance, task, start, begins ? DAY_BEGIN : DAY_END);
    return (Span){instant, instant};
}

static bool prepare(Composition *composition, Error *error) {
    const Instance *instance = composition->instance;
    Arena *arena = &composition->arena;
    composition->uids = ARENA_ARRAY(arena, int, instance->activity_count);
    composition->spans = ARENA_ARRAY(arena, Span, instance->activity_count);
    composition->ranks = ARENA_ARRAY(arena, int, instance->activity_count);
    composition->last_linked = ARENA_ARRAY(arena, int, instance->activity_count);
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    find_uids(composition);
    for (int k = 0; k < instance->activity_count; k++) {
        composition->spans[k] = span_of(instance, &instance->activities[k], composition->schedule);
    }
    return link_order_build(&composition->links, instance, arena, error) &&
           compose_rank_tasks(composition, error);
}

static void write_settings(Composition *composition) {
    enum {
        PROJECT_2010 = 14,
        DAYS_A_WEEK = 5,
        DAYS_A_MONTH = 20,
        MINUTES_A_DAY = 60 * HOURS_A_DAY
    };
    const Instance *instance = composition->instance;
    Markup *markup = &composition->markup;
    Instant finish = NO_INSTANT;
    for (int k = 0; k < instance->activity_count; k++) {
        finish = instant_later(finish, composition->spans[k].finish);
    }
    markup_whole(markup, "SaveVersion", PROJECT_2010);
    markup_text(markup, "Name", instance->name, LONGEST_NAME);
    markup_text(markup, "Title", instance->name, LONGEST_NAME);
    markup_whole(markup, "ScheduleFromStart", 1);
    markup_instant(markup, "StartDate", instant_at(instance->terms.start_date, DAY_BEGINS));
    markup_instant(markup, "FinishDate", finish);
    markup_whole(markup, "CalendarUID", instance->calendar + 1);
    markup_text(markup, "DefaultStartTime", "08:00:00", LONGEST_NAME);
    markup_text(markup, "DefaultFinishTime", "17:00:00", LONGEST_NAME);
    markup_whole(markup, "MinutesPerDay", MINUTES_A_DAY);
    markup_whole(markup, "MinutesPerWeek", (long long)DAYS_A_WEEK * MINUTES_A_DAY);
    markup_whole(markup, "DaysPerMonth", DAYS_A_MONTH);
    markup_whole(markup, "DurationFormat", FORMAT_DAYS);
    markup_whole(markup, "NewTasksAreManual", 0);
}

static void declare_id_field(Markup *markup) {
    markup_open(markup, "ExtendedAttributes");
    markup_open(markup, "ExtendedAttribute");
    markup_whole(markup, "FieldID", FIELD_TEXT_1);
    markup_text(markup, "FieldName", "Text1", LONGEST_NAME);
    markup_text(markup, "Alias", "Activity ID", LONGEST_NAME);
    markup_close(markup, "ExtendedAttribute");
    markup_close(markup, "ExtendedAttributes");
}

static bool write_project(Composition *composition, Error *error) {
    Markup *markup = &composition->markup;
    fputs("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n", markup->stream);
    markup_open(markup, "Project xmlns=\"http://schemas.microsoft.com/project\"");
    write_settings(composition);
    if (!composition->ids_are_uids) {
        declare_id_field(markup);
    }
    compose_calendars(composition);
    if (!compose_tasks(composition, error)) {
        return false;
    }
    compose_resources(composition);
    markup_close(markup, "Project");
    return true;
}

bool mspdi_compose(const Instance *instance, const int *schedule, const Callbacks *callbacks,
                   FILE *stream, Error *error) {
    Composition composition = {instance, schedule, .markup.stream = stream};
    bool ok = prepare(&composition, error) && write_project(&composition, error);
    arena_release(&composition.arena);
    if (ok && composition.dropped_links > 0) {
        callbacks_warn(callbacks, (Place){0},
                       "MS Project allows no loop and only one link between two tasks, so the "
                       "written file leaves out %d; its dates are the plan's",
                       composition.dropped_links);
    }
    if (ok && composition.recounted_lags > 0) {
        callbacks_warn(callbacks, (Place){0},
                       "MS Project counts a lag on its successor's calendar, which changes the "
                       "meaning of %d in the written file; its dates are the plan's",
                       composition.recounted_lags);
    }
    return ok;
}
