#include "formats/schedule.h"

#include "base/date/date_reading.h"
#include "formats/json/file.h"
#include "formats/json/value.h"
#include "formats/plan_cells.h"
#include "formats/plan_table.h"
#include "formats/schedule_modes.h"
#include "model/chosen.h"

#include <string.h>

enum { MOST_NAMED = 10 };

static const char *point_kind(const Instance *instance) {
    return instance->form == FORM_ARCS ? "event" : "task";
}

static void clear(int *schedule, const Instance *instance) {
    for (int point = 0; point < instance->points.count; point++) {
        schedule[point] = NO_TIME;
    }
    schedule_clear_modes(schedule, instance);
}

/* -1 for an unknown id. */
static int find_point(const Instance *instance, const char *id, Error *error) {
    int point = names_find(&instance->points, id);
    if (point < 0) {
        error_set(error, MAXNPV_ERROR_INPUT, "unknown id \"%.80s\" in the schedule: no %s has it",
                  id, point_kind(instance));
    }
    return point;
}

static bool set_mode(int *schedule, const Instance *instance, const char *id, int number,
                     Error *error) {
    int point = find_point(instance, id, error);
    return point >= 0 && schedule_set_mode(schedule, instance, point, number, error);
}

static bool set_time(int *schedule, const Instance *instance, const char *id, int time,
                     Error *error) {
    const char *kind = point_kind(instance);
    int point = find_point(instance, id, error);
    if (point < 0) {
        return false;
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

static bool check_modes(const int *schedule, const Instance *instance, Place place, Error *error) {
    for (int point = 0; point < instance->points.count; point++) {
        if (!schedule_check_mode(schedule, instance, point, error)) {
            error_append(error, "; give {\"schedule\": {...}, \"modes\": {...}}");
            error_locate(error, place);
            return false;
        }
    }
    return true;
}

bool schedule_from_list(int *schedule, const Instance *instance, const char *const *ids,
                        const int *times, const int *modes, size_t count, Error *error) {
    clear(schedule, instance);
    for (size_t i = 0; i < count; i++) {
        if (!set_time(schedule, instance, ids[i], times[i], error) ||
            (modes != NULL && !set_mode(schedule, instance, ids[i], modes[i], error))) {
            return false;
        }
    }
    return check_complete(schedule, instance, (Place){0}, error) &&
           check_modes(schedule, instance, (Place){0}, error);
}

/* A cursor at the root's member with that value; or at its beginning, for the root itself. */
static JsonCursor cursor_at(const JsonFile *file, const json_t *member) {
    JsonCursor cursor = file->cursor;
    const char *key = NULL;
    json_t *value = NULL;
    if (member == file->root) {
        return cursor;
    }
    json_object_foreach(file->root, key, value) {
        json_cursor_next(&cursor, 1);
        if (value == member) {
            break;
        }
    }
    return cursor;
}

/* The object of times. A bare object holds nothing but times. */
static json_t *find_times(const JsonFile *file, Error *error) {
    json_t *times = json_object_get(file->root, "schedule");
    const json_t *status = json_object_get(file->root, "status");
    if (json_is_object(times)) {
        return times;
    }
    if (json_is_string(status) && !date_has_form(json_string_value(status))) {
        (void)FAIL_AT(error, ((Place){file->source.name, 0}),
                      "the result has no schedule: its status is \"%.80s\"",
                      json_string_value(status));
        return NULL;
    }
    return file->root;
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

static bool take_time(int *schedule, const Instance *instance, const char *id, const json_t *value,
                      Error *error) {
    char what[80];
    snprintf(what, sizeof what, "the time of \"%.60s\"", id);
    int time = 0;
    return read_time(&instance->given, value, what, &time, error) &&
           set_time(schedule, instance, id, time, error);
}

static bool take_mode(int *schedule, const Instance *instance, const char *id, const json_t *value,
                      Error *error) {
    char what[80];
    snprintf(what, sizeof what, "the mode of \"%.60s\"", id);
    int number = 0;
    return json_value_whole(value, what, &number, error) &&
           set_mode(schedule, instance, id, number, error);
}

typedef bool MemberReader(int *schedule, const Instance *instance, const char *id,
                          const json_t *value, Error *error);

static bool read_members(int *schedule, const Instance *instance, const JsonFile *file,
                         json_t *object, MemberReader *read, Error *error) {
    JsonCursor cursor = cursor_at(file, object);
    const char *id = NULL;
    json_t *value = NULL;
    json_object_foreach(object, id, value) {
        Place place = {file->source.name, json_cursor_next(&cursor, object == file->root ? 1 : 2)};
        if (!read(schedule, instance, id, value, error)) {
            error_locate(error, place);
            return false;
        }
    }
    return true;
}

static bool read_modes(int *schedule, const Instance *instance, const JsonFile *file,
                       Error *error) {
    json_t *modes = json_object_get(file->root, "modes");
    if (json_value_is_given(modes) && !json_is_object(modes)) {
        json_value_refuse(modes, "modes", "an object of numbers by id", error);
        error_locate(error, (Place){file->source.name, cursor_at(file, modes).line});
        return false;
    }
    return !json_is_object(modes) ||
           read_members(schedule, instance, file, modes, take_mode, error);
}

static bool take_chosen(Instance *instance, const json_t *value, Error *error) {
    char digits[NUMBER_TEXT_SIZE];
    const char *id = json_value_id(value, "a chosen payment", digits, error);
    int point = id == NULL ? -1 : find_point(instance, id, error);
    return point >= 0 && chosen_add(instance, point, error);
}

static bool read_chosen(Instance *instance, const JsonFile *file, Error *error) {
    const json_t *ids = json_object_get(file->root, "chosen_payments");
    bool ok = !json_value_is_given(ids) || json_is_array(ids);
    if (!ok) {
        json_value_refuse(ids, "chosen_payments", "an array of ids", error);
    }
    for (size_t i = 0; ok && i < json_array_size(ids); i++) {
        ok = take_chosen(instance, json_array_get(ids, i), error);
    }
    if (!ok) {
        error_locate(error, (Place){file->source.name, cursor_at(file, ids).line});
    }
    return ok;
}

static bool read_json(int *schedule, Instance *instance, const JsonFile *file, Error *error) {
    json_t *times = find_times(file, error);
    if (times == NULL || !read_members(schedule, instance, file, times, take_time, error)) {
        return false;
    }
    return times == file->root ||
           (read_modes(schedule, instance, file, error) && read_chosen(instance, file, error));
}

static bool is_json(const SideFile *file) {
    const char *first = file->text + strspn(file->text, " \t\r\n");
    return strspn(first, "{[/") > 0;
}

bool schedule_from_file(int *schedule, Instance *instance, const char *path,
                        const ReadOptions *options, const Callbacks *callbacks, Error *error) {
    JsonFile file = {0};
    clear(schedule, instance);
    bool ok = side_file_load(&file.source, path, options->encoding, callbacks, error);
    if (ok && is_json(&file.source)) {
        ok =
            json_file_parse(&file, callbacks, error) && read_json(schedule, instance, &file, error);
    } else if (ok) {
        ok = plan_table_read(schedule, instance, &file.source, options, callbacks, error);
    }
    Place place = {file.source.name, 0};
    ok = ok && check_complete(schedule, instance, place, error) &&
         check_modes(schedule, instance, place, error);
    json_file_release(&file);
    return ok;
}
