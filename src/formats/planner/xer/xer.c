#include "formats/planner/xer/xer.h"

#include <string.h>
#include <strings.h>

bool xer_is_own(const Xer *xer, const XerRow *row) {
    return row != NULL && strcmp(xer_cell(row, "proj_id"), xer_cell(xer->project, "proj_id")) == 0;
}

/* By row of PROJECT. Stubs for links to other projects, and baselines, count as having none. */
static int *count_activities(Xer *xer) {
    const XerTable *projects = xer_table(xer, XER_PROJECT);
    const XerTable *tasks = xer_table(xer, XER_TASK);
    int *counts = ARENA_ARRAY(&xer->programme->arena, int, projects->count);
    bool any_exported = false;
    for (int k = 0; k < projects->count; k++) {
        any_exported |= xer_is(&projects->rows[k], "export_flag", "Y");
    }
    for (int k = 0; counts != NULL && k < tasks->count; k++) {
        const XerRow *project = xer_find(projects, xer_cell(&tasks->rows[k], "proj_id"));
        if (project != NULL && (!any_exported || xer_is(project, "export_flag", "Y"))) {
            counts[xer_row_number(project)]++;
        }
    }
    return counts;
}

static const char *project_name(Xer *xer, const XerRow *project) {
    return xer_name(xer, project,
                    xer_is(project, "proj_short_name", "") ? "proj_id" : "proj_short_name");
}

static bool list_projects(Xer *xer, const int *counts, Error *error) {
    const XerTable *projects = xer_table(xer, XER_PROJECT);
    const char *gap = "";
    for (int k = 0; k < projects->count; k++) {
        if (counts[k] > 0) {
            error_append(error, "%s \"%.80s\" (proj_id %.20s, %d %s)", gap,
                         project_name(xer, &projects->rows[k]),
                         xer_cell(&projects->rows[k], "proj_id"), counts[k],
                         counts[k] == 1 ? "activity" : "activities");
            gap = ",";
        }
    }
    return false;
}

/* The count of projects of that name, or of all for NULL. The last becomes the one to read. */
static int match_projects(Xer *xer, const int *counts, const char *name) {
    const XerTable *projects = xer_table(xer, XER_PROJECT);
    int matches = 0;
    for (int k = 0; k < projects->count; k++) {
        if (counts[k] > 0 &&
            (name == NULL || strcasecmp(project_name(xer, &projects->rows[k]), name) == 0)) {
            xer->project = &projects->rows[k];
            matches++;
        }
    }
    return matches;
}

static bool choose_project(Xer *xer, const char *chosen, Error *error) {
    Place place = programme_place(xer->programme, 0);
    const int *counts = count_activities(xer);
    if (counts == NULL) {
        return FAIL_MEMORY(error);
    }
    int all = match_projects(xer, counts, NULL);
    int matches = match_projects(xer, counts, chosen);
    const XerRow *by_id = chosen == NULL ? NULL : xer_find(xer_table(xer, XER_PROJECT), chosen);
    if (matches == 0 && by_id != NULL && counts[xer_row_number(by_id)] > 0) {
        xer->project = by_id;
        matches = 1;
    }
    if (xer->programme->arena.failed) {
        return FAIL_MEMORY(error);
    }
    if (matches == 1) {
        xer->programme->name = all > 1 ? project_name(xer, xer->project) : NULL;
        return true;
    }
    if (all == 0) {
        return FAIL_AT(error, place,
                       "the file has no project with activities; export it as a project, not as "
                       "resources or roles only");
    }
    if (matches == 0) {
        (void)FAIL_AT(error, place, "no project is called \"%.80s\"; give --project one of",
                      chosen);
    } else {
        (void)FAIL_AT(
            error, place,
            "the file has %d projects; choose one with --project, by its name or its proj_id:",
            all);
    }
    return list_projects(xer, counts, error);
}

/* NULL for none. */
static const XerRow *own_row(const Xer *xer, XerTableId id) {
    const XerTable *table = xer_table(xer, id);
    for (int k = 0; k < table->count; k++) {
        if (xer_is_own(xer, &table->rows[k])) {
            return &table->rows[k];
        }
    }
    return NULL;
}

/* Without options, P6's defaults hold. */
static Rulebook rules_of(const XerRow *options) {
    bool overrides = xer_is(options, "sched_progress_override", "Y");
    bool uses_actual_dates = !overrides && xer_is(options, "sched_retained_logic", "N");
    return (Rulebook){
        .waits_for_data_date = true,
        .started_work_waits = !overrides,
        .waits_through_finished = !overrides && !uses_actual_dates,
        .heeds_future_actuals = uses_actual_dates,
        .late_uses_free_float = true,
        .lag_from_remaining_start = !xer_is(options, "sched_lag_early_start_flag", "N"),
    };
}

static bool read_project(Xer *xer, Error *error) {
    Programme *programme = xer->programme;
    const XerRow *project = xer->project;
    const XerRow *funding = own_row(xer, XER_PROJFUND);
    xer->options = own_row(xer, XER_SCHEDOPTIONS);
    programme->rules = rules_of(xer->options);
    if (funding != NULL) {
        doubts_add(&programme->doubts, DOUBT_FUNDING, project_name(xer, project), funding->line);
    }
    if (!xer_is(project, "plan_end_date", "")) {
        doubts_add(&programme->doubts, DOUBT_PROJECT_DEADLINE,
                   xer_name(xer, project, "plan_end_date"), project->line);
    }
    programme->calendar = xer_calendar_of(xer, project, error);
    return programme->calendar != NULL &&
           xer_instant(project, "plan_start_date", &programme->start, error) &&
           xer_instant(project, "last_recalc_date", &programme->data_date, error) &&
           (programme->start != NO_INSTANT || programme->data_date != NO_INSTANT ||
            FAIL_AT(error, xer_place(project),
                    "the project has neither a plan_start_date nor a data date"));
}

static bool allocate(Xer *xer, Error *error) {
    Arena *arena = &xer->programme->arena;
    xer->calendars = ARENA_ARRAY(arena, const Shifts *, xer_table(xer, XER_CALENDAR)->count);
    xer->wbs_items = ARENA_ARRAY(arena, int, xer_table(xer, XER_PROJWBS)->count);
    xer->task_items = ARENA_ARRAY(arena, int, xer_table(xer, XER_TASK)->count);
    return !arena->failed || FAIL_MEMORY(error);
}

bool xer_open(Xer *xer, const Origin *origin, Programme *programme, Notes *notes, Error *error) {
    *xer = (Xer){.programme = programme};
    return xer_tables_parse(&xer->tables, origin->text, origin->size, programme->file, error) &&
           allocate(xer, error) && xer_choose_code_page(xer, origin->code_page, notes, error) &&
           choose_project(xer, origin->project, error) && read_project(xer, error) &&
           xer_read_activities(xer, error) && xer_read_assignments(xer, error) &&
           xer_read_links(xer, error);
}

void xer_close(Xer *xer) {
    if (xer->converter != NULL) {
        iconv_close(xer->converter);
    }
    xer_tables_release(&xer->tables);
}
