/* What the steps of sampling count as, for a whole block and on any kernel. The unit is about a
 * nanosecond with AVX-512. None bears on correctness. */
#ifndef MAXNPV_KERNEL_SAMPLE_SAMPLING_WORK_H
#define MAXNPV_KERNEL_SAMPLE_SAMPLING_WORK_H

#include "kernel/place/placing.h"

enum {
    SAMPLE_WORK_OF_TASK = 30,
    SAMPLE_WORK_OF_TIE = 6,
    SAMPLE_WORK_OF_CALENDAR = 80,
    SAMPLE_WORK_OF_LUMP = 3, /* in one sample */
    SAMPLE_WORK_OF_DAY = 5,  /* under even accrual */
    SAMPLE_WORK_OF_ROOM = 2,
    SAMPLE_WORK_OF_PERIOD = 7,
    /* The periods over which the starts of one task are taken to lie in a block. */
    USUAL_SCATTER = 16
};

/* For a task that looks at so many periods of its rooms. */
static inline int64_t sample_work_of_placing(const Ties *ties, const Way *way, int periods) {
    return SAMPLE_WORK_OF_TASK + SAMPLE_WORK_OF_TIE * (int64_t)(ties->last - ties->first) +
           (way->track.timeline != &every_day ? SAMPLE_WORK_OF_CALENDAR : 0) +
           SAMPLE_WORK_OF_ROOM * (int64_t)way->need_count * periods;
}

#endif
