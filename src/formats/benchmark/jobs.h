/* The network of a benchmark file: numbered jobs between a dummy source and a dummy sink. */
#ifndef MAXNPV_FORMATS_BENCHMARK_JOBS_H
#define MAXNPV_FORMATS_BENCHMARK_JOBS_H

#include "formats/benchmark/job_modes.h"
#include "formats/input/reading.h"

enum { MOST_JOBS = MOST_ACTIVITIES + 2, MOST_LISTED_RESOURCES = 100000 };

typedef struct {
    int duration; /* of its shortest mode */
    long line;
    int first_mode; /* these two are for kept resources */
    int mode_count;
} Job;

typedef struct {
    int first_number; /* of jobs[0] */
    Job *jobs;
    int count;
    size_t capacity;
    Link *links; /* between job numbers */
    int link_count;
    size_t link_capacity;
    long long stated_modes; /* of all jobs, as the rows of successors count them */
    bool keeps_resources;
    JobModes modes; /* empty unless it does */
} Jobs;

/* Reads a job's duration, and adds the job. */
bool jobs_scan_duration(Jobs *jobs, Scanner *scanner, Error *error);
/* Where resources are kept: reads the requests of a mode of the last job, and adds that mode. */
bool jobs_scan_requests(Jobs *jobs, Scanner *scanner, int duration, Error *error);
/* Reads `count` job numbers, and adds a finish-to-start link from job `number` to each. */
bool jobs_scan_successors(Jobs *jobs, Scanner *scanner, int number, int count, Error *error);
/* Reads the number that begins a job's row. */
bool jobs_scan_number(Scanner *scanner, int expected, Error *error);

typedef bool JobsParser(Jobs *jobs, Scanner *scanner, Notes *notes, Error *error);

/* Runs a parser and makes each job a task, but for dummies that constrain nothing. */
bool jobs_read(JobsParser *parser, Instance *instance, Reading *reading, Error *error);

#endif
