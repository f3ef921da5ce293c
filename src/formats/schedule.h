/* A schedule that a user gives: a time for each point of an instance, and any modes, by id. */
#ifndef MAXNPV_FORMATS_SCHEDULE_H
#define MAXNPV_FORMATS_SCHEDULE_H

#include "base/control/callbacks.h"
#include "formats/input/read_options.h"
#include "model/instance.h"

/* Both fill in `schedule`, and name the ids that are missing, unknown or given twice. `modes` count
 * from 1, and may be NULL where no task has several. */
bool schedule_from_list(int *schedule, const Instance *instance, const char *const *ids,
                        const int *times, const int *modes, size_t count, Error *error);
/* From a file that holds a JSON result or another object with "schedule" and any "modes", a bare
 * {"id": time} object, or a plan as a table. Any chosen payments are added to the instance,
 * which is prepared. */
bool schedule_from_file(int *schedule, Instance *instance, const char *path,
                        const ReadOptions *options, const Callbacks *callbacks, Error *error);

#endif
