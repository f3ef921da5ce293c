#include "batch/store/attempt_log.h"

#include "base/clock.h"
#include "base/integer.h"

#include <math.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>
#include <unistd.h>

enum { LINE_SIZE = 256 };

/* The processor's name, within `line`; NULL where the system gives none. */
static const char *find_cpu_model(char line[LINE_SIZE]) {
    static const char key[] = "model name";
    FILE *stream = fopen("/proc/cpuinfo", "re");
    if (stream == NULL) {
        return NULL;
    }
    const char *model = NULL;
    while (model == NULL && fgets(line, LINE_SIZE, stream) != NULL) {
        if (strncmp(line, key, sizeof key - 1) == 0) {
            line[strcspn(line, "\n")] = '\0';
            model = line + sizeof key - 1;
            model += strspn(model, " \t:");
        }
    }
    fclose(stream);
    return model;
}

/* Takes over the text. */
static const char *keep_text(AttemptLog *log, Buffer *text) {
    const char *kept = arena_copy_text(&log->texts, buffer_text(text));
    log->texts.failed |= text->failed;
    buffer_release(text);
    return kept;
}

static void note_machine(AttemptLog *log, const Placement *placement) {
    Attempt *attempt = &log->attempt;
    struct utsname system = {0};
    uname(&system);
    char line[LINE_SIZE];
    const char *model = find_cpu_model(line);
    attempt->host = arena_copy_text(&log->texts, system.nodename);
    attempt->cpu = arena_copy_text(&log->texts, model == NULL ? system.machine : model);
    attempt->process = getpid();
    attempt->threads = placement->threads;
    attempt->core_kinds = arena_copy_text(&log->texts, placement->kinds.text);

    Buffer text = {0};
    affinity_describe(placement->allowed, &text);
    attempt->allowed = keep_text(log, &text);
    placement_describe(placement, &text);
    attempt->binding = keep_text(log, &text);
}

static void note_date(AttemptLog *log) {
    time_t now = time(NULL);
    struct tm fields = {0};
    char date[32] = "";
    gmtime_r(&now, &fields);
    strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &fields);
    log->attempt.started = arena_copy_text(&log->texts, date);
}

bool attempt_log_start(AttemptLog *log, const Journal *journal, const Placement *placement,
                       const SolveSettings *settings, Error *error) {
    int last = 0;
    for (size_t k = 0; k < journal->attempt_count; k++) {
        last = max_int(last, journal->attempts[k].attempt.number);
    }
    Attempt attempt = {
        .shard = journal->shard.index,
        .number = last + 1,
        .version = MAXNPV_VERSION,
        .kernel = solve_kernel_name(settings),
    };
    *log = (AttemptLog){attempt, clock_wall(), clock_process_processor(), {0}};
    note_machine(log, placement);
    note_date(log);
    return !log->texts.failed || FAIL_MEMORY(error);
}

void attempt_log_release(AttemptLog *log) {
    arena_release(&log->texts);
    *log = (AttemptLog){0};
}

static double to_microseconds(double seconds) {
    return round(seconds * 1e6) / 1e6;
}

void attempt_log_update(AttemptLog *log, const char *state) {
    log->attempt.state = state;
    log->attempt.wall_seconds = to_microseconds(clock_wall() - log->wall_started);
    log->attempt.processor_seconds =
        to_microseconds(clock_process_processor() - log->processor_started);
}
