/* Precedence between two nodes, in slots. Most lags are a constant length. One that crosses from
 * one calendar to another, or depends on a mode, has a map instead. */
#ifndef MAXNPV_MODEL_CALENDAR_LAG_H
#define MAXNPV_MODEL_CALENDAR_LAG_H

#include "model/calendar/timeline.h"

/* The start or the finish of a task, as a link reaches it. */
typedef struct {
    Track track;
    bool at_start;
    /* The node's slots are times, as those of a task are that has a mode of duration 0; the track
     * is that of another mode, which has days off. */
    bool by_time;
} LinkEnd;

/* For a task whose node is on `node`, in a mode that is on `mode`. */
static inline LinkEnd link_end(Track node, Track mode, bool at_start) {
    return (LinkEnd){at_start ? mode : node, at_start, at_start && mode.timeline != node.timeline};
}

static inline int link_end_time(const LinkEnd *end, int slot) {
    if (!end->at_start) {
        return track_finish(end->track, slot);
    }
    return track_start(end->track, end->by_time ? track_finishing_by(end->track, slot) : slot);
}

/* The first slot that puts the end at or after a time. */
static inline int link_end_from(const LinkEnd *end, int time) {
    if (!end->at_start) {
        return track_finishing_from(end->track, time);
    }
    int slot = track_starting_from(end->track, time);
    return end->by_time ? track_finish(end->track, slot) : slot;
}

/* The least time that a lag of so many working days allows after `time`; and the most before. */

static inline int timeline_after(const Timeline *along, int time, int days) {
    if (days == 0) {
        return time;
    }
    int day = timeline_worked(along, time) + days;
    return days > 0 ? timeline_end(along, day - 1) : timeline_begin(along, day);
}

static inline int timeline_before(const Timeline *along, int time, int days) {
    if (days == 0) {
        return time;
    }
    int worked = days > 0 ? timeline_worked(along, time) : timeline_worked(along, time + 1) - 1;
    return timeline_begin(along, worked - days);
}

/* A link as a way from slot to slot: to a time, along a calendar, and back. */
typedef struct {
    LinkEnd from;
    LinkEnd to;
    const Timeline *along;
    int days;
} LagMap;

enum { NO_MAP = 0 };

/* slot[to] >= slot[from] + length, or with a map, slot[to] >= lag_later(slot[from]) */
typedef struct {
    int from;
    int to;
    int length;
    int map; /* its index in the network's maps */
} Lag;

/* Whether the map is a constant length for every slot. */
static inline bool lag_map_is_shift(const LagMap *map) {
    const Timeline *timeline = map->from.track.timeline;
    /* A finish that need only reach the beginning of a working day may be the end of the one
     * before, if no day off lies between. */
    bool aims_at_beginning = map->days < 0 || (map->days == 0 && map->from.at_start);
    return map->to.track.timeline == timeline && (map->days == 0 || map->along == timeline) &&
           (timeline == &every_day || map->to.at_start || !aims_at_beginning) &&
           !map->from.by_time && !map->to.by_time;
}

static inline int lag_map_later(const LagMap *map, int slot) {
    int time = timeline_after(map->along, link_end_time(&map->from, slot), map->days);
    return link_end_from(&map->to, time);
}

static inline int lag_map_earlier(const LagMap *map, int slot) {
    int time = timeline_before(map->along, link_end_time(&map->to, slot), map->days);
    return link_end_from(&map->from, time + 1) - 1;
}

/* The first slot of `to` that a slot of `from` allows, and the last of `from` that one of `to`
 * does. Neither ever falls, and lag_later(a) <= b exactly where a <= lag_earlier(b). */

static inline int lag_later(const LagMap *maps, const Lag *lag, int slot) {
    return lag->map == NO_MAP ? slot + lag->length : lag_map_later(&maps[lag->map], slot);
}

static inline int lag_earlier(const LagMap *maps, const Lag *lag, int slot) {
    return lag->map == NO_MAP ? slot - lag->length : lag_map_earlier(&maps[lag->map], slot);
}

#endif
