/* An instance's work as it was given: its tasks or arcs, links, modes and demands. */
#include "model/site.h"
#include "model/spread.h"
#include "record/listing/listing.h"

static void put_calendar(Rows *rows, const Instance *instance, int number) {
    rows_put_text(rows,
                  number == NO_CALENDAR ? NULL : calendars_name(&instance->calendars, number));
}

/* The constraints are in the order of ConstraintKind. */
static const char *const task_columns[] = {
    "id",       "name",   "from",        "to",           "duration", "cost",      "value", "pays",
    "calendar", "spread", "start_after", "finish_after", "start_by", "finish_by", NULL};

static void put_task(Rows *rows, const Instance *instance, const Activity *task) {
    bool is_arc = instance->form == FORM_ARCS;
    char spread[PARAM_TEXT_SIZE];
    rows_put_text(rows, task->id);
    rows_put_text(rows, task->name);
    rows_put_text(rows, is_arc ? instance->points.texts[task->from] : NULL);
    rows_put_text(rows, is_arc ? instance->points.texts[task->to] : NULL);
    rows_put_number(rows, task->duration);
    rows_put_number(rows, task->cost);
    rows_put_number(rows, task->value);
    rows_put_switch(rows, instance->pays[task->to]);
    put_calendar(rows, instance, task->calendar);
    rows_put_text(rows,
                  spread_is_given(&task->spread) ? spread_format(&task->spread, spread) : NULL);
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        if (task->constraints[kind].given) {
            rows_put_moment(rows, task->constraints[kind].moment);
        } else {
            rows_put_text(rows, NULL);
        }
    }
}

static void list_tasks(Rows *rows, const Instance *instance) {
    for (int k = 0; k < instance->activity_count; k++) {
        put_task(rows, instance, &instance->activities[k]);
    }
}

const Listing tasks_listing = {"tasks", task_columns, .of_instance = list_tasks};

static const char *const link_columns[] = {"predecessor", "successor", "type",
                                           "lag",         "calendar",  NULL};

static void list_links(Rows *rows, const Instance *instance) {
    for (int k = 0; k < instance->link_count; k++) {
        const Link *link = &instance->links[k];
        rows_put_text(rows, instance->points.texts[link->predecessor]);
        rows_put_text(rows, instance->points.texts[link->successor]);
        rows_put_text(rows, link_type_name(link->type));
        rows_put_number(rows, link->lag);
        put_calendar(rows, instance, link->calendar);
    }
}

const Listing links_listing = {"links", link_columns, .of_instance = list_links};

static const char *const mode_columns[] = {"id", "mode", "duration", "cost", NULL};

static void list_modes(Rows *rows, const Instance *instance) {
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        for (int number = 0; number < task->mode_count; number++) {
            rows_put_text(rows, task->id);
            rows_put_number(rows, number + 1);
            rows_put_number(rows, task->modes[number].duration);
            rows_put_number(rows, task->modes[number].cost);
        }
    }
}

const Listing modes_listing = {"modes", mode_columns, .of_instance = list_modes};

static const char *const demand_columns[] = {"id", "mode", "resource", "amount", NULL};

static void put_demands(Rows *rows, const Instance *instance, const Activity *task, int number) {
    Demands demands = activity_mode(task, number).demands;
    for (int k = 0; k < demands.count; k++) {
        rows_put_text(rows, task->id);
        rows_put_number(rows, number + 1);
        rows_put_text(rows, instance->resources.names.texts[demands.items[k].resource]);
        rows_put_number(rows, demands.items[k].amount);
    }
}

static void list_demands(Rows *rows, const Instance *instance) {
    for (int k = 0; k < instance->activity_count; k++) {
        for (int number = 0; number < activity_mode_count(&instance->activities[k]); number++) {
            put_demands(rows, instance, &instance->activities[k], number);
        }
    }
}

const Listing demands_listing = {"demands", demand_columns, .of_instance = list_demands};
