#include "formats/schedule.h"

#include "base/date_reading.h"
#include "formats/json/file.h"
#include "formats/json/value.h"
#include "formats/plan_cells.h"
#include "formats/plan_table.h"

#include <string.h>

enum { MOST_NAMED = 10 };

static const char *point_kind(const Instance *instance) {
    return instance->form == FORM_ARCS ? "event" : "task";
}

static void clear(int *schedule, const Instance *instance) {
    for (int point = 0; point < instance->points.count; point++) {
        schedule[point] = NO_TIME;
    }
}

static bool set_time(int *schedule, const Instance *instance, const char *id, int time,
                     Error *error) {
    const char *kind = point_kind(instance);
    int point = names_find(&instance->points, id);
    if (point < 0) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "unknown id \"%.80s\" in the schedule: no %s has it",
                    id, kind);
    }
    if (schedule[point] != NO_TIME) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "the schedule has %s \"%.80s\" twice", kind, id);
    }
    if (time < -MOST_TIME || time > MOST_TIME) {
        return FAIL(error, MAXNPV_ERROR_INPUT, "the time %d of %s \"%.80s\" is out of range", time,
                    kind, id);
    }
    schedule[point] = time;
    return true;
}

static bool check_complete(const int *schedule, const Instance *instance, Place place,
                           Error *error) {
    int missing = 0;
    for (int point = 0; point < instance->points.count; point++) {
        if (schedule[point] != NO_TIME) {
            continue;
        }
        if (missing == 0) {
            (void)FAIL_AT(error, place, "the schedule is missing the time of %s",
                          point_kind(instance));
        }
        if (missing < MOST_NAMED) {
            error_append(error, "%s \"%.80s\"", missing > 0 ? "," : "",
                         instance->points.texts[point]);
        }
        missing++;
    }
    if (missing > MOST_NAMED) {
        error_append(error, " and %d more", missing - MOST_NAMED);
    }
    return missing == 0;
}

bool schedule_from_list(int *schedule, const Instance *instance, const char *const *ids,
                        const int *times, size_t count, Error *error) {
    clear(schedule, instance);
    for (size_t i = 0; i < count; i++) {
        if (!set_time(schedule, instance, ids[i], times[i], error)) {
            return false;
        }
    }
    return check_complete(schedule, instance, (Place){0}, error);
}

/* The object of times, and the depth of its members. A bare object holds nothing but times. */
static json_t *find_times(JsonFile *file, int *depth, Error *error) {
    json_t *times = json_object_get(file->root, "schedule");
    const json_t *status = json_object_get(file->root, "status");
    *depth = json_is_object(times) ? 2 : 1;
    if (*depth == 1 && json_is_string(status) && !date_has_form(json_string_value(status))) {
        (void)FAIL_AT(error, ((Place){file->source.name, 0}),
                      "the result has no schedule: its status is \"%.80s\"",
                      json_string_value(status));
        return NULL;
    }
    if (*depth == 1) {
        return file->root;
    }
    const char *key = NULL;
    json_t *value = NULL;
    json_object_foreach(file->root, key, value) {
        json_cursor_next(&file->cursor, 1);
        if (value == times) {
            break;
        }
    }
    return times;
}

static bool read_time(const Terms *terms, const json_t *value, const char *what, int *time,
                      Error *error) {
    const char *text = json_string_value(value);
    if (text == NULL || !(terms_has(terms, TERM_START_DATE) || date_has_form(text))) {
        return json_value_whole(value, what, time, error);
    }
    Date date = NO_DATE;
    if (!date_parse(text, what, &date, error) || !terms_check_moment(terms, date, what, error)) {
        error->code = MAXNPV_ERROR_INPUT;
        return false;
    }
    *time = terms_time_of(terms, date, DAY_BEGIN);
    return true;
}

static bool read_times(int *schedule, const Instance *instance, JsonFile *file, Error *error) {
    int depth = 0;
    json_t *times = find_times(file, &depth, error);
    if (times == NULL) {
        return false;
    }
    const char *id = NULL;
    json_t *value = NULL;
    json_object_foreach(times, id, value) {
        Place place = {file->source.name, json_cursor_next(&file->cursor, depth)};
        char what[80];
        snprintf(what, sizeof what, "the time of \"%.60s\"", id);
        int time = 0;
        if (!read_time(&instance->given, value, what, &time, error) ||
            !set_time(schedule, instance, id, time, error)) {
            error_locate(error, place);
            return false;
        }
    }
    return true;
}

static bool is_json(const SideFile *file) {
    const char *first = file->text + strspn(file->text, " \t\r\n");
    return strspn(first, "{[/") > 0;
}

bool schedule_from_file(int *schedule, const Instance *instance, const char *path,
                        const ReadOptions *options, const Callbacks *callbacks, Error *error) {
    JsonFile file = {0};
    clear(schedule, instance);
    bool ok = side_file_load(&file.source, path, options->encoding, callbacks, error);
    if (ok && is_json(&file.source)) {
        ok = json_file_parse(&file, callbacks, error) &&
             read_times(schedule, instance, &file, error);
    } else if (ok) {
        ok = plan_table_read(schedule, instance, &file.source, options, callbacks, error);
    }
    ok = ok && check_complete(schedule, instance, (Place){file.source.name, 0}, error);
    json_file_release(&file);
    return ok;
}
