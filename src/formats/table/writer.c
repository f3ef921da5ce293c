#include "formats/table/writer.h"

#include "base/integer.h"
#include "base/text.h"
#include "formats/sheet/dates.h"
#include "formats/sheet/words.h"
#include "formats/table/settings_writer.h"
#include "formats/table/words/link_text.h"
#include "model/link_order.h"
#include "model/site.h"
#include "model/spread.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

typedef struct {
    const Instance *instance;
    CsvWriter csv;
    LinkOrder order;
    bool quote_ids; /* in lists of links */
    /* Which columns of a site the instance needs. */
    bool has_calendars;
    bool has_link_calendars;
    bool has_bounds[CONSTRAINT_COUNT];
    bool has_spreads;
    bool has_milestones;
    int outline_depth;
    Buffer cell; /* being put together */
} TableWriter;

static void add_name(Buffer *cell, const char *name, bool quoted) {
    buffer_add_bytes(cell, "\"", quoted);
    for (; *name != '\0'; name++) {
        buffer_add_bytes(cell, "\"", *name == '"');
        buffer_add_bytes(cell, name, 1);
    }
    buffer_add_bytes(cell, "\"", quoted);
}

/* Semicolons part the links, since a spreadsheet would take "1,200" for a number. */
static void put_links(TableWriter *writer, int task) {
    const Instance *instance = writer->instance;
    for (int k = writer->order.first[task]; k >= 0; k = writer->order.next[k]) {
        const Link *link = &instance->links[k];
        char lag[16];
        snprintf(lag, sizeof lag, "%+d", link->lag);
        const char *id = instance->points.texts[link->predecessor];
        add_name(&writer->cell, id, writer->quote_ids);
        if (link->type != LINK_FS || link->lag != 0) {
            buffer_add(&writer->cell, isdigit((unsigned char)id[strlen(id) - 1]) ? "" : " ");
            buffer_add(&writer->cell, link_type_name(link->type));
        }
        buffer_add(&writer->cell, link->lag != 0 ? lag : "");
        buffer_add(&writer->cell, writer->order.next[k] >= 0 ? ";" : "");
    }
    csv_put_buffer(&writer->csv, &writer->cell);
}

static const char *calendar_name(const Instance *instance, int number) {
    return number == NO_CALENDAR ? "" : calendars_name(&instance->calendars, number);
}

/* One for each link, unless none has its own. */
static void put_link_calendars(TableWriter *writer, int task) {
    const Instance *instance = writer->instance;
    bool any = false;
    for (int k = writer->order.first[task]; k >= 0; k = writer->order.next[k]) {
        const char *name = calendar_name(instance, instance->links[k].calendar);
        any |= name[0] != '\0';
        add_name(&writer->cell, name, strpbrk(name, ";\"") != NULL);
        buffer_add(&writer->cell, writer->order.next[k] >= 0 ? ";" : "");
    }
    writer->cell.size = any ? writer->cell.size : 0;
    csv_put_buffer(&writer->csv, &writer->cell);
}

static int depth_of(const Outline *outline, int heading) {
    int depth = 0;
    for (; heading != NO_HEADING; heading = outline_at(outline, heading)->parent) {
        depth++;
    }
    return depth;
}

static void find_site_columns(TableWriter *writer) {
    const Instance *instance = writer->instance;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        writer->has_calendars |= task->calendar != NO_CALENDAR;
        writer->has_spreads |= spread_is_given(&task->spread);
        writer->has_milestones |= task->milestone != MILESTONE_NONE;
        writer->outline_depth =
            max_int(writer->outline_depth, depth_of(&instance->outline, task->heading));
        for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
            writer->has_bounds[kind] |= task->constraints[kind].given;
        }
    }
    for (int k = 0; k < instance->link_count; k++) {
        writer->has_link_calendars |= instance->links[k].calendar != NO_CALENDAR;
    }
}

static void put_site(TableWriter *writer, int k) {
    const Activity *task = &writer->instance->activities[k];
    if (writer->has_calendars) {
        csv_put_text(&writer->csv, calendar_name(writer->instance, task->calendar));
    }
    if (writer->has_link_calendars) {
        put_link_calendars(writer, k);
    }
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        if (task->constraints[kind].given) {
            cell_add_moment(&writer->cell, task->constraints[kind].moment);
        }
        if (writer->has_bounds[kind]) {
            csv_put_buffer(&writer->csv, &writer->cell);
        }
    }
    if (writer->has_spreads) {
        char text[PARAM_TEXT_SIZE];
        csv_put_text(&writer->csv,
                     spread_is_given(&task->spread) ? spread_format(&task->spread, text) : NULL);
    }
}

static void put_blanks(CsvWriter *csv, int count) {
    for (; count > 0; count--) {
        csv_put_text(csv, NULL);
    }
}

static void put_outline_headers(TableWriter *writer) {
    if (writer->has_milestones) {
        csv_put_text(&writer->csv, "milestone");
    }
    for (int level = 1; level <= writer->outline_depth; level++) {
        buffer_add(&writer->cell, "heading:");
        buffer_add_whole(&writer->cell, level);
        csv_put_buffer(&writer->csv, &writer->cell);
    }
}

/* Its kind of milestone, and its headings from the highest down. */
static void put_outline(TableWriter *writer, const Activity *task) {
    static const char *const kinds[] = {"", "start", "finish"};
    const Outline *outline = &writer->instance->outline;
    int depth = depth_of(outline, task->heading);
    if (writer->has_milestones) {
        csv_put_text(&writer->csv, kinds[task->milestone]);
    }
    for (int level = 1; level <= depth; level++) {
        int heading = task->heading;
        for (int below = depth; below > level; below--) {
            heading = outline_at(outline, heading)->parent;
        }
        csv_put_text(&writer->csv, outline_at(outline, heading)->name);
    }
    put_blanks(&writer->csv, writer->outline_depth - depth);
}

static void put_mode_headers(TableWriter *writer) {
    const Names *ids = &writer->instance->resources.names;
    if (writer->instance->has_modes) {
        csv_put_text(&writer->csv, "mode");
    }
    for (int number = 0; number < ids->count; number++) {
        buffer_add(&writer->cell, "demand:");
        buffer_add(&writer->cell, ids->texts[number]);
        csv_put_buffer(&writer->csv, &writer->cell);
    }
}

/* Its number and its demands. */
static void put_mode(TableWriter *writer, const Activity *task, int mode) {
    const Instance *instance = writer->instance;
    if (instance->has_modes) {
        csv_put_number(&writer->csv, task->mode_count > 0 ? (double)(mode + 1) : NAN);
    }
    Demands demands = activity_mode(task, mode).demands;
    for (int number = 0; number < instance->resources.names.count; number++) {
        double amount = demands_of(&demands, number);
        csv_put_number(&writer->csv, amount > 0 ? amount : NAN);
    }
}

static void end_row(TableWriter *writer, SettingsRow row) {
    settings_write(writer->instance, row, &writer->csv, &writer->cell);
    csv_end_row(&writer->csv);
}

static void put_header(TableWriter *writer) {
    FILE *stream = writer->csv.stream;
    fputs(writer->instance->form == FORM_ARCS ? "id,name,from,to,duration,cost,value,payment"
                                              : "id,name,duration,predecessors,cost,value,payment",
          stream);
    fputs(writer->has_calendars ? ",calendar" : "", stream);
    fputs(writer->has_link_calendars ? ",link_calendar" : "", stream);
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        if (writer->has_bounds[kind]) {
            csv_put_text(&writer->csv, constraint_name(kind));
        }
    }
    fputs(writer->has_spreads ? ",spread" : "", stream);
    put_outline_headers(writer);
    put_mode_headers(writer);
    end_row(writer, SETTINGS_HEADERS);
}

/* No arc enters the start, so a payment there is marked on the arcs that leave it. */
static const char *payment_mark(const Instance *instance, const Activity *activity, int start) {
    bool at_finish = instance->pays[activity->to];
    if (activity->from == start && instance->pays[start]) {
        return at_finish ? "both" : "from";
    }
    return at_finish ? "yes" : "";
}

static void put_row(TableWriter *writer, int k, int start) {
    const Instance *instance = writer->instance;
    const Activity *activity = &instance->activities[k];
    CsvWriter *csv = &writer->csv;
    csv_put_text(csv, activity->id);
    csv_put_text(csv, activity->name);
    if (instance->form == FORM_ARCS) {
        csv_put_text(csv, instance->points.texts[activity->from]);
        csv_put_text(csv, instance->points.texts[activity->to]);
    }
    csv_put_number(csv, activity_mode(activity, 0).duration);
    if (instance->form != FORM_ARCS) {
        put_links(writer, k);
    }
    csv_put_number(csv, activity_mode(activity, 0).cost);
    csv_put_number(csv, activity->value);
    csv_put_text(csv, payment_mark(instance, activity, start));
    put_site(writer, k);
    put_outline(writer, activity);
    put_mode(writer, activity, 0);
    end_row(writer, k == 0 ? SETTINGS_VALUES : SETTINGS_BLANKS);
}

/* All that the modes share stands in the task's first row alone. */
static void put_further_mode(TableWriter *writer, const Activity *task, int mode) {
    CsvWriter *csv = &writer->csv;
    int site_columns = writer->has_calendars + writer->has_link_calendars + writer->has_spreads;
    for (ConstraintKind kind = 0; kind < CONSTRAINT_COUNT; kind++) {
        site_columns += writer->has_bounds[kind];
    }
    csv_put_text(csv, task->id);
    put_blanks(csv, 1); /* name */
    csv_put_number(csv, task->modes[mode].duration);
    put_blanks(csv, 1); /* predecessors */
    csv_put_number(csv, task->modes[mode].cost);
    put_blanks(csv, 2 + site_columns); /* from the value on */
    put_blanks(csv, writer->has_milestones + writer->outline_depth);
    put_mode(writer, task, mode);
    end_row(writer, SETTINGS_BLANKS);
}

/* The first event that no arc enters; -1 for tasks, each of which enters itself. */
static int find_start(const Instance *instance, bool *entered) {
    for (int k = 0; k < instance->activity_count; k++) {
        entered[instance->activities[k].to] = true;
    }
    for (int point = 0; point < instance->points.count; point++) {
        if (!entered[point]) {
            return point;
        }
    }
    return -1;
}

/* Cells are trimmed when read, and lose their control characters when written. */
static bool check_key(TableWriter *writer, const char *key, Error *error) {
    buffer_add(&writer->cell, key);
    writer->cell.size = 0;
    if (writer->cell.failed) {
        return FAIL_MEMORY(error);
    }
    text_make_printable(writer->cell.text, false);
    return strcmp(words_trim(writer->cell.text), key) == 0 ||
           FAIL_AT(error, writer->instance->place,
                   "a table cannot hold \"%.80s\" as an id, a factor, a calendar or a resource: it "
                   "has a control "
                   "character, or a space at one end",
                   key);
}

static bool check_keys(TableWriter *writer, Error *error) {
    const Instance *instance = writer->instance;
    bool ok = true;
    for (int point = 0; ok && point < instance->points.count; point++) {
        ok = check_key(writer, instance->points.texts[point], error);
        writer->quote_ids |= !link_text_is_plain(instance->points.texts[point]);
    }
    for (int k = 0; ok && k < instance->factor_count; k++) {
        ok = check_key(writer, instance->factors[k].name, error);
    }
    for (int k = 0; ok && k < instance->calendars.names.count; k++) {
        ok = check_key(writer, instance->calendars.names.texts[k], error);
    }
    for (int k = 0; ok && k < instance->resources.names.count; k++) {
        ok = check_key(writer, instance->resources.names.texts[k], error);
    }
    return ok;
}

bool table_write(const Instance *instance, FILE *stream, Error *error) {
    Arena scratch = {0};
    TableWriter writer = {.instance = instance, .csv = {.stream = stream, .in_row = true}};
    bool *entered = ARENA_ARRAY(&scratch, bool, instance->points.count);
    bool ok =
        link_order_build(&writer.order, instance, &scratch, error) && check_keys(&writer, error);
    if (ok) {
        int start = find_start(instance, entered);
        find_site_columns(&writer);
        put_header(&writer);
        for (int k = 0; k < instance->activity_count; k++) {
            put_row(&writer, k, start);
            for (int mode = 1; mode < instance->activities[k].mode_count; mode++) {
                put_further_mode(&writer, &instance->activities[k], mode);
            }
        }
    }
    ok = ok && (!writer.cell.failed || FAIL_MEMORY(error));
    buffer_release(&writer.cell);
    arena_release(&scratch);
    return ok;
}
