#include "formats/planner/mspdi/patcher.h"

#include "formats/planner/holds.h"
#include "formats/planner/mspdi/codes.h"
#include "formats/planner/mspdi/mspdi.h"
#include "formats/planner/patch.h"

#include <string.h>

typedef struct {
    const Mspdi *mspdi;
    const char *text;
    const Landing *landings;
    Patch patch;
} Patching;

/* The last children of a Task, in the schema's order. Project refuses a file that departs from it.
 */
static const char *const task_order[] = {
    "ConstraintType",
    "CalendarUID",
    "ConstraintDate",
    "Deadline",
    "LevelAssignments",
    "LevelingCanSplit",
    "LevelingDelay",
    "LevelingDelayFormat",
    "PreLeveledStart",
    "PreLeveledFinish",
    "Hyperlink",
    "HyperlinkAddress",
    "HyperlinkSubAddress",
    "IgnoreResourceCalendar",
    "Notes",
    "HideBar",
    "Rollup",
    "BCWS",
    "BCWP",
    "PhysicalPercentComplete",
    "EarnedValueMethod",
    "PredecessorLink",
    "ActualWorkProtected",
    "ActualOvertimeWorkProtected",
    "ExtendedAttribute",
    "Baseline",
    "OutlineCode",
    "IsPublished",
    "StatusManager",
    "CommitmentStart",
    "CommitmentFinish",
    "CommitmentType",
    "TimephasedData",
};

/* -1 for one that comes before all those. */
static int rank_of(const char *name) {
    int rank = (int)COUNT_OF(task_order) - 1;
    while (rank >= 0 && strcmp(task_order[rank], name) != 0) {
        rank--;
    }
    return rank;
}

/* Where the spaces begin that lead up to an element. */
static size_t indent_of(const Patching *patching, const Element *element) {
    size_t from = element->from;
    while (from > 0 && strchr(" \t\r\n", patching->text[from - 1]) != NULL) {
        from--;
    }
    return from;
}

/* With the prefix of its parent. */
static void add_tag(Patching *patching, const Element *parent, const char *opening,
                    const char *name) {
    const char *tag = patching->text + parent->from + 1;
    Buffer *out = &patching->patch.texts;
    buffer_add(out, opening);
    buffer_add_bytes(out, tag, strcspn(tag, " \t\r\n>") - strlen(parent->name));
    buffer_add(out, name);
    buffer_add(out, ">");
}

static void add_element(Patching *patching, const Element *parent, const char *name,
                        const char *text) {
    add_tag(patching, parent, "<", name);
    buffer_add(&patching->patch.texts, text);
    add_tag(patching, parent, "</", name);
}

/* Returns whether the parent has that child. */
static bool replace_text(Patching *patching, const Element *parent, const char *name,
                         const char *text) {
    const Element *child = element_child(parent, name);
    if (child != NULL && child->inner_from == child->to) {
        patch_replace(&patching->patch, child->from, child->to);
        add_element(patching, parent, name, text);
    } else if (child != NULL) {
        patch_replace(&patching->patch, child->inner_from, child->inner_to);
        buffer_add(&patching->patch.texts, text);
    }
    return child != NULL;
}

static void replace_date(Patching *patching, const Element *parent, const char *name,
                         Instant instant) {
    char text[INSTANT_TEXT_SIZE];
    if (instant != NO_INSTANT) {
        replace_text(patching, parent, name, instant_to_text(instant, WITH_T_TO_SECOND, text));
    }
}

/* For a child that task_order lists. New ones must be set in that order. */
static void set_text(Patching *patching, const Element *task, const char *name, const char *text) {
    if (replace_text(patching, task, name, text)) {
        return;
    }
    const Element *before = element_child(task, NULL);
    for (const Element *next = element_next(before, NULL);
         next != NULL && rank_of(next->name) < rank_of(name); next = element_next(next, NULL)) {
        before = next;
    }
    size_t indent = indent_of(patching, before);
    patch_replace(&patching->patch, before->to, before->to);
    buffer_add_bytes(&patching->patch.texts, patching->text + indent, before->from - indent);
    add_element(patching, task, name, text);
}

/* A task has one constraint, so a limit that was there becomes its Deadline. */
static void hold(Patching *patching, const Item *item, Instant start) {
    const Element *task = mspdi_task_of(patching->mspdi, item);
    char text[INSTANT_TEXT_SIZE];
    snprintf(text, sizeof text, "%d", START_NO_EARLIER_THAN);
    set_text(patching, task, "ConstraintType", text);
    set_text(patching, task, "ConstraintDate", instant_to_text(start, WITH_T_TO_SECOND, text));
    Instant deadline = item->bounds[FINISH_BY];
    if (item->bounds[START_BY] != NO_INSTANT) {
        deadline = instant_sooner(
            deadline, shifts_add(item->calendar, item->bounds[START_BY], item->duration));
    }
    if (deadline != NO_INSTANT) {
        set_text(patching, task, "Deadline", instant_to_text(deadline, WITH_T_TO_SECOND, text));
    }
}

static void patch_task(Patching *patching, const Item *item, const Landing *landing) {
    static const char *const starts[] = {"Start", "EarlyStart", "ManualStart"};
    static const char *const finishes[] = {"Finish", "EarlyFinish", "ManualFinish"};
    const Element *task = mspdi_task_of(patching->mspdi, item);
    if (item->kind == ITEM_SUMMARY && mspdi_is_on(task, "Manual")) {
        return;
    }
    for (size_t k = 0; k < COUNT_OF(starts); k++) {
        replace_date(patching, task, starts[k], landing->span.start);
        replace_date(patching, task, finishes[k], landing->span.finish);
    }
    if (landing->drops_delay) {
        replace_text(patching, task, "LevelingDelay", "0");
    }
    if (landing->is_held) {
        hold(patching, item, landing->span.start);
    }
}

/* Its remaining work by day holds the old dates, and goes. */
static bool patch_assignment(Patching *patching, const Element *assignment, Error *error) {
    static const char remaining_work[] = "1";
    const Mspdi *mspdi = patching->mspdi;
    const Item *item = mspdi_item_of(mspdi, assignment, "TaskUID");
    const Landing *landing =
        item == NULL ? NULL : &patching->landings[item - mspdi->programme->items];
    Span part = {NO_INSTANT, NO_INSTANT};
    if (landing == NULL || !landing->changes || item->kind != ITEM_TASK) {
        return true;
    }
    if (!mspdi_instant(mspdi, assignment, "Start", &part.start, error) ||
        !mspdi_instant(mspdi, assignment, "Finish", &part.finish, error)) {
        return false;
    }
    part = holds_move_part(item, landing->span, part);
    replace_date(patching, assignment, "Start", part.start);
    replace_date(patching, assignment, "Finish", part.finish);
    for (const Element *data = element_child(assignment, "TimephasedData"); data != NULL;
         data = element_next(data, "TimephasedData")) {
        if (strcmp(element_text(data, "Type"), remaining_work) == 0) {
            patch_replace(&patching->patch, indent_of(patching, data), data->to);
        }
    }
    return true;
}

static bool patch_project(Patching *patching, Error *error) {
    const Element *root = patching->mspdi->root;
    const Programme *programme = patching->mspdi->programme;
    Instant finish = NO_INSTANT;
    bool changes = false;
    for (int k = 0; k < programme->item_count; k++) {
        const Landing *landing = &patching->landings[k];
        finish = instant_later(finish, programme->items[k].kind == ITEM_TASK ? landing->span.finish
                                                                             : NO_INSTANT);
        changes |= landing->changes;
        if (landing->changes) {
            patch_task(patching, &programme->items[k], landing);
        }
    }
    replace_date(patching, root, "FinishDate", changes ? finish : NO_INSTANT);
    if (mspdi_is_off(root, "ScheduleFromStart")) {
        replace_text(patching, root, "ScheduleFromStart", "1");
    }
    bool ok = true;
    for (const Element *assignment = element_listed(root, "Assignments", "Assignment");
         ok && assignment != NULL; assignment = element_next(assignment, "Assignment")) {
        ok = patch_assignment(patching, assignment, error);
    }
    return ok;
}

bool mspdi_patch(const Instance *instance, const int *schedule, const Callbacks *callbacks,
                 FILE *stream, Error *error) {
    Programme programme = {.file = instance->place.file};
    Mspdi mspdi;
    Patching patching = {.mspdi = &mspdi, .text = instance->origin->text};
    bool ok = mspdi_open(&mspdi, instance->origin, &programme, error) &&
              holds_find(&programme, instance, schedule, callbacks, &patching.landings, error) &&
              patch_project(&patching, error) &&
              patch_write(&patching.patch, instance->origin, stream, error);
    patch_release(&patching.patch);
    mspdi_close(&mspdi);
    programme_release(&programme);
    return ok;
}
