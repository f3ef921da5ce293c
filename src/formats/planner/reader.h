/* From a programme to an instance, whose earliest schedule has the dates of the programme's pass.
 */
#ifndef MAXNPV_FORMATS_PLANNER_READER_H
#define MAXNPV_FORMATS_PLANNER_READER_H

#include "formats/input/reading.h"
#include "formats/planner/programme.h"

/* An empty one. */
static inline Programme programme_for(const Reading *reading) {
    return (Programme){.file = reading->place.file,
                       .keeps_resources = reading->options->resources == RESOURCES_KEEP};
}

/* Also warns of the programme's doubts, and gives the instance a copy of the origin. */
bool programme_to_instance(Programme *programme, const Origin *origin, Instance *instance,
                           Reading *reading, Error *error);

#endif
