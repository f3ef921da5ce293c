#include "support/written.h"

#include "support/loaded.h"
#include "support/suite.h"

#include <stdlib.h>

Result *earliest_result(Instance *instance) {
    Error error;
    int *schedule = calloc((size_t)schedule_width(instance), sizeof *schedule);
    /* Each task has its first mode. */
    int *times = calloc((size_t)instance->network.width, sizeof *times);
    memcpy(times, instance->network.earliest, (size_t)instance->network.count * sizeof *times);
    network_to_schedule(&instance->network, times, schedule);
    free(times);
    Result *result = result_of_schedule(instance, schedule, &error);
    ASSERT_OK(result != NULL);
    free(schedule);
    return result;
}

Result *earliest_result_of(const char *json, const char *options) {
    char *text = strdup(json);
    for (char *quote = strchr(text, '\''); quote != NULL; quote = strchr(quote, '\'')) {
        *quote = '"';
    }
    Loaded loaded = load_text("site.json", text, options);
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    free(text);
    return earliest_result(loaded.instance);
}

char *written(const char *format, const Result *result) {
    Error error;
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    maxnpv_writer *writer = NULL;
    ASSERT_OK(maxnpv_writer_open(format, stream, &writer, &error) == MAXNPV_OK);
    ASSERT_OK(maxnpv_writer_add(writer, result, &error) == MAXNPV_OK);
    ASSERT_OK(maxnpv_writer_close(writer, &error) == MAXNPV_OK);
    fclose(stream);
    char *end = text;
    for (const char *next = text; *next != '\0'; next++) {
        *end = *next;
        end += next[0] != ' ' || next[1] != ' ';
    }
    *end = '\0';
    return text;
}

void expect_written(const char *format, const Result *result, const char *parts) {
    char *text = written(format, result);
    char *copy = strdup(parts);
    for (char *rest = copy; rest != NULL;) {
        const char *part = strsep(&rest, "|");
        ASSERT_CONTAINS(text, part);
    }
    free(copy);
    free(text);
}
