/* A schedule from the table of `--format plan`, also once a spreadsheet has saved it. The starts
 * are what counts: a planner changes those, and leaves the other cells as they were. */
#ifndef MAXNPV_FORMATS_PLAN_TABLE_H
#define MAXNPV_FORMATS_PLAN_TABLE_H

#include "formats/input/read_options.h"
#include "formats/input/side_file.h"
#include "model/instance.h"

#include <limits.h>

enum { NO_TIME = INT_MIN };

/* Fills in the times and modes that the table gives, in a schedule that has none. */
bool plan_table_read(int *schedule, Instance *instance, const SideFile *file,
                     const ReadOptions *options, const Callbacks *callbacks, Error *error);

#endif
