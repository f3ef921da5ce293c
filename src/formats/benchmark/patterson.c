/* The format is a stream of numbers: a job's record may run over several lines. */
#include "formats/benchmark/benchmarks.h"
#include "formats/benchmark/jobs.h"

static bool read_limits(Jobs *jobs, Scanner *scanner, int resources, Error *error) {
    if (!jobs->keeps_resources) {
        return scanner_skip_words(scanner, "a resource limit", resources, error);
    }
    return job_modes_list_resources(&jobs->modes, RENEWABLE, resources, scanner->place, error) &&
           job_modes_scan_limits(&jobs->modes, scanner, error);
}

static bool read_requests(Jobs *jobs, Scanner *scanner, int resources, Error *error) {
    return jobs->keeps_resources
               ? jobs_scan_requests(jobs, scanner, jobs->jobs[jobs->count - 1].duration, error)
               : scanner_skip_words(scanner, "a resource request", resources, error);
}

static bool read_job(Jobs *jobs, Scanner *scanner, int resources, Error *error) {
    int successors = 0;
    return jobs_scan_duration(jobs, scanner, error) &&
           read_requests(jobs, scanner, resources, error) &&
           scanner_whole(scanner, "the count of successors", 0, MOST_JOBS, &successors, error) &&
           jobs_scan_successors(jobs, scanner, jobs->count, successors, error);
}

static bool parse(Jobs *jobs, Scanner *scanner, Notes *notes, Error *error) {
    int count = 0;
    int resources = 0;
    bool ok = scanner_whole(scanner, "the count of jobs", 1, MOST_JOBS, &count, error) &&
              scanner_whole(scanner, "the count of resources", 0, MOST_LISTED_RESOURCES, &resources,
                            error) &&
              read_limits(jobs, scanner, resources, error);
    while (ok && jobs->count < count) {
        ok = read_job(jobs, scanner, resources, error);
    }
    if (ok && scanner_skip_space(scanner) && notes_first(notes, NOTE_TRAILING_SECTIONS)) {
        notes_warn(notes, scanner->place,
                   "what follows the last job is ignored, here and in other .rcp files");
    }
    return ok;
}

bool patterson_read(Instance *instance, Reading *reading, Error *error) {
    return jobs_read(parse, instance, reading, error);
}
