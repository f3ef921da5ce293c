/* Random P6 projects: their earliest dates against a pass that counts hour by hour, and their plans
 * against the files that are written for them. */
#include "base/integer.h"
#include "base/random.h"
#include "model/site.h"
#include "support/programmes.h"
#include "support/solving.h"
#include "support/written.h"

#include <stdlib.h>

enum { TASKS = 9, LINKS = 12, DAY = 24, PROJECTS = 90 };

/* Times are hours from the beginning of Monday 1 March. Calendars are those of XER_CALENDARS. */
typedef struct {
    int hours[TASKS];
    int calendars[TASKS];
    Link links[LINKS]; /* in the order of their successors */
    int starts[TASKS];
    int finishes[TASKS];
} Project;

static bool is_worked(int calendar, int time) {
    int day = (time + 700 * DAY) / DAY - 700;
    int hour = time - day * DAY;
    bool is_weekday = (day + 700) % DAYS_IN_WEEK < 5;
    bool is_swapped = calendar == 3 && (day == 4 || day == 5);
    return hour >= 8 && hour < 17 && hour != 12 && (calendar == 2 || is_weekday != is_swapped);
}

static int add_hours(int calendar, int time, int hours) {
    for (; hours > 0; time++) {
        hours -= is_worked(calendar, time);
    }
    for (; hours < 0; time--) {
        hours += is_worked(calendar, time - 1);
    }
    return time;
}

static void run_pass(Project *project) {
    const Link *link = project->links;
    for (int task = 0; task < TASKS; task++) {
        int calendar = project->calendars[task];
        int start = 0;
        for (; link < project->links + LINKS && link->successor == task; link++) {
            int from =
                (link_is_from_start(link) ? project->starts : project->finishes)[link->predecessor];
            int bound = add_hours(project->calendars[link->predecessor], from, link->lag);
            start = max_int(start, link_is_to_start(link)
                                       ? bound
                                       : add_hours(calendar, bound, -project->hours[task]));
        }
        project->starts[task] = add_hours(calendar, start, 1) - 1;
        project->finishes[task] = add_hours(calendar, start, project->hours[task]);
    }
}

static Project draw_project(uint64_t seed, bool has_one_calendar) {
    Random random = random_stream(seed, 0, 0);
    Project project = {0};
    int unit = seed % 3 == 0 ? 8 : 1;
    for (int task = 0; task < TASKS; task++) {
        project.hours[task] = unit * random_between(&random, 1, 40 / unit);
        project.calendars[task] = has_one_calendar ? 3 : random_between(&random, 1, 3);
    }
    for (int k = 0; k < LINKS; k++) {
        int successor = 1 + k * (TASKS - 1) / LINKS;
        int lag = random_below(&random, 2) * unit * random_between(&random, -16 / unit, 24 / unit);
        LinkType type = (LinkType)max_int(0, random_between(&random, -2, 3));
        project.links[k] = (Link){random_below(&random, successor), successor, type, .lag = lag};
    }
    run_pass(&project);
    return project;
}

static Instance *load_project(const Project *project) {
    char text[4096] = "";
    FILE *stream = fmemopen(text, sizeof text - 1, "w");
    fputs(XER_HEAD XER_TASKS(",clndr_id"), stream);
    for (int task = 0; task < TASKS; task++) {
        fprintf(stream, "%%R,1,%d,%d,%d,%d\n", task, task + 1, project->hours[task],
                project->calendars[task]);
    }
    fputs(XER_LINKS, stream);
    for (const Link *link = project->links; link < project->links + LINKS; link++) {
        fprintf(stream, "%%R,%d,%d,PR_%s,%d\n", link->predecessor, link->successor,
                link_type_name(link->type), link->lag);
    }
    fputs("%E\n", stream);
    fclose(stream);
    Loaded loaded = load_programme(text, "draw_costs true payment_day 25 slack 12");
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    return loaded.instance;
}

static int finish_of(const Result *result, int task) {
    return activity_finish(result->instance, &result->instance->activities[task], result->schedule);
}

static void count_warning(void *count, const char *message) {
    *(int *)count += strstr(message, "on other days than the plan") != NULL;
}

/* The earliest schedule of the file that is written for a plan. */
static Result *read_back(const Result *plan, const char *format, int *warnings) {
    Error error;
    char *text = NULL;
    size_t size = 0;
    maxnpv_options *options = maxnpv_options_new();
    maxnpv_options_on_warning(options, count_warning, warnings);
    FILE *stream = open_memstream(&text, &size);
    ASSERT_DONE(maxnpv_result_write(plan, format, options, stream, &error));
    fclose(stream);
    Loaded loaded = load_text("copy", text, SOME_TERMS "markup 0");
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    maxnpv_options_free(options);
    free(text);
    return earliest_result(loaded.instance);
}

/* Returns the count of tasks on other days. None is later, and a warning says so. */
static int count_misses(const Result *plan, const char *format) {
    int warnings = 0;
    int misses = 0;
    Result *back = read_back(plan, format, &warnings);
    for (int task = 0; task < TASKS; task++) {
        ck_assert_int_le(finish_of(back, task), finish_of(plan, task));
        misses += back->schedule[task] != plan->schedule[task] ||
                  finish_of(back, task) != finish_of(plan, task);
    }
    ck_assert_int_eq(warnings, misses > 0);
    result_free(back);
    return misses;
}

START_TEST(the_earliest_schedule_has_the_days_of_the_pass) {
    for (uint64_t seed = 0; seed < PROJECTS; seed++) {
        Project project = draw_project(seed, seed % 4 == 0);
        Result *earliest = earliest_result(load_project(&project));
        for (int task = 0; task < TASKS; task++) {
            ck_assert_int_eq(earliest->schedule[task], project.starts[task] / DAY);
            ck_assert_int_eq(finish_of(earliest, task), project.finishes[task] / DAY + 1);
        }
        result_free(earliest);
    }
}
END_TEST

/* On one calendar, whole days say every tie exactly. */
START_TEST(a_written_file_has_the_plan_as_its_earliest_schedule) {
    bool has_one_calendar = _i == 0;
    int misses = 0;
    int moved = 0;
    for (uint64_t seed = 0; seed < PROJECTS; seed++) {
        Project project = draw_project(seed, has_one_calendar);
        Instance *instance = load_project(&project);
        Result *plan = solving_run(instance, "effort=0.001");
        for (int task = 0; task < TASKS; task++) {
            moved += plan->schedule[task] != plan->earliest[task];
        }
        misses += count_misses(plan, "xer");
        ck_assert_int_eq(count_misses(plan, "xml"), 0);
        result_free(plan);
        instance_free(instance);
    }
    ck_assert_int_gt(moved, PROJECTS * TASKS / 3);
    fprintf(stderr, "misses %d moved %d\n", misses, moved);
    ck_assert_int_le(misses, has_one_calendar ? 0 : PROJECTS * TASKS * 3 / 100);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_earliest_schedule_has_the_days_of_the_pass);
    tcase_add_loop_test(tests, a_written_file_has_the_plan_as_its_earliest_schedule, 0, 2);
}
