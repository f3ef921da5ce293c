/* The tables PROJWBS and TASK. */
#include "formats/input/limits.h"
#include "formats/planner/xer/constraints.h"
#include "formats/planner/xer/xer.h"

static bool add_wbs_node(Xer *xer, const XerRow *row, int parent, Error *error) {
    const char *name =
        xer_name(xer, row, xer_is(row, "wbs_name", "") ? "wbs_short_name" : "wbs_name");
    Item item = {
        .id = name,
        .name = xer_is(row, "proj_node_flag", "Y") ? NULL : name,
        .line = row->line,
        .kind = ITEM_SUMMARY,
        .parent = parent,
        .calendar = xer->programme->calendar,
    };
    xer->wbs_items[xer_row_number(row)] = xer->programme->item_count;
    return programme_add_item(xer->programme, &item, error);
}

/* NULL at the project's own node, above which are those of the enterprise. */
static const XerRow *wbs_parent(const Xer *xer, const XerRow *row) {
    const XerRow *parent = xer_find(row->table, xer_cell(row, "parent_wbs_id"));
    return xer_is(row, "proj_node_flag", "Y") || !xer_is_own(xer, parent) ? NULL : parent;
}

/* With those above it that are not yet there, since a parent comes first. */
static bool add_wbs_path(Xer *xer, const XerRow *row, Error *error) {
    const XerRow *path[MOST_NESTING];
    int depth = 0;
    for (; row != NULL; row = wbs_parent(xer, row)) {
        if (depth == MOST_NESTING) {
            return FAIL_AT(error, xer_place(row),
                           "the WBS is deeper than the limit of %d levels, or is a loop",
                           MOST_NESTING);
        }
        path[depth++] = row;
    }
    for (int parent = NO_ITEM; depth-- > 0; parent = xer->wbs_items[xer_row_number(path[depth])]) {
        if (xer->wbs_items[xer_row_number(path[depth])] == NO_ITEM &&
            !add_wbs_node(xer, path[depth], parent, error)) {
            return false;
        }
    }
    return true;
}

static bool read_kind(const XerRow *row, Item *item, Error *error) {
    enum { START_MILESTONE, FINISH_MILESTONE, LEVEL_OF_EFFORT, WBS_SUMMARY };
    static const char *const types[] = {"TT_Mile", "TT_FinMile", "TT_LOE", "TT_WBS",
                                        "TT_Task", "TT_Rsrc",    "",       NULL};
    int type = 0;
    if (!xer_choice(row, "task_type", types, &type, error)) {
        return false;
    }
    item->kind = type == LEVEL_OF_EFFORT ? ITEM_EFFORT : ITEM_TASK;
    item->kind = type == WBS_SUMMARY ? ITEM_ROLL_UP : item->kind;
    item->milestone = type == START_MILESTONE ? MILESTONE_START : MILESTONE_NONE;
    item->milestone = type == FINISH_MILESTONE ? MILESTONE_FINISH : item->milestone;
    return true;
}

static bool read_duration(const Xer *xer, const XerRow *row, Item *item, Error *error) {
    static const char field[] = "remain_drtn_hr_cnt";
    double hours = 0;
    bool is_blank = xer_is(row, field, "") && item->progress == UNSTARTED;
    if (!xer_number(row, is_blank ? "target_drtn_hr_cnt" : field, &hours, error) ||
        !programme_check_length(xer->programme, hours * HOUR_SECONDS, field, row->line, error)) {
        return false;
    }
    item->duration = item->milestone == MILESTONE_NONE ? seconds_of_hours(hours) : 0;
    /* An activity with no time left has the date of a start milestone. */
    if (item->duration == 0 && item->milestone == MILESTONE_NONE) {
        item->milestone = MILESTONE_START;
    }
    return hours >= 0 || FAIL_AT(error, xer_place(row), "%s is below 0", field);
}

static bool read_progress(Xer *xer, const XerRow *row, Item *item, Error *error) {
    static const char *const statuses[] = {"TK_NotStart", "TK_Active", "TK_Complete", "", NULL};
    int status = 0;
    Span *actual = &item->actual;
    if (!xer_choice(row, "status_code", statuses, &status, error) ||
        !xer_instant(row, "act_start_date", &actual->start, error) ||
        !xer_instant(row, "act_end_date", &actual->finish, error)) {
        return false;
    }
    int by_dates = actual->finish != NO_INSTANT ? FINISHED : actual->start != NO_INSTANT;
    item->progress = (Progress)(status > FINISHED ? by_dates : status);
    actual->finish =
        item->progress == FINISHED ? instant_later(actual->start, actual->finish) : NO_INSTANT;
    actual->start =
        item->progress == UNSTARTED ? NO_INSTANT : instant_sooner(actual->start, actual->finish);
    if (item->progress != STARTED) {
        return true;
    }
    if (!xer_is(row, "suspend_date", "") && xer_is(row, "resume_date", "")) {
        programme_doubt(xer->programme, DOUBT_SUSPENDED, item);
    }
    return xer_instant(row, "resume_date", &item->bounds[START_AFTER], error);
}

/* Work that has started is past all that is said of its start. */
static bool read_constraint(const XerRow *row, XerSlot slot, Item *item, Error *error) {
    const XerConstraint *constraint = NULL;
    Instant date = NO_INSTANT;
    if (!xer_constraint_read(row, slot, &constraint, &date, error)) {
        return false;
    }
    unsigned past = item->progress == UNSTARTED ? 0 : 1U << START_AFTER | 1U << START_BY;
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        item_bound(item, kind,
                   ((constraint->bounds & ~past) >> kind & 1U) != 0 ? date : NO_INSTANT);
    }
    item->is_fixed |= constraint->is_fixed;
    item->is_late |= constraint->is_late;
    if (constraint->is_mandatory && item->progress == UNSTARTED) {
        bool is_on_start = (constraint->bounds >> START_BY & 1U) != 0;
        *(is_on_start ? &item->overruling.start : &item->overruling.finish) = date;
    }
    return true;
}

static bool read_dates(Xer *xer, const XerRow *row, Item *item, Error *error) {
    Instant restart = NO_INSTANT;
    Instant external = NO_INSTANT;
    if (!xer_instant(row, "early_start_date", &item->stored.start, error) ||
        !xer_instant(row, "early_end_date", &item->stored.finish, error) ||
        !xer_instant(row, "restart_date", &restart, error) ||
        !xer_instant(row, "external_early_start_date", &external, error)) {
        return false;
    }
    if (!item_can_move(item)) {
        return true;
    }
    if (item->stored.start != NO_INSTANT &&
        instant_date(restart) > instant_date(item->stored.start)) {
        programme_doubt(xer->programme, DOUBT_LEVELLED, item);
    }
    if (external != NO_INSTANT && !xer_is(xer->options, "sched_outer_depend_type", "SD_None")) {
        programme_doubt(xer->programme, DOUBT_OUTSIDE_PREDECESSOR, item);
        item_bound(item, START_AFTER, external);
    }
    /* P6 would shorten it by as much as it is held back. */
    if (!xer_is(row, "expect_end_date", "") &&
        !xer_is(xer->options, "sched_use_expect_end_flag", "N")) {
        programme_doubt(xer->programme, DOUBT_EXPECTED_FINISH, item);
        item->is_fixed = true;
    }
    return true;
}

static bool read_task(Xer *xer, const XerRow *row, Error *error) {
    const XerRow *wbs = xer_find(xer_table(xer, XER_PROJWBS), xer_cell(row, "wbs_id"));
    Item item = {
        .id = xer_name(xer, row, "task_code"),
        .name = xer_is(row, "task_name", "") ? NULL : xer_name(xer, row, "task_name"),
        .line = row->line,
        .record = xer_row_number(row),
        .parent = wbs == NULL ? NO_ITEM : xer->wbs_items[xer_row_number(wbs)],
        .calendar = xer_calendar_of(xer, row, error),
    };
    xer->task_items[item.record] = xer->programme->item_count;
    return item.calendar != NULL && read_kind(row, &item, error) &&
           read_progress(xer, row, &item, error) && read_duration(xer, row, &item, error) &&
           read_constraint(row, XER_PRIMARY, &item, error) &&
           read_constraint(row, XER_SECONDARY, &item, error) &&
           read_dates(xer, row, &item, error) && programme_add_item(xer->programme, &item, error);
}

bool xer_read_activities(Xer *xer, Error *error) {
    const XerTable *wbs = xer_table(xer, XER_PROJWBS);
    const XerTable *tasks = xer_table(xer, XER_TASK);
    bool ok = true;
    for (int k = 0; k < wbs->count; k++) {
        xer->wbs_items[k] = NO_ITEM;
    }
    for (int k = 0; ok && k < wbs->count; k++) {
        ok = !xer_is_own(xer, &wbs->rows[k]) || add_wbs_path(xer, &wbs->rows[k], error);
    }
    for (int k = 0; ok && k < tasks->count; k++) {
        xer->task_items[k] = NO_ITEM;
        ok = !xer_is_own(xer, &tasks->rows[k]) || read_task(xer, &tasks->rows[k], error);
    }
    return ok;
}

Item *xer_item_of(const Xer *xer, const XerRow *row, const char *field) {
    const XerRow *task = xer_find(xer_table(xer, XER_TASK), xer_cell(row, field));
    return task != NULL && xer_is_own(xer, task)
               ? &xer->programme->items[xer->task_items[xer_row_number(task)]]
               : NULL;
}
