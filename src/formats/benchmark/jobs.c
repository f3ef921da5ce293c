#include "formats/benchmark/jobs.h"

#include "base/text.h"

#include <stdlib.h>

bool jobs_scan_duration(Jobs *jobs, Scanner *scanner, Error *error) {
    int duration = 0;
    if (!scanner_whole(scanner, "a duration", 0, MOST_PERIODS, &duration, error)) {
        return false;
    }
    if (!ARRAY_RESERVE(jobs->jobs, jobs->capacity, jobs->count + 1)) {
        return FAIL_MEMORY(error);
    }
    jobs->jobs[jobs->count++] = (Job){duration, scanner->place.line, jobs->modes.count, 0};
    return true;
}

bool jobs_scan_requests(Jobs *jobs, Scanner *scanner, int duration, Error *error) {
    jobs->jobs[jobs->count - 1].mode_count++;
    return job_modes_scan_requests(&jobs->modes, scanner, duration, error);
}

bool jobs_scan_successors(Jobs *jobs, Scanner *scanner, int number, int count, Error *error) {
    for (; count > 0; count--) {
        Link link = {.predecessor = number, .type = LINK_FS};
        if (!scanner_whole(scanner, "a successor", jobs->first_number, MOST_JOBS, &link.successor,
                           error)) {
            return false;
        }
        if (jobs->link_count == MOST_LINKS) {
            return FAIL_AT(error, scanner->place, "more than the limit of %d links", MOST_LINKS);
        }
        if (!ARRAY_RESERVE(jobs->links, jobs->link_capacity, jobs->link_count + 1)) {
            return FAIL_MEMORY(error);
        }
        link.line = scanner->place.line;
        jobs->links[jobs->link_count++] = link;
    }
    return true;
}

bool jobs_scan_number(Scanner *scanner, int expected, Error *error) {
    int number = 0;
    return scanner_whole(scanner, "a job's number", 0, MOST_JOBS, &number, error) &&
           (number == expected ||
            FAIL_AT(error, scanner->place, "expected the row of job %d, not of job %d", expected,
                    number));
}

static bool check_links(const Jobs *jobs, const Instance *instance, Error *error) {
    int last = jobs->first_number + jobs->count - 1;
    for (int k = 0; k < jobs->link_count; k++) {
        const Link *link = &jobs->links[k];
        if (link->successor > last) {
            return FAIL_AT(error, instance_place(instance, link->line),
                           "unknown successor %d of job %d: the last job is %d", link->successor,
                           link->predecessor, last);
        }
    }
    return true;
}

/* The job numbers that become tasks. A dummy stays where a link of its says more than that jobs
 * start at 0 or later, and end by the project's finish. */
static void find_tasks(const Jobs *jobs, int *first, int *last) {
    int source = jobs->first_number;
    int sink = source + jobs->count - 1;
    bool keep_source = jobs->jobs[0].duration > 0;
    bool keep_sink = jobs->jobs[jobs->count - 1].duration > 0;
    for (int k = 0; k < jobs->link_count; k++) {
        const Link *link = &jobs->links[k];
        int implied = link->type == LINK_SS ? jobs->jobs[link->predecessor - source].duration : 0;
        bool binds = link->lag > implied;
        keep_source |= link->successor == source || (link->predecessor == source && binds);
        keep_sink |= link->predecessor == sink || (link->successor == sink && binds);
    }
    *first = source + !keep_source;
    *last = sink - !keep_sink;
}

/* A dummy is dropped whether resources are kept or not, so that the same money is drawn. */
static bool check_dropped(const Jobs *jobs, int number, const Instance *instance, Error *error) {
    const Job *job = &jobs->jobs[number - jobs->first_number];
    bool is_idle = job->mode_count == 0 ||
                   (job->mode_count == 1 && !job_modes_consumes(&jobs->modes, job->first_mode));
    return is_idle || FAIL_AT(error, instance_place(instance, job->line),
                              "job %d is a dummy, and can neither have several modes nor use up a "
                              "resource",
                              number);
}

static bool add_task(const Jobs *jobs, int number, Instance *instance, Error *error) {
    const Job *job = &jobs->jobs[number - jobs->first_number];
    char id[NUMBER_TEXT_SIZE];
    snprintf(id, sizeof id, "%d", number);
    Activity task = {.id = id, .duration = job->duration, .line = job->line};
    return instance_add_task(instance, &task, error) &&
           job_modes_give(&jobs->modes, job->first_mode, job->mode_count, instance, error);
}

static bool add_tasks(const Jobs *jobs, Instance *instance, Error *error) {
    int first = 0;
    int last = 0;
    find_tasks(jobs, &first, &last);
    bool ok = true;
    for (int number = jobs->first_number; ok && number < jobs->first_number + jobs->count;
         number++) {
        ok = number < first || number > last ? check_dropped(jobs, number, instance, error)
                                             : add_task(jobs, number, instance, error);
    }
    for (int k = 0; ok && k < jobs->link_count; k++) {
        Link link = jobs->links[k];
        if (link.predecessor >= first && link.successor <= last) {
            link.predecessor -= first;
            link.successor -= first;
            ok = instance_add_link(instance, &link, error);
        }
    }
    return ok;
}

bool jobs_read(JobsParser *parser, Instance *instance, Reading *reading, Error *error) {
    Jobs jobs = {.first_number = 1,
                 .keeps_resources = reading->options->resources == RESOURCES_KEEP};
    Scanner scanner = scanner_start(reading->text, reading->place.file);
    bool ok = parser(&jobs, &scanner, reading->notes, error) &&
              check_links(&jobs, instance, error) &&
              job_modes_define_resources(&jobs.modes, instance, error) &&
              add_tasks(&jobs, instance, error);
    free(jobs.jobs);
    free(jobs.links);
    free(jobs.modes.rows);
    reading->lacks_money = true;
    if (ok && !jobs.keeps_resources && notes_first(reading->notes, NOTE_RESOURCES)) {
        notes_warn(
            reading->notes, (Place){0},
            "the resource limits of benchmark files are ignored; --resources keep reads them");
    }
    return ok;
}
