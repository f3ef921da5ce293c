#include "batch/store/run_log.h"

#include "base/clock.h"
#include "formats/json/writer.h"
#include "record/record.h"

#include <math.h>
#include <string.h>
#include <sys/utsname.h>
#include <time.h>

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

static void add_machine(json_t **facts, const Placement *placement) {
    struct utsname system = {0};
    uname(&system);
    char line[LINE_SIZE];
    const char *model = find_cpu_model(line);
    member_add_text(facts, "host", system.nodename);
    member_add_text(facts, "cpu", model == NULL ? system.machine : model);
    member_add_whole(facts, "threads", placement->threads);

    Buffer allowed = {0};
    cpu_mask_describe(&placement->allowed, &allowed);
    member_add(facts, "allowed", allowed.failed ? NULL : json_string(buffer_text(&allowed)));
    buffer_release(&allowed);

    Buffer binding = {0};
    placement_describe(placement, &binding);
    member_add(facts, "binding", binding.failed ? NULL : json_string(buffer_text(&binding)));
    buffer_release(&binding);
}

static void add_date(json_t **facts) {
    time_t now = time(NULL);
    struct tm fields = {0};
    char date[32] = "";
    gmtime_r(&now, &fields);
    strftime(date, sizeof date, "%Y-%m-%dT%H:%M:%SZ", &fields);
    member_add_text(facts, "started", date);
}

bool run_log_start(RunLog *log, const Journal *journal, const Placement *placement,
                   const SolveSettings *settings, Error *error) {
    *log = (RunLog){json_object(), clock_wall(), clock_process_processor(), 0};
    const json_t *last = json_array_get(journal->runs, json_array_size(journal->runs) - 1);
    member_add_whole(&log->facts, "shard", journal->shard.index);
    member_add_number(&log->facts, "run", fmax(record_number(last, "run"), 0) + 1);
    member_add_text(&log->facts, "version", MAXNPV_VERSION);
    member_add_text(&log->facts, "kernel", solve_kernel_name(settings));
    add_machine(&log->facts, placement);
    add_date(&log->facts);
    return log->facts != NULL || FAIL_MEMORY(error);
}

void run_log_release(RunLog *log) {
    json_decref(log->facts);
    *log = (RunLog){0};
}

static double to_microseconds(double seconds) {
    return round(seconds * 1e6) / 1e6;
}

json_t *run_log_to_json(const RunLog *log, const char *state) {
    json_t *run = json_object();
    const char *key = NULL;
    json_t *fact = NULL;
    json_object_foreach(log->facts, key, fact) {
        member_add(&run, key, json_incref(fact));
    }
    member_add_text(&run, "state", state);
    member_add_whole(&run, "solved", (long long)log->solved);
    member_add_number(&run, "wall_seconds", to_microseconds(clock_wall() - log->wall_started));
    member_add_number(&run, "processor_seconds",
                      to_microseconds(clock_process_processor() - log->processor_started));
    return run;
}
