/* Jobs count from 0, and every lag is from start to start. A negative one is a maximal lag. */
#include "formats/benchmark/benchmarks.h"
#include "formats/benchmark/jobs.h"

#include <ctype.h>
#include <string.h>

static bool refuse_modes(const Scanner *scanner, int number, Error *error) {
    return FAIL_AT(
        error, scanner->place,
        "job %d has several modes, on which its lags depend; only single-mode .sch files "
        "can be read",
        number);
}

static bool read_row_head(Scanner *scanner, int number, Error *error) {
    int modes = 0;
    return jobs_scan_number(scanner, number, error) &&
           scanner_whole(scanner, "a job's mode", 1, MOST_JOBS, &modes, error) &&
           (modes == 1 || refuse_modes(scanner, number, error));
}

/* As "[0 0 0]", with a lag for each mode of the successor. */
static bool lists_several_lags(Scanner scanner) {
    scanner.at += strspn(scanner.at, "[");
    scanner_peek(&scanner);
    scanner.at += strspn(scanner.at, "-0123456789");
    char next = scanner_peek(&scanner);
    return next == '-' || isdigit((unsigned char)next);
}

static bool read_lags(Jobs *jobs, Scanner *scanner, int number, Error *error) {
    int first = jobs->link_count;
    int count = 0;
    bool ok = read_row_head(scanner, number, error) &&
              scanner_whole(scanner, "the count of successors", 0, MOST_JOBS, &count, error) &&
              jobs_scan_successors(jobs, scanner, number, count, error);
    for (int k = first; ok && k < jobs->link_count; k++) {
        Link *link = &jobs->links[k];
        link->type = LINK_SS;
        if (scanner_skip_space(scanner) && scanner_peek(scanner) != '[') {
            return FAIL_AT(error, scanner->place,
                           "job %d needs a lag in brackets for each of its %d successors", number,
                           count);
        }
        if (lists_several_lags(*scanner)) {
            return refuse_modes(scanner, link->successor, error);
        }
        ok = scanner_whole(scanner, "a lag", -MOST_PERIODS, MOST_PERIODS, &link->lag, error);
    }
    return ok;
}

/* The first line goes on to count the resources of each kind; some files stop after one count. */
static bool list_resources(Jobs *jobs, Scanner *scanner, Error *error) {
    static const ListedKind kinds[] = {RENEWABLE, NONRENEWABLE, DOUBLY_CONSTRAINED};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(kinds) && scanner_peek(scanner) != '\0'; i++) {
        int count = 0;
        ok = scanner_whole(scanner, "a count of resources", 0, MOST_LISTED_RESOURCES, &count,
                           error) &&
             job_modes_list_resources(&jobs->modes, kinds[i], count, scanner->place, error);
    }
    return ok;
}

static bool read_requests(Jobs *jobs, Scanner *scanner, Error *error) {
    return scanner_expect_words(scanner, "requests", jobs->modes.resource_count, error) &&
           jobs_scan_requests(jobs, scanner, jobs->jobs[jobs->count - 1].duration, error);
}

static bool read_limits(JobModes *modes, Scanner *scanner, Error *error) {
    return (!scanner_skip_space(scanner) ||
            scanner_expect_words(scanner, "limits", modes->resource_count, error)) &&
           job_modes_scan_limits(modes, scanner, error);
}

static bool parse(Jobs *jobs, Scanner *scanner, Notes *notes, Error *error) {
    (void)notes;
    int real_jobs = 0;
    jobs->first_number = 0;
    bool ok = scanner_whole(scanner, "the count of jobs", 1, MOST_ACTIVITIES, &real_jobs, error) &&
              (!jobs->keeps_resources || list_resources(jobs, scanner, error));
    scanner_next_line(scanner);
    for (int number = 0; ok && number < real_jobs + 2; number++) {
        ok = read_lags(jobs, scanner, number, error);
    }
    while (ok && jobs->count < real_jobs + 2) {
        ok = read_row_head(scanner, jobs->count, error) &&
             jobs_scan_duration(jobs, scanner, error) &&
             (!jobs->keeps_resources || read_requests(jobs, scanner, error));
        scanner_next_line(scanner);
    }
    return ok && (!jobs->keeps_resources || read_limits(&jobs->modes, scanner, error));
}

bool progen_max_read(Instance *instance, Reading *reading, Error *error) {
    return jobs_read(parse, instance, reading, error);
}
