/* The table TASKPRED. */
#include "formats/planner/xer/xer.h"

/* An activity of another project, with the dates that it has there. */
static bool add_outside_item(Xer *xer, const XerRow *row, Error *error) {
    Item item = {
        .id = xer_name(xer, row, "task_code"),
        .line = row->line,
        .kind = ITEM_OUTSIDE,
        .parent = NO_ITEM,
        .calendar = xer_calendar_of(xer, row, error),
    };
    if (item.calendar == NULL || !xer_instant(row, "early_start_date", &item.stored.start, error) ||
        !xer_instant(row, "early_end_date", &item.stored.finish, error) ||
        !xer_instant(row, "act_start_date", &item.actual.start, error) ||
        !xer_instant(row, "act_end_date", &item.actual.finish, error)) {
        return false;
    }
    item.stored.start = item.actual.start != NO_INSTANT ? item.actual.start : item.stored.start;
    item.stored.finish = item.actual.finish != NO_INSTANT ? item.actual.finish : item.stored.finish;
    xer->task_items[xer_row_number(row)] = xer->programme->item_count;
    return programme_add_item(xer->programme, &item, error);
}

static const Shifts *lag_calendar(Xer *xer, const Link *link, Error *error) {
    static const char field[] = "sched_calendar_on_relationship_lag";
    Programme *programme = xer->programme;
    if (xer_is(xer->options, field, "rcal_24Hour")) {
        return programme_all_hours(programme, error);
    }
    if (xer_is(xer->options, field, "rcal_ProjDefault")) {
        return programme->calendar;
    }
    bool is_successors = xer_is(xer->options, field, "rcal_Successor");
    return programme->items[is_successors ? link->successor : link->predecessor].calendar;
}

static bool add_tie(Xer *xer, const XerRow *row, const XerRow *from, const XerRow *to,
                    Error *error) {
    /* In the order of LinkType. Some releases add a 1. */
    static const char *const types[] = {"PR_FS",  "PR_SS",  "PR_FF",  "PR_SF", "PR_FS1",
                                        "PR_SS1", "PR_FF1", "PR_SF1", NULL};
    int type = 0;
    double hours = 0;
    if (!xer_choice(row, "pred_type", types, &type, error) ||
        !xer_number(row, "lag_hr_cnt", &hours, error) ||
        !programme_check_length(xer->programme, hours * HOUR_SECONDS, "lag_hr_cnt", row->line,
                                error)) {
        return false;
    }
    Tie tie = {
        .link = {xer->task_items[xer_row_number(from)], xer->task_items[xer_row_number(to)],
                 (LinkType)(type % LINK_TYPE_COUNT), .line = row->line},
        .lag = seconds_of_hours(hours),
    };
    tie.calendar = lag_calendar(xer, &tie.link, error);
    return tie.calendar != NULL && programme_add_tie(xer->programme, &tie, error);
}

static void doubt_link(Xer *xer, DoubtKind kind, const XerRow *row, const XerRow *own) {
    const Item *item = &xer->programme->items[xer->task_items[xer_row_number(own)]];
    if (item->progress != FINISHED) {
        doubts_add(&xer->programme->doubts, kind, item->id, row->line);
    }
}

static bool read_link(Xer *xer, const XerRow *row, Error *error) {
    const XerTable *tasks = xer_table(xer, XER_TASK);
    const XerRow *from = xer_find(tasks, xer_cell(row, "pred_task_id"));
    const XerRow *to = xer_find(tasks, xer_cell(row, "task_id"));
    if (xer_is_own(xer, from) && xer_is_own(xer, to)) {
        return add_tie(xer, row, from, to, error);
    }
    if (xer_is_own(xer, from)) {
        doubt_link(xer, to == NULL ? DOUBT_LOOSE_LINK : DOUBT_OUTSIDE_SUCCESSOR, row, from);
    } else if (xer_is_own(xer, to) && from == NULL) {
        doubt_link(xer, DOUBT_LOOSE_LINK, row, to);
    } else if (xer_is_own(xer, to) && !xer_is(xer->options, "sched_outer_depend_type", "SD_None")) {
        doubt_link(xer, DOUBT_OUTSIDE_PREDECESSOR, row, to);
        return (xer->task_items[xer_row_number(from)] != NO_ITEM ||
                add_outside_item(xer, from, error)) &&
               add_tie(xer, row, from, to, error);
    }
    return true;
}

bool xer_read_links(Xer *xer, Error *error) {
    const XerTable *links = xer_table(xer, XER_TASKPRED);
    bool ok = true;
    for (int k = 0; ok && k < links->count; k++) {
        ok = read_link(xer, &links->rows[k], error);
    }
    return ok;
}
