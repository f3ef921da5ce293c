/* Tasks and summaries: their outline, progress and constraints. */
#include "formats/input/limits.h"
#include "formats/planner/mspdi/codes.h"
#include "formats/planner/mspdi/mspdi.h"

#include <string.h>

/* The summaries above the task at hand, with their levels. */
typedef struct {
    int items[MOST_NESTING + 1];
    int levels[MOST_NESTING + 1];
    int depth;
} Ancestry;

static bool read_length(Mspdi *mspdi, const Element *task, Item *item, Error *error) {
    TimeFormat format;
    Span shown = {NO_INSTANT, NO_INSTANT};
    if (!mspdi_format(mspdi, task, "DurationFormat", &format, error) ||
        !mspdi_duration(mspdi, task, "Duration", &item->duration, error) ||
        !mspdi_tenths(mspdi, task, "LevelingDelay", &item->levelling_delay, error) ||
        !mspdi_instant(mspdi, task, "Start", &shown.start, error) ||
        !mspdi_instant(mspdi, task, "Finish", &shown.finish, error)) {
        return false;
    }
    item->stored = shown;
    item->calendar = format.is_elapsed ? programme_all_hours(mspdi->programme, error)
                                       : mspdi_calendar_of(mspdi, task, error);
    if (item->calendar == NULL || mspdi_has(task, "Duration") || item->kind == ITEM_SUMMARY) {
        return item->calendar != NULL;
    }
    if (shown.start == NO_INSTANT || shown.finish < shown.start) {
        return mspdi_is_on(task, "Milestone") || mspdi_is_on(task, "Manual") ||
               FAIL_AT(error, mspdi_place(mspdi, task),
                       "task \"%.80s\" has neither a Duration nor a Start and a Finish", item->id);
    }
    item->duration = shifts_between(item->calendar, shown.start, shown.finish);
    return true;
}

/* What remains lies from its Resume to its Finish, whatever its links say. */
static bool pin_remaining(const Mspdi *mspdi, const Element *task, double share_left, Item *item,
                          Error *error) {
    Seconds whole = item->duration;
    Instant resume = NO_INSTANT;
    item->duration = (Seconds)(share_left * (double)whole);
    if (!mspdi_duration(mspdi, task, "RemainingDuration", &item->duration, error) ||
        !mspdi_instant(mspdi, task, "Resume", &resume, error)) {
        return false;
    }
    if (resume == NO_INSTANT) {
        resume = shifts_add(item->calendar, item->actual.start,
                            whole > item->duration ? whole - item->duration : 0);
    }
    Seconds worked = shifts_worked(item->calendar, resume);
    item->pinned.start = item->duration > 0 ? shifts_resume(item->calendar, worked) : resume;
    item->pinned.finish =
        instant_later(item->stored.finish, shifts_add(item->calendar, resume, item->duration));
    return true;
}

/* Other programs give a percentage without actual dates. */
static bool read_progress(const Mspdi *mspdi, const Element *task, Item *item, Error *error) {
    double percent = 0;
    Span *actual = &item->actual;
    if (!mspdi_instant(mspdi, task, "ActualStart", &actual->start, error) ||
        !mspdi_instant(mspdi, task, "ActualFinish", &actual->finish, error) ||
        !mspdi_number(mspdi, task, "PercentComplete", &percent, error)) {
        return false;
    }
    if (percent < 0 || percent > 100) {
        return FAIL_AT(error, mspdi_place(mspdi, task),
                       "PercentComplete must be from 0 to 100, not %g", percent);
    }
    bool is_finished = actual->finish != NO_INSTANT || percent == 100;
    if (actual->start == NO_INSTANT && (is_finished || percent > 0)) {
        actual->start =
            item->stored.start != NO_INSTANT ? item->stored.start : mspdi->programme->start;
    }
    if (is_finished) {
        actual->finish = actual->finish != NO_INSTANT
                             ? actual->finish
                             : instant_later(actual->start, item->stored.finish);
        item->progress = FINISHED;
        return true;
    }
    item->progress = actual->start == NO_INSTANT ? UNSTARTED : STARTED;
    return item->progress == UNSTARTED ||
           pin_remaining(mspdi, task, 1 - percent / 100, item, error);
}

static bool is_on_start(int type) {
    return type == MUST_START_ON || type == START_NO_EARLIER_THAN || type == START_NO_LATER_THAN;
}

static void take_constraint(Mspdi *mspdi, int type, Instant date, Item *item) {
    bool is_lower = type != START_NO_LATER_THAN && type != FINISH_NO_LATER_THAN;
    bool is_upper = type != START_NO_EARLIER_THAN && type != FINISH_NO_EARLIER_THAN;
    item_bound(item, is_on_start(type) ? START_AFTER : FINISH_AFTER, is_lower ? date : NO_INSTANT);
    item_bound(item, is_on_start(type) ? START_BY : FINISH_BY, is_upper ? date : NO_INSTANT);
    item->is_fixed = is_lower && is_upper;
    if (is_upper && mspdi->honours_constraints) {
        *(is_on_start(type) ? &item->overruling.start : &item->overruling.finish) = date;
    }
    if (item->kind == ITEM_SUMMARY && type != START_NO_EARLIER_THAN &&
        type != FINISH_NO_LATER_THAN) {
        programme_doubt(mspdi->programme, DOUBT_SUMMARY_FINISH, item);
    }
}

static bool read_constraints(Mspdi *mspdi, const Element *task, Item *item, Error *error) {
    int type = AS_SOON_AS_POSSIBLE;
    Instant date = NO_INSTANT;
    if (!mspdi_whole(mspdi, task, "ConstraintType", FINISH_NO_LATER_THAN, &type, error) ||
        !mspdi_instant(mspdi, task, "ConstraintDate", &date, error) ||
        !mspdi_instant(mspdi, task, "Deadline", &item->bounds[FINISH_BY], error)) {
        return false;
    }
    if (type == AS_LATE_AS_POSSIBLE && item_can_move(item)) {
        programme_doubt(mspdi->programme, DOUBT_AS_LATE_AS_POSSIBLE, item);
        item->is_late = true;
    }
    if (type <= AS_LATE_AS_POSSIBLE || item->progress == FINISHED) {
        return true;
    }
    /* Without its date, Project takes the one that the task has. */
    Instant own = is_on_start(type) ? item->stored.start : item->stored.finish;
    take_constraint(mspdi, type, date == NO_INSTANT ? own : date, item);
    return true;
}

/* A manual task stays where it was put, and a manual summary holds back what is below it. */
static void pin_manual(const Element *task, Item *item) {
    Span stored = item->stored;
    if (!mspdi_is_on(task, "Manual") || stored.start == NO_INSTANT) {
        return;
    }
    if (item->kind == ITEM_SUMMARY) {
        item_bound(item, START_AFTER, stored.start);
    } else if (item->progress == UNSTARTED) {
        item->is_fixed = true;
        item->pinned.start = stored.start;
        item->pinned.finish = stored.finish >= stored.start
                                  ? stored.finish
                                  : shifts_add(item->calendar, stored.start, item->duration);
    }
}

static bool read_item(Mspdi *mspdi, const Element *task, Item *item, Error *error) {
    if (!read_length(mspdi, task, item, error) ||
        (item->kind != ITEM_SUMMARY && !read_progress(mspdi, task, item, error)) ||
        !read_constraints(mspdi, task, item, error)) {
        return false;
    }
    pin_manual(task, item);
    if (mspdi_is_on(task, "IsSubproject") && item->kind == ITEM_TASK) {
        programme_doubt(mspdi->programme, DOUBT_SUBPROJECT, item);
        item->is_fixed = true;
    }
    return programme_add_item(mspdi->programme, item, error);
}

static bool is_project(const Element *task) {
    return strcmp(element_text(task, "UID"), "0") == 0 &&
           (mspdi_is_on(task, "Summary") || mspdi_is_off(task, "OutlineLevel"));
}

static bool read_level(const Mspdi *mspdi, const Element *task, int *level, Error *error) {
    *level = is_project(task) ? 0 : 1;
    return mspdi_whole(mspdi, task, "OutlineLevel", MOST_NESTING, level, error);
}

/* A task is a summary if the next lies deeper, whatever it says of itself. */
static bool read_kind(const Mspdi *mspdi, int number, int level, ItemKind *kind, Error *error) {
    const Element *task = mspdi->tasks.elements[number];
    int next = 0;
    if (number + 1 < mspdi->tasks.uids.count &&
        !read_level(mspdi, mspdi->tasks.elements[number + 1], &next, error)) {
        return false;
    }
    *kind = mspdi_is_on(task, "ExternalTask") ? ITEM_OUTSIDE : ITEM_TASK;
    *kind = next > level || is_project(task) ? ITEM_SUMMARY : *kind;
    return true;
}

static bool read_task(Mspdi *mspdi, int number, Ancestry *above, Error *error) {
    const Element *task = mspdi->tasks.elements[number];
    Item item = {
        .id = mspdi->tasks.uids.texts[number],
        .name = mspdi_has(task, "Name") && !is_project(task) ? element_text(task, "Name") : NULL,
        .line = task->line,
        .record = number,
    };
    int level = 0;
    if (!read_level(mspdi, task, &level, error) ||
        !read_kind(mspdi, number, level, &item.kind, error)) {
        return false;
    }
    while (above->depth > 0 && above->levels[above->depth - 1] >= level) {
        above->depth--;
    }
    item.parent = above->depth == 0 ? NO_ITEM : above->items[above->depth - 1];
    if (mspdi_is_off(task, "Active") && item.kind != ITEM_SUMMARY) {
        programme_doubt(mspdi->programme, DOUBT_INACTIVE, &item);
        mspdi->items[number] = NO_ITEM;
        return true;
    }
    mspdi->items[number] = mspdi->programme->item_count;
    if (item.kind == ITEM_SUMMARY) {
        above->items[above->depth] = mspdi->items[number];
        above->levels[above->depth++] = level;
    }
    return read_item(mspdi, task, &item, error);
}

bool mspdi_read_tasks(Mspdi *mspdi, Error *error) {
    Ancestry above = {0};
    bool ok = true;
    for (int k = 0; ok && k < mspdi->tasks.uids.count; k++) {
        ok = read_task(mspdi, k, &above, error);
    }
    return ok;
}
