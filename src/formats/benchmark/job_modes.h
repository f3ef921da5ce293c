/* The resources of a benchmark file and the modes of its jobs, for `--resources keep`. */
#ifndef MAXNPV_FORMATS_BENCHMARK_JOB_MODES_H
#define MAXNPV_FORMATS_BENCHMARK_JOB_MODES_H

#include "formats/benchmark/scanner.h"
#include "model/instance.h"

/* By the letter that begins a resource's id. */
typedef enum { RENEWABLE = 'R', NONRENEWABLE = 'N', DOUBLY_CONSTRAINED = 'D' } ListedKind;

typedef struct {
    ListedKind kind;
    int number; /* among those of its kind, from 1 */
    int limit;
    long line;
} ListedResource;

/* All zero is empty. */
typedef struct {
    int resource_count;
    ListedResource resources[MOST_RESOURCES];
    int *rows; /* of each mode: its duration, then its request of each resource */
    int count;
    size_t capacity;
} JobModes;

/* Lists the next resource, which has no limit yet. */
bool job_modes_list_resource(JobModes *modes, ListedKind kind, int number, Place place,
                             Error *error);
/* Lists that many, numbered from 1. */
bool job_modes_list_resources(JobModes *modes, ListedKind kind, int count, Place place,
                              Error *error);
/* Reads the limit of each listed resource. */
bool job_modes_scan_limits(JobModes *modes, Scanner *scanner, Error *error);
/* Reads a request of each listed resource, and adds a mode. */
bool job_modes_scan_requests(JobModes *modes, Scanner *scanner, int duration, Error *error);

/* Whether that mode requests any of a resource that is used up. */
bool job_modes_consumes(const JobModes *modes, int mode);

bool job_modes_define_resources(const JobModes *modes, Instance *instance, Error *error);
/* Gives `count` modes, from number `first` on, to the task that was added last. */
bool job_modes_give(const JobModes *modes, int first, int count, Instance *instance, Error *error);

#endif
