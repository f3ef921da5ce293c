#include "formats/table/writer.h"

#include "base/text.h"
#include "formats/sheet/csv_writer.h"
#include "formats/sheet/words.h"
#include "formats/table/link_text.h"
#include "model/link_order.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const Instance *instance;
    CsvWriter csv;
    LinkOrder order;
    bool quote_ids; /* in lists of links */
    char *cell;     /* being put together */
    size_t size;
    size_t capacity;
    bool failed; /* out of memory; it stays set */
} TableWriter;

static void append(TableWriter *writer, const char *text, size_t size) {
    if (!ARRAY_RESERVE(writer->cell, writer->capacity, writer->size + size + 1)) {
        writer->failed = true;
        return;
    }
    memcpy(writer->cell + writer->size, text, size);
    writer->size += size;
    writer->cell[writer->size] = '\0';
}

static void append_text(TableWriter *writer, const char *text) {
    append(writer, text, strlen(text));
}

static void put_cell(TableWriter *writer) {
    csv_put_text(&writer->csv, writer->size > 0 ? writer->cell : "");
    writer->size = 0;
}

static void append_id(TableWriter *writer, const char *id) {
    append(writer, "\"", writer->quote_ids);
    for (; *id != '\0'; id++) {
        append(writer, "\"", *id == '"');
        append(writer, id, 1);
    }
    append(writer, "\"", writer->quote_ids);
}

/* Semicolons part the links, since a spreadsheet would take "1,200" for a number. */
static void put_links(TableWriter *writer, int task) {
    const Instance *instance = writer->instance;
    for (int k = writer->order.first[task]; k >= 0; k = writer->order.next[k]) {
        const Link *link = &instance->links[k];
        char lag[16];
        snprintf(lag, sizeof lag, "%+d", link->lag);
        const char *id = instance->points.texts[link->predecessor];
        append_id(writer, id);
        if (link->type != LINK_FS || link->lag != 0) {
            append_text(writer, isdigit((unsigned char)id[strlen(id) - 1]) ? "" : " ");
            append_text(writer, link_type_name(link->type));
        }
        append_text(writer, link->lag != 0 ? lag : "");
        append_text(writer, writer->order.next[k] >= 0 ? ";" : "");
    }
    put_cell(writer);
}

typedef enum { SETTING_HEADER, SETTING_VALUE, SETTING_BLANK } SettingPart;

static void put_setting(TableWriter *writer, SettingPart part, const char *kind, const char *name,
                        const char *value) {
    if (part == SETTING_HEADER) {
        append_text(writer, kind);
        append_text(writer, name);
    } else if (part == SETTING_VALUE) {
        append_text(writer, value);
    }
    put_cell(writer);
}

static void end_row(TableWriter *writer, SettingPart part) {
    const Instance *instance = writer->instance;
    put_setting(writer, part, "instance:", "name", instance->name);
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        char text[PARAM_TEXT_SIZE] = "";
        if (terms_has(&instance->given, term)) {
            put_setting(writer, part, "term:", row->name,
                        part == SETTING_VALUE ? param_format(row, &instance->given, text) : text);
        }
    }
    for (int k = 0; k < instance->factor_count; k++) {
        put_setting(writer, part, "factor:", instance->factors[k].name, instance->factors[k].level);
    }
    csv_end_row(&writer->csv);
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
    csv_put_number(csv, activity->duration);
    if (instance->form != FORM_ARCS) {
        put_links(writer, k);
    }
    csv_put_number(csv, activity->cost);
    csv_put_number(csv, activity->value);
    csv_put_text(csv, payment_mark(instance, activity, start));
    end_row(writer, k == 0 ? SETTING_VALUE : SETTING_BLANK);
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
    append_text(writer, key);
    writer->size = 0;
    if (writer->failed) {
        return FAIL_MEMORY(error);
    }
    text_make_printable(writer->cell, false);
    return strcmp(words_trim(writer->cell), key) == 0 ||
           FAIL_AT(error, writer->instance->place,
                   "a table cannot hold \"%.80s\" as an id or a factor: it has a control "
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
        fputs(instance->form == FORM_ARCS ? "id,name,from,to,duration,cost,value,payment"
                                          : "id,name,duration,predecessors,cost,value,payment",
              stream);
        end_row(&writer, SETTING_HEADER);
        for (int k = 0; k < instance->activity_count; k++) {
            put_row(&writer, k, start);
        }
    }
    free(writer.cell);
    arena_release(&scratch);
    return ok && (!writer.failed || FAIL_MEMORY(error));
}
