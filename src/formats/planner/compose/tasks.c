/* The rows of the file: the tasks, each below the summaries of its headings. */
#include "base/integer.h"
#include "base/text.h"
#include "formats/input/limits.h"
#include "formats/planner/compose/composition.h"
#include "formats/planner/mspdi/codes.h"
#include "model/ledger/ledger.h"
#include "model/site.h"

#include <limits.h>

/* Row 0 is the project, then come the headings by their numbers, and then the tasks. */
typedef struct {
    int parent;
    int first_child; /* 0 for none */
    int last_child;
    int next;
    Span span;
} Row;

typedef struct {
    Composition *composition;
    Row *rows;
    int first_task_row;
    int last_uid;
    int written;
    int places[MOST_NESTING + 2]; /* by level: of the last row there, among its siblings */
} Sheet;

/* A heading stands where its first task does. */
static void attach(Sheet *sheet, int row, int heading) {
    const Outline *outline = &sheet->composition->instance->outline;
    Row *rows = sheet->rows;
    Row task = rows[row];
    for (bool is_new = true; row != 0; row = rows[row].parent) {
        Row *parent = &rows[heading];
        if (is_new) {
            is_new = parent->first_child == 0;
            *(is_new ? &parent->first_child : &rows[parent->last_child].next) = row;
            parent->last_child = row;
            rows[row].parent = heading;
        }
        span_widen(&parent->span, task.span);
        heading = heading == NO_HEADING ? NO_HEADING : outline_at(outline, heading)->parent;
    }
}

/* Some programs find a row's parent by this, and not by its level. */
static void write_outline_number(Sheet *sheet, int level) {
    char text[COUNT_OF(sheet->places) * NUMBER_TEXT_SIZE];
    size_t used = 0;
    sheet->places[level]++;
    for (int k = 1; k <= level; k++) {
        used += (size_t)snprintf(text + used, sizeof text - used, "%s%d", k == 1 ? "" : ".",
                                 sheet->places[k]);
    }
    markup_text(&sheet->composition->markup, "OutlineNumber", text, INT_MAX);
}

static void write_head(Sheet *sheet, int uid, const char *name, int level, const Row *row) {
    enum { FIXED_DURATION = 1, USUAL_PRIORITY = 500 };
    Markup *markup = &sheet->composition->markup;
    markup_open(markup, "Task");
    markup_whole(markup, "UID", uid);
    markup_whole(markup, "ID", ++sheet->written);
    markup_text(markup, "Name", name, LONGEST_NAME);
    markup_whole(markup, "Active", 1);
    markup_whole(markup, "Manual", 0);
    markup_whole(markup, "Type", FIXED_DURATION);
    markup_whole(markup, "IsNull", 0);
    write_outline_number(sheet, level);
    markup_whole(markup, "OutlineLevel", level);
    markup_whole(markup, "Priority", USUAL_PRIORITY);
    markup_instant(markup, "Start", row->span.start);
    markup_instant(markup, "Finish", row->span.finish);
}

static void write_summary(Sheet *sheet, int heading, int level) {
    Markup *markup = &sheet->composition->markup;
    const Instance *instance = sheet->composition->instance;
    const Row *row = &sheet->rows[heading];
    write_head(sheet, ++sheet->last_uid, outline_at(&instance->outline, heading)->name, level, row);
    int days = 0;
    for (Date date = instant_date(row->span.start); date <= instant_date(row->span.finish);
         date++) {
        days += site_works(instance, instance->calendar, date - instance->terms.start_date);
    }
    markup_duration(markup, "Duration", HOURS_A_DAY * days);
    markup_duration(markup, "Work", 0);
    markup_whole(markup, "Milestone", 0);
    markup_whole(markup, "Summary", 1);
    markup_whole(markup, "PercentComplete", 0);
    markup_close(markup, "Task");
}

static int accrual_code(const Terms *terms) {
    if (terms->accrual == ACCRUAL_LUMP && terms->cost_at_start == 1) {
        return ACCRUES_AT_START;
    }
    return terms->accrual == ACCRUAL_LUMP && terms->cost_at_start == 0 ? ACCRUES_AT_END
                                                                       : ACCRUES_PRORATED;
}

static double crew_size(const Instance *instance, const Mode *mode) {
    double size = 0;
    for (int k = 0; k < mode->demands.count; k++) {
        Demand demand = mode->demands.items[k];
        size += instance->resources.items[demand.resource].kind == RESOURCE_CAPACITY ? demand.amount
                                                                                     : 0;
    }
    return size;
}

static void write_work(Composition *composition, Mode mode) {
    Markup *markup = &composition->markup;
    markup_duration(markup, "Duration", HOURS_A_DAY * mode.duration);
    markup_whole(markup, "DurationFormat", FORMAT_DAYS);
    markup_duration(markup, "Work",
                    HOURS_A_DAY * mode.duration * crew_size(composition->instance, &mode));
    markup_whole(markup, "EffortDriven", 0);
    markup_whole(markup, "Estimated", 0);
    markup_whole(markup, "Milestone", mode.duration == 0);
    markup_whole(markup, "Summary", 0);
    markup_number(markup, "FixedCost", MONEY_PARTS * mode.cost);
    markup_whole(markup, "FixedCostAccrual", accrual_code(&composition->instance->terms));
    markup_whole(markup, "PercentComplete", 0);
    markup_number(markup, "Cost", MONEY_PARTS * mode.cost);
    markup_duration(markup, "RemainingDuration", HOURS_A_DAY * mode.duration);
    markup_number(markup, "RemainingCost", MONEY_PARTS * mode.cost);
}

/* The one constraint holds the start, so a limit becomes the Deadline. NO_INSTANT for none. */
static Instant deadline_of(const Instance *instance, const Activity *task, int duration) {
    int last = LEDGER_NEVER;
    if (task->constraints[START_BY].given) {
        last = ledger_count_days(instance, site_task_calendar(instance, task),
                                 constraint_time(instance, task, START_BY), max_int(1, duration));
    }
    if (task->constraints[FINISH_BY].given) {
        last = min_int(last, constraint_time(instance, task, FINISH_BY));
    }
    return last >= LEDGER_NEVER
               ? NO_INSTANT
               : instant_at(terms_date_of(&instance->terms, last, DAY_END), DAY_ENDS);
}

static void write_task(Sheet *sheet, int number, int level) {
    Composition *composition = sheet->composition;
    const Instance *instance = composition->instance;
    const Activity *task = &instance->activities[number];
    Markup *markup = &composition->markup;
    Mode mode = activity_as_done(instance, task, composition->schedule);
    const char *name = task->name != NULL ? task->name : task->id;
    Instant deadline = deadline_of(instance, task, mode.duration);
    write_head(sheet, composition->uids[number], name, level,
               &sheet->rows[sheet->first_task_row + number]);
    write_work(composition, mode);
    markup_whole(markup, "ConstraintType", START_NO_EARLIER_THAN);
    markup_whole(markup, "CalendarUID", task->calendar == NO_CALENDAR ? -1 : task->calendar + 1);
    markup_instant(markup, "ConstraintDate", composition->spans[number].start);
    if (deadline != NO_INSTANT) {
        markup_instant(markup, "Deadline", deadline);
    }
    markup_whole(markup, "IgnoreResourceCalendar", task->calendar != NO_CALENDAR);
    if (markup_length(name) > LONGEST_NAME) {
        markup_text(markup, "Notes", name, INT_MAX);
    }
    compose_links(composition, number);
    if (!composition->ids_are_uids) {
        markup_open(markup, "ExtendedAttribute");
        markup_whole(markup, "FieldID", FIELD_TEXT_1);
        markup_text(markup, "Value", task->id, LONGEST_NAME);
        markup_close(markup, "ExtendedAttribute");
    }
    markup_close(markup, "Task");
}

static void write_rows(Sheet *sheet) {
    const Row *rows = sheet->rows;
    int level = 1;
    for (int row = rows[0].first_child; row != 0;) {
        if (row < sheet->first_task_row) {
            write_summary(sheet, row, level++);
            sheet->places[level] = 0;
            row = rows[row].first_child;
            continue;
        }
        write_task(sheet, row - sheet->first_task_row, level);
        for (; row != 0 && rows[row].next == 0; level--) {
            row = rows[row].parent;
        }
        row = rows[row].next;
    }
}

bool compose_tasks(Composition *composition, Error *error) {
    const Instance *instance = composition->instance;
    Sheet sheet = {composition, .first_task_row = 1 + outline_count(&instance->outline)};
    sheet.rows =
        ARENA_ARRAY(&composition->arena, Row, sheet.first_task_row + instance->activity_count);
    if (sheet.rows == NULL) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < instance->activity_count; k++) {
        sheet.rows[sheet.first_task_row + k].span = composition->spans[k];
        attach(&sheet, sheet.first_task_row + k, instance->activities[k].heading);
        sheet.last_uid = max_int(sheet.last_uid, composition->uids[k]);
    }
    markup_open(&composition->markup, "Tasks");
    write_rows(&sheet);
    markup_close(&composition->markup, "Tasks");
    return true;
}
