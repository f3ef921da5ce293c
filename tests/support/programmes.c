#include "support/programmes.h"

#include "model/site.h"
#include "support/written.h"

#include <stdlib.h>

static void close_elements(const char *text, FILE *stream) {
    enum { DEEPEST = 16 };
    const char *open[DEEPEST] = {0};
    int depth = 0;
    for (const char *at = text; *at != '\0'; at++) {
        if (strncmp(at, "</>", 3) == 0 && depth > 0) {
            const char *name = open[--depth];
            fprintf(stream, "</%.*s>", (int)strcspn(name, ">"), name);
            at += 2;
            continue;
        }
        if (at[0] == '<' && strchr("!?/", at[1]) == NULL && depth < DEEPEST) {
            open[depth++] = at + 1;
        }
        fputc(*at, stream);
    }
}

char *programme_text(const char *short_text) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (short_text[0] == '<') {
        close_elements(short_text, stream);
    }
    for (const char *at = short_text; short_text[0] != '<' && *at != '\0'; at++) {
        fputc(*at == ',' ? '\t' : *at, stream);
    }
    fclose(stream);
    return text;
}

Loaded load_programme(const char *short_text, const char *options) {
    char all[256];
    char *text = programme_text(short_text);
    snprintf(all, sizeof all, "markup 10%% slack 20 discount_rate 0.001 %s", options);
    Loaded loaded = load_text("site", text, all);
    free(text);
    return loaded;
}

static void put_day(Date date, const char *before, FILE *stream) {
    CivilDate civil = date_to_civil(date);
    fprintf(stream, "%s%d-%d", before, civil.month, civil.day);
}

static void put_task(const Result *result, const Activity *task, FILE *stream) {
    const Instance *instance = result->instance;
    int start = site_shown_time(instance, task, activity_start(task, result->schedule), DAY_BEGIN);
    fputs(task->id, stream);
    put_day(terms_date_of(&instance->terms, start, DAY_BEGIN), " ", stream);
    if (task->duration > 0) {
        put_day(terms_date_of(&instance->terms, activity_finish(instance, task, result->schedule),
                              DAY_END),
                "..", stream);
    }
    if (task->cost > 0) {
        fprintf(stream, " $%g", task->cost);
    }
    for (ConstraintKind kind = START_BY; kind < CONSTRAINT_COUNT; kind++) {
        if (task->constraints[kind].given) {
            put_day(task->constraints[kind].moment, kind == START_BY ? " s<" : " f<", stream);
        }
    }
}

/* Most cases have no costs, which is not what they are about. */
static const char *other_warnings(char *warnings) {
    char *about_costs = strstr(warnings, "site: the file has no costs");
    while (about_costs != NULL && about_costs > warnings && about_costs[-1] != '\n') {
        about_costs--;
    }
    if (about_costs != NULL) {
        *about_costs = '\0';
    }
    return warnings;
}

void check_dates_case(const DatesCase *dates_case) {
    Loaded loaded = load_programme(dates_case->text, dates_case->options);
    if (dates_case->dates == NULL) {
        ck_assert_msg(loaded.instance == NULL, "read as \"%.900s\"", loaded.outline);
        ASSERT_CONTAINS(loaded.error.message, dates_case->message);
        return;
    }
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    Result *result = earliest_result(loaded.instance);
    ck_assert_msg(result->schedule != NULL, "%s", result->message);
    char dates[1024] = "";
    FILE *stream = fmemopen(dates, sizeof dates - 1, "w");
    for (int k = 0; k < result->instance->activity_count; k++) {
        fputs(k > 0 ? "; " : "", stream);
        put_task(result, &result->instance->activities[k], stream);
    }
    fclose(stream);
    result_free(result);
    ck_assert_str_eq(dates, dates_case->dates);
    if (dates_case->message == NULL) {
        ck_assert_str_eq(other_warnings(loaded.warnings), "");
    } else {
        ASSERT_CONTAINS(loaded.warnings, dates_case->message);
    }
}
