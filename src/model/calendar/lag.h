/* Precedence between two nodes, in slots. Most lags are a constant length. One that crosses from
 * one calendar to another has a map instead. */
#ifndef MAXNPV_MODEL_CALENDAR_LAG_H
#define MAXNPV_MODEL_CALENDAR_LAG_H

#include "model/calendar/timeline.h"

/* A link as a way from slot to slot: to a time, along a calendar, and back. */
typedef struct {
    Track from;
    Track to;
    const Timeline *along;
    int days;
    bool from_start;
    bool to_start;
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
    const Timeline *timeline = map->from.timeline;
    /* A finish that need only reach the beginning of a working day may be the end of the one
     * before, if no day off lies between. */
    bool aims_at_beginning = map->days < 0 || (map->days == 0 && map->from_start);
    return map->to.timeline == timeline && (map->days == 0 || map->along == timeline) &&
           (timeline == &every_day || map->to_start || !aims_at_beginning);
}

static inline int lag_map_later(const LagMap *map, int slot) {
    int time = map->from_start ? track_start(map->from, slot) : track_finish(map->from, slot);
    if (map->days != 0) {
        int day = timeline_worked(map->along, time) + map->days;
        time = map->days > 0 ? timeline_end(map->along, day - 1) : timeline_begin(map->along, day);
    }
    return map->to_start ? track_starting_from(map->to, time) : track_finishing_from(map->to, time);
}

static inline int lag_map_earlier(const LagMap *map, int slot) {
    int time = map->to_start ? track_start(map->to, slot) : track_finish(map->to, slot);
    if (map->days != 0) {
        int worked = map->days > 0 ? timeline_worked(map->along, time)
                                   : timeline_worked(map->along, time + 1) - 1;
        time = timeline_begin(map->along, worked - map->days);
    }
    return map->from_start ? track_starting_by(map->from, time)
                           : track_finishing_by(map->from, time);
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
