#include "base/integer.h"
#include "formats/benchmark/benchmarks.h"
#include "formats/benchmark/jobs.h"

#include <ctype.h>
#include <limits.h>

/* Moves to the next row of numbers, past column titles and rules. False at the section's end,
 * which is a line of stars or, once rows have begun, any other text. */
static bool next_row(Scanner *scanner, bool begun) {
    while (scanner_next_line(scanner)) {
        char first = scanner_peek(scanner);
        if (isdigit((unsigned char)first)) {
            return true;
        }
        if (first == '*' || (begun && first != '\0')) {
            return false;
        }
    }
    return false;
}

static bool find_section(Scanner *scanner, const char *title, Error *error) {
    return scanner_find(scanner, title) ||
           FAIL_AT(error, ((Place){scanner->place.file, 0}),
                   "the section %s of a PSPLIB file is missing; is the file cut short?", title);
}

static bool read_successors(Jobs *jobs, Scanner *scanner, int number, Notes *notes, Error *error) {
    int modes = 0;
    int stated = 0;
    if (scanner_count_words(*scanner) < 3) {
        return FAIL_AT(error, scanner->place,
                       "a row needs a job's number, its modes and its count of successors");
    }
    if (!jobs_scan_number(scanner, number, error) ||
        !scanner_whole(scanner, "the count of modes", 1, INT_MAX, &modes, error) ||
        !scanner_whole(scanner, "the count of successors", 0, MOST_JOBS, &stated, error)) {
        return false;
    }
    jobs->stated_modes += modes;
    int listed = scanner_count_words(*scanner);
    if (listed != stated) {
        notes_warn(notes, scanner->place,
                   "job %d states %d successors but lists %d, which are used", number, stated,
                   listed);
    }
    return jobs_scan_successors(jobs, scanner, number, listed, error);
}

static bool read_requests(Jobs *jobs, Scanner *scanner, int mode, int duration, Error *error) {
    int expected = jobs->jobs[jobs->count - 1].mode_count + 1;
    if (mode != expected) {
        return FAIL_AT(error, scanner->place, "expected mode %d of job %d, not mode %d", expected,
                       jobs->count, mode);
    }
    return scanner_expect_words(scanner, "requests", jobs->modes.resource_count, error) &&
           jobs_scan_requests(jobs, scanner, duration, error);
}

static bool read_first_mode(Jobs *jobs, Scanner *scanner, Error *error) {
    int mode = 0;
    return jobs_scan_number(scanner, jobs->count + 1, error) &&
           scanner_whole(scanner, "a job's first mode", 1, 1, &mode, error) &&
           jobs_scan_duration(jobs, scanner, error) &&
           (!jobs->keeps_resources ||
            read_requests(jobs, scanner, mode, jobs->jobs[jobs->count - 1].duration, error));
}

/* The row of a job's further mode lacks the job's number, and so is one word short. */
static bool read_mode(Jobs *jobs, Scanner *scanner, int full_width, Notes *notes, Error *error) {
    int width = scanner_count_words(*scanner);
    if (width == full_width) {
        return read_first_mode(jobs, scanner, error);
    }
    if (width != full_width - 1) {
        return FAIL_AT(error, scanner->place, "the row has %d numbers, but the first has %d", width,
                       full_width);
    }
    int mode = 0;
    int duration = 0;
    if (!scanner_whole(scanner, "a further mode", 2, INT_MAX, &mode, error) ||
        !scanner_whole(scanner, "a duration", 0, MOST_PERIODS, &duration, error)) {
        return false;
    }
    Job *job = &jobs->jobs[jobs->count - 1];
    job->duration = min_int(job->duration, duration);
    if (jobs->keeps_resources) {
        return read_requests(jobs, scanner, mode, duration, error);
    }
    if (notes_first(notes, NOTE_MODES)) {
        notes_warn(notes, (Place){0}, "jobs with several modes take their shortest mode");
    }
    return true;
}

/* A title is "R 1" or "R1". */
static bool read_title(JobModes *modes, Scanner *scanner, Error *error) {
    int letter = toupper((unsigned char)scanner_peek(scanner));
    if (letter != RENEWABLE && letter != NONRENEWABLE && letter != DOUBLY_CONSTRAINED) {
        return FAIL_AT(error, scanner->place,
                       "expected the titles of resources, such as R 1, N 1 or D 1");
    }
    scanner->at++;
    int number = 0;
    return scanner_whole(scanner, "a resource's number", 0, INT_MAX, &number, error) &&
           job_modes_list_resource(modes, (ListedKind)letter, number, scanner->place, error);
}

/* The section is last, but is read first: it says what the columns of requests are. */
static bool read_availabilities(JobModes *modes, Scanner scanner, Error *error) {
    bool ok = scanner_find(&scanner, "RESOURCE AVAILABILITIES") ||
              find_section(&scanner, "RESOURCEAVAILABILITIES", error);
    scanner_next_line(&scanner);
    if (ok && scanner_skip_space(&scanner) && scanner_peek(&scanner) == '*') {
        return true;
    }
    while (ok && scanner_peek(&scanner) != '\0') {
        ok = read_title(modes, &scanner, error);
    }
    scanner_skip_space(&scanner);
    return ok && scanner_expect_words(&scanner, "limits", modes->resource_count, error) &&
           job_modes_scan_limits(modes, &scanner, error);
}

/* Warns where the number after `label`, and after `skipped` other words, is not `actual`. */
static void check_header(Scanner scanner, const char *label, int skipped, int actual,
                         Notes *notes) {
    Error unused;
    int stated = 0;
    if (scanner_find(&scanner, label) && scanner_skip_words(&scanner, "", skipped, &unused) &&
        scanner_whole(&scanner, "", 0, INT_MAX, &stated, &unused) && stated != actual) {
        notes_warn(notes, scanner.place, "the header counts %d jobs, but the file has %d", stated,
                   actual);
    }
}

/* A last job without a row of successors has one mode. */
static void check_modes(const Jobs *jobs, int rows, Place place, Notes *notes) {
    long long stated = jobs->stated_modes + jobs->count - rows;
    if (jobs->keeps_resources && stated != jobs->modes.count) {
        notes_warn(notes, place, "the jobs state %lld modes in all, but list %d, which are used",
                   stated, jobs->modes.count);
    }
}

static bool parse(Jobs *jobs, Scanner *scanner, Notes *notes, Error *error) {
    Scanner header = *scanner;
    int rows = 0;
    bool ok = find_section(scanner, "PRECEDENCE RELATIONS", error);
    while (ok && next_row(scanner, rows > 0)) {
        ok = read_successors(jobs, scanner, ++rows, notes, error);
    }
    ok = ok && find_section(scanner, "REQUESTS/DURATIONS", error) &&
         (!jobs->keeps_resources || read_availabilities(&jobs->modes, *scanner, error));
    int width = 0;
    while (ok && next_row(scanner, jobs->count > 0)) {
        width = jobs->count == 0 ? scanner_count_words(*scanner) : width;
        ok = width >= 3
                 ? read_mode(jobs, scanner, width, notes, error)
                 : FAIL_AT(error, scanner->place, "a row needs a job, a mode and a duration");
    }
    if (!ok) {
        return false;
    }
    if (jobs->count < rows || rows == 0 || jobs->count > rows + 1) {
        return FAIL_AT(error, scanner->place,
                       "%d jobs have successors listed, but %d have durations; is the file cut "
                       "short?",
                       rows, jobs->count);
    }
    if (jobs->count > rows) {
        notes_warn(notes, (Place){header.place.file, 0},
                   "the last job, %d, has no row of successors, and is taken to have none",
                   jobs->count);
    }
    check_modes(jobs, rows, (Place){header.place.file, 0}, notes);
    check_header(header, "supersource/sink ):", 0, jobs->count, notes);
    check_header(header, "MPM-Time", 1, jobs->count - 2, notes);
    return true;
}

bool psplib_read(Instance *instance, Reading *reading, Error *error) {
    return jobs_read(parse, instance, reading, error);
}
