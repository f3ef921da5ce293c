#include "batch/store/trace_entry.h"

#include "base/text.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

/* Quotes within texts are escaped, and no other member of that name is an object. */
static const char opening[] = ",\"trace\":{";

/* The shortest digits of a number cost more than all the rest, and most repeat the row before. */
typedef struct {
    double number;
    char text[NUMBER_TEXT_SIZE];
} LastNumber;

const char *trace_entry_columns(TracePart part) {
    return part == TRACE_RUNS ? "run,npv,moves,seconds"
                              : "seconds,npv,bound,moves,nodes,objective_value,objective_bound";
}

static void put_again(JsonWriter *json, LastNumber *last, double number) {
    if (isfinite(number) && number != last->number) {
        last->number = number;
        number_to_text(number, last->text);
    }
    json_put_verbatim(json, NULL, isfinite(number) ? last->text : "null");
}

/* To the microsecond, and never 0. */
static void put_seconds(JsonWriter *json, double seconds) {
    char text[NUMBER_TEXT_SIZE];
    long long microseconds = (long long)(seconds * 1e6) + 1;
    snprintf(text, sizeof text, "%lld.%06lld", microseconds / 1000000, microseconds % 1000000);
    json_put_verbatim(json, NULL, text);
}

static void put_runs(JsonWriter *json, const Trace *trace) {
    LastNumber npv = {.number = NAN};
    json_begin_array(json, "runs");
    for (size_t k = 0; k < trace->run_count; k++) {
        const TraceRun *run = &trace->runs[k];
        if (run->was_made) {
            json_begin_array(json, NULL);
            json_put_whole(json, NULL, (long long)k + 1);
            put_again(json, &npv, run->npv);
            json_put_whole(json, NULL, (long long)run->moves);
            put_seconds(json, run->seconds);
            json_end_array(json);
        }
    }
    json_end_array(json);
}

static void put_points(JsonWriter *json, const Trace *trace) {
    LastNumber last[] = {{.number = NAN}, {.number = NAN}, {.number = NAN}, {.number = NAN}};
    json_begin_array(json, "points");
    for (size_t k = 0; k < trace->point_count; k++) {
        const TracePoint *point = &trace->points[k];
        json_begin_array(json, NULL);
        put_seconds(json, point->seconds);
        put_again(json, &last[0], point->npv);
        put_again(json, &last[1], point->bound);
        json_put_whole(json, NULL, (long long)point->moves);
        json_put_whole(json, NULL, (long long)point->nodes);
        put_again(json, &last[2], point->objective_value);
        put_again(json, &last[3], point->objective_bound);
        json_end_array(json);
    }
    json_end_array(json);
}

void trace_entry_attach(JsonWriter *json, const Trace *trace) {
    if (json->line.failed) {
        return;
    }
    assert(json->line.text[json->line.size - 1] == '}');
    json->line.size--;
    json_begin_object(json, "trace");
    put_runs(json, trace);
    put_points(json, trace);
    json_end_object(json);
    json_end_object(json);
}

const char *trace_entry_detach(char *entry) {
    char *trace = strstr(entry, opening);
    if (trace == NULL) {
        return NULL;
    }
    memcpy(trace, "}", 2);
    return trace + strlen(opening);
}

const char *trace_entry_first_row(const char *trace, TracePart part) {
    const char *key = part == TRACE_RUNS ? "\"runs\":[[" : "\"points\":[[";
    const char *found = strstr(trace, key);
    return found == NULL ? NULL : found + strlen(key);
}

const char *trace_entry_next_row(const char *row) {
    const char *end = row + strcspn(row, "]");
    return text_begins(end, "],[") ? end + strlen("],[") : NULL;
}

/* NaN for null, and past the row's end. */
static double take_cell(const char **cell) {
    char *end = NULL;
    double number = strtod(*cell, &end);
    number = end == *cell || !isfinite(number) ? NAN : number;
    *cell += strcspn(*cell, ",]");
    *cell += **cell == ',';
    return number;
}

static uint64_t take_count(const char **cell) {
    return (uint64_t)fmin(0x1p63, fmax(0, take_cell(cell)));
}

TracePoint trace_entry_point(const char *row) {
    TracePoint point;
    point.seconds = take_cell(&row);
    point.npv = take_cell(&row);
    point.bound = take_cell(&row);
    point.moves = take_count(&row);
    point.nodes = take_count(&row);
    point.objective_value = take_cell(&row);
    point.objective_bound = take_cell(&row);
    return point;
}
