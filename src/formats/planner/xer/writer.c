#include "formats/planner/xer/writer.h"

#include "formats/planner/holds.h"
#include "formats/planner/patch.h"
#include "formats/planner/xer/constraints.h"
#include "formats/planner/xer/xer.h"

#include <string.h>

enum { MOST_CHANGES = 10, SLOT_FIELDS = 4 };

/* New texts for some cells of a row. */
typedef struct {
    struct {
        const char *field;
        char text[INSTANT_TEXT_SIZE];
    } cells[MOST_CHANGES];
    int count;
} Changes;

typedef struct {
    const Xer *xer;
    const Origin *origin;
    const Landing *landings;
    const char *added[SLOT_FIELDS]; /* fields of constraints that the table TASK lacks */
    int added_count;
    int lost_limits;
    Patch patch;
} Writing;

static void set_text(Changes *changes, const char *field, const char *text) {
    changes->cells[changes->count].field = field;
    snprintf(changes->cells[changes->count++].text, INSTANT_TEXT_SIZE, "%s", text);
}

static void set_date(Changes *changes, const char *field, Instant instant) {
    char text[INSTANT_TEXT_SIZE];
    set_text(changes, field, instant_to_text(instant, WITH_SPACE_TO_MINUTE, text));
}

/* NULL where it stays. */
static const char *changed_text(const Changes *changes, const char *field) {
    for (int k = 0; k < changes->count; k++) {
        if (strcmp(changes->cells[k].field, field) == 0) {
            return changes->cells[k].text;
        }
    }
    return NULL;
}

static void rewrite_row(Writing *writing, const XerRow *row, const Changes *changes,
                        int added_count) {
    const XerTable *table = row->table;
    Buffer *out = &writing->patch.texts;
    const char *cell = row->cells;
    patch_replace(&writing->patch, row->from, row->to);
    buffer_add(out, row->cell_count == 0 ? "\t" : "");
    for (int k = 0; k < table->header.cell_count; k++) {
        size_t length = k < row->cell_count ? strlen(cell) : 0;
        const char *text =
            k < table->fields.count ? changed_text(changes, table->fields.texts[k]) : NULL;
        buffer_add(out, k == 0 ? "" : "\t");
        if (text != NULL) {
            buffer_add(out, text);
        } else {
            buffer_add_bytes(out, writing->origin->text + row->from + (cell - row->cells), length);
        }
        cell += k + 1 < row->cell_count ? length + 1 : 0;
    }
    for (int k = 0; k < added_count; k++) {
        const char *text = changed_text(changes, writing->added[k]);
        buffer_add(out, "\t");
        buffer_add(out, text == NULL ? "" : text);
    }
}

static bool is_limit(const XerConstraint *constraint) {
    return (constraint->bounds & (1U << START_BY | 1U << FINISH_BY)) != 0;
}

/* The hold takes the first slot, and a limit that was there moves to the second. Any other
 * constraint of a task that can move is met by the hold. */
static bool set_constraints(Writing *writing, const XerRow *row, const Item *item, Instant hold,
                            Changes *changes, Error *error) {
    const XerConstraint *first = NULL;
    const XerConstraint *second = NULL;
    Instant first_date = NO_INSTANT;
    Instant second_date = NO_INSTANT;
    if (!xer_constraint_read(row, XER_PRIMARY, &first, &first_date, error) ||
        !xer_constraint_read(row, XER_SECONDARY, &second, &second_date, error)) {
        return false;
    }
    set_text(changes, "cstr_type", item->milestone == MILESTONE_FINISH ? "CS_MEOA" : "CS_MSOA");
    set_date(changes, "cstr_date", hold);
    writing->lost_limits += is_limit(first) && is_limit(second);
    if (is_limit(first)) {
        set_text(changes, "cstr_type2", first->name);
        set_date(changes, "cstr_date2", first_date);
    } else if (second->name[0] != '\0' && !is_limit(second)) {
        set_text(changes, "cstr_type2", "");
        set_text(changes, "cstr_date2", "");
    }
    return true;
}

static void set_planned_dates(Changes *changes, Span span) {
    set_date(changes, "restart_date", span.start);
    set_date(changes, "reend_date", span.finish);
    set_date(changes, "target_start_date", span.start);
    set_date(changes, "target_end_date", span.finish);
}

/* NULL where the row's task stays as it is. */
static const Landing *landing_of(const Writing *writing, const Item *item) {
    const Landing *landing =
        item == NULL ? NULL : &writing->landings[item - writing->xer->programme->items];
    return landing != NULL && landing->changes ? landing : NULL;
}

static bool patch_task(Writing *writing, const XerRow *row, Error *error) {
    const Item *item = xer_item_of(writing->xer, row, "task_id");
    const Landing *landing = landing_of(writing, item);
    Changes changes = {0};
    if (landing != NULL) {
        set_date(&changes, "early_start_date", landing->span.start);
        set_date(&changes, "early_end_date", landing->span.finish);
        set_planned_dates(&changes, landing->span);
        if (landing->is_held &&
            !set_constraints(writing, row, item, landing->span.start, &changes, error)) {
            return false;
        }
    }
    if (changes.count > 0 || writing->added_count > 0) {
        rewrite_row(writing, row, &changes, writing->added_count);
    }
    return true;
}

static bool patch_assignment(Writing *writing, const XerRow *row, Error *error) {
    const Item *item = xer_item_of(writing->xer, row, "task_id");
    const Landing *landing = landing_of(writing, item);
    Span part = {NO_INSTANT, NO_INSTANT};
    if (landing == NULL) {
        return true;
    }
    if (!xer_instant(row, "restart_date", &part.start, error) ||
        !xer_instant(row, "reend_date", &part.finish, error)) {
        return false;
    }
    Changes changes = {0};
    set_planned_dates(&changes, holds_move_part(item, landing->span, part));
    rewrite_row(writing, row, &changes, 0);
    return true;
}

/* Other programs leave out the fields that they have no use for. */
static void add_missing_fields(Writing *writing) {
    static const char *const fields[SLOT_FIELDS] = {"cstr_type", "cstr_date", "cstr_type2",
                                                    "cstr_date2"};
    const XerTable *tasks = xer_table(writing->xer, XER_TASK);
    patch_replace(&writing->patch, tasks->header.to, tasks->header.to);
    for (int k = 0; k < SLOT_FIELDS; k++) {
        if (names_find(&tasks->fields, fields[k]) < 0) {
            writing->added[writing->added_count++] = fields[k];
            buffer_add(&writing->patch.texts, "\t");
            buffer_add(&writing->patch.texts, fields[k]);
        }
    }
}

static bool patch_tables(Writing *writing, Error *error) {
    const XerTable *tasks = xer_table(writing->xer, XER_TASK);
    const XerTable *assignments = xer_table(writing->xer, XER_TASKRSRC);
    bool ok = true;
    add_missing_fields(writing);
    for (int k = 0; ok && k < tasks->count; k++) {
        ok = patch_task(writing, &tasks->rows[k], error);
    }
    for (int k = 0; ok && k < assignments->count; k++) {
        ok = patch_assignment(writing, &assignments->rows[k], error);
    }
    return ok;
}

bool xer_write(const Instance *instance, const int *schedule, const Callbacks *callbacks,
               FILE *stream, Error *error) {
    Programme programme = {.file = instance->place.file};
    Xer xer;
    Writing writing = {.xer = &xer, .origin = instance->origin};
    bool ok = xer_open(&xer, instance->origin, &programme, NULL, error) &&
              holds_find(&programme, instance, schedule, callbacks, &writing.landings, error) &&
              patch_tables(&writing, error) &&
              patch_write(&writing.patch, instance->origin, stream, error);
    if (ok && writing.lost_limits > 0) {
        callbacks_warn(callbacks, (Place){0},
                       "an activity has two slots for constraints, so %d with two limits keep only "
                       "the first beside their hold",
                       writing.lost_limits);
    }
    patch_release(&writing.patch);
    xer_close(&xer);
    programme_release(&programme);
    return ok;
}
