#include "formats/planner/mspdi/mspdi.h"

#include <stdlib.h>
#include <string.h>

static bool check_root(const Mspdi *mspdi, Error *error) {
    static const struct {
        const char *root;
        const char *advice;
    } foreign[] = {
        {"APIBusinessObjects", "Primavera P6 XML; in P6, use File > Export > Primavera PM (XER)"},
        {"BusinessObjects", "Primavera P6 XML; in P6, use File > Export > Primavera PM (XER)"},
        {"Workbook", "an XML spreadsheet; save it as .xlsx or CSV"},
        {"project",
         "the file of a planning program such as GanttProject; export it as MS Project XML"},
    };
    const char *root = mspdi->root->name;
    const char *advice =
        "XML, but not MS Project's; export MS Project XML, XER, or the task table as CSV or .xlsx";
    for (size_t k = 0; k < COUNT_OF(foreign); k++) {
        advice = strcmp(root, foreign[k].root) == 0 ? foreign[k].advice : advice;
    }
    return (strcmp(root, "Project") == 0 && element_child(mspdi->root, "Tasks") != NULL) ||
           FAIL_AT(error, programme_place(mspdi->programme, 0), "cannot be read: it is %s", advice);
}

static bool add_to_register(const Mspdi *mspdi, Register *listed, const Element *element,
                            Error *error) {
    const char *uid = element_text(element, "UID");
    int count = listed->uids.count;
    if (uid[0] == '\0') {
        return FAIL_AT(error, mspdi_place(mspdi, element), "a %s has no UID", element->name);
    }
    int number = ARRAY_RESERVE(listed->elements, listed->capacity, count + 1)
                     ? names_add(&listed->uids, uid)
                     : -1;
    if (number < 0) {
        return FAIL_MEMORY(error);
    }
    if (number < count) {
        return FAIL_AT(error, mspdi_place(mspdi, element),
                       "%s UID %.40s is used twice, also on line %d", element->name, uid,
                       listed->elements[number]->line);
    }
    listed->elements[number] = element;
    return true;
}

/* Blank rows are left out. */
static bool fill_register(const Mspdi *mspdi, Register *listed, const char *list, const char *name,
                          Error *error) {
    bool ok = true;
    for (const Element *element = element_listed(mspdi->root, list, name); ok && element != NULL;
         element = element_next(element, name)) {
        ok = mspdi_is_on(element, "IsNull") || add_to_register(mspdi, listed, element, error);
    }
    return ok;
}

static bool fill_registers(Mspdi *mspdi, Error *error) {
    if (!fill_register(mspdi, &mspdi->calendars, "Calendars", "Calendar", error) ||
        !fill_register(mspdi, &mspdi->tasks, "Tasks", "Task", error) ||
        !fill_register(mspdi, &mspdi->resources, "Resources", "Resource", error)) {
        return false;
    }
    Arena *arena = &mspdi->programme->arena;
    mspdi->shifts = ARENA_ARRAY(arena, const Shifts *, mspdi->calendars.uids.count);
    mspdi->items = ARENA_ARRAY(arena, int, mspdi->tasks.uids.count);
    return !arena->failed || FAIL_MEMORY(error);
}

/* Without a StartDate, the project starts with its first task. */
static bool read_start(Mspdi *mspdi, Error *error) {
    Programme *programme = mspdi->programme;
    bool ok = mspdi_instant(mspdi, mspdi->root, "StartDate", &programme->start, error);
    bool is_given = programme->start != NO_INSTANT;
    for (int k = 0; ok && !is_given && k < mspdi->tasks.uids.count; k++) {
        Instant start = NO_INSTANT;
        ok = mspdi_instant(mspdi, mspdi->tasks.elements[k], "Start", &start, error);
        programme->start = instant_sooner(programme->start, start);
    }
    return ok && (programme->start != NO_INSTANT ||
                  FAIL_AT(error, mspdi_place(mspdi, mspdi->root), "the project has no StartDate"));
}

static bool read_project(Mspdi *mspdi, Error *error) {
    Programme *programme = mspdi->programme;
    const Element *root = mspdi->root;
    mspdi->honours_constraints = !mspdi_is_off(root, "HonorConstraints");
    if (mspdi_is_off(root, "ScheduleFromStart")) {
        doubts_add(&programme->doubts, DOUBT_FROM_FINISH, "ScheduleFromStart",
                   element_child(root, "ScheduleFromStart")->line);
    }
    programme->calendar = mspdi_calendar_of(mspdi, root, error);
    return programme->calendar != NULL && read_start(mspdi, error) &&
           mspdi_instant(mspdi, root, "StatusDate", &programme->data_date, error);
}

bool mspdi_open(Mspdi *mspdi, const Origin *origin, Programme *programme, Error *error) {
    *mspdi = (Mspdi){.programme = programme};
    if (!tree_parse(&mspdi->tree, origin->text, origin->size, programme->file, error)) {
        return false;
    }
    mspdi->root = mspdi->tree.elements;
    return check_root(mspdi, error) && fill_registers(mspdi, error) && read_project(mspdi, error) &&
           mspdi_read_tasks(mspdi, error) && mspdi_read_assignments(mspdi, error) &&
           mspdi_read_costs(mspdi, error) && mspdi_read_links(mspdi, error);
}

static void release_register(Register *listed) {
    names_release(&listed->uids);
    free((void *)listed->elements);
}

void mspdi_close(Mspdi *mspdi) {
    release_register(&mspdi->calendars);
    release_register(&mspdi->tasks);
    release_register(&mspdi->resources);
    tree_release(&mspdi->tree);
}
