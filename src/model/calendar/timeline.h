/* A calendar as running counts, which turn times into working days and back in one look-up.
 *
 * Working days are numbered from 0, the first at or after time 0. Before time 0, and from the
 * horizon on, every day counts as worked. So all functions here hold for any number, and none
 * ever falls; and the answer is the calendar's own wherever it lies within the horizon. */
#ifndef MAXNPV_MODEL_CALENDAR_TIMELINE_H
#define MAXNPV_MODEL_CALENDAR_TIMELINE_H

#include "model/calendar/calendar.h"

/* All zero works every day. */
typedef struct {
    int horizon;
    int count;   /* of the working days before the horizon */
    int *worked; /* by time: the working days before it */
    int *begins; /* by working day: its time */
} Timeline;

extern const Timeline every_day;

/* False when out of memory. */
bool timeline_build(Timeline *timeline, const Calendar *calendar, Date start, int horizon,
                    Arena *arena);

/* The working days before a time, which is also the number of the first from then on. */
static inline int timeline_worked(const Timeline *timeline, int time) {
    if ((unsigned)time < (unsigned)timeline->horizon) {
        return timeline->worked[time];
    }
    return time < 0 ? time : time - timeline->horizon + timeline->count;
}

static inline int timeline_begin(const Timeline *timeline, int day) {
    if ((unsigned)day < (unsigned)timeline->count) {
        return timeline->begins[day];
    }
    return day < 0 ? day : day - timeline->count + timeline->horizon;
}

static inline int timeline_end(const Timeline *timeline, int day) {
    return timeline_begin(timeline, day) + 1;
}

/* Where a node can lie. Its *slot* is the number of working days before its finish, so its slots
 * have no gaps. An event, or a task of duration 0, is on `every_day`, where slots are times. */
typedef struct {
    const Timeline *timeline;
    int duration;
} Track;

static inline int track_start(Track track, int slot) {
    return timeline_begin(track.timeline, slot - track.duration);
}

static inline int track_finish(Track track, int slot) {
    return timeline_end(track.timeline, slot - 1);
}

/* The first slot that starts, or finishes, at or after a time. */

static inline int track_starting_from(Track track, int time) {
    return timeline_worked(track.timeline, time) + track.duration;
}

static inline int track_finishing_from(Track track, int time) {
    return timeline_worked(track.timeline, time - 1) + 1;
}

/* The last slot that starts, or finishes, at or before a time. */

static inline int track_starting_by(Track track, int time) {
    return track_starting_from(track, time + 1) - 1;
}

static inline int track_finishing_by(Track track, int time) {
    return timeline_worked(track.timeline, time);
}

#endif
