/* A schedule that a user gives: a time for each point of an instance, by id. */
#ifndef MAXNPV_FORMATS_SCHEDULE_H
#define MAXNPV_FORMATS_SCHEDULE_H

#include "base/callbacks.h"
#include "model/instance.h"

/* Both fill in `schedule`, and name the ids that are missing, unknown or given twice. */
bool schedule_from_list(int *schedule, const Instance *instance, const char *const *ids,
                        const int *times, size_t count, Error *error);
/* From a JSON file that holds a result or a bare {"id": time} object. */
bool schedule_from_file(int *schedule, const Instance *instance, const char *path,
                        const Callbacks *callbacks, Error *error);

#endif
