#include "model/compile/timing.h"

#include "base/integer.h"
#include "model/site.h"

/* A task of duration 0 can be at any time, and a lag of 0 counts no days. */

static int calendar_of_mode(const Instance *instance, const Activity *task, int duration) {
    return duration == 0 ? NO_CALENDAR : site_task_calendar(instance, task);
}

static int calendar_of_link(const Instance *instance, const Link *link) {
    return link->lag == 0 ? NO_CALENDAR : site_link_calendar(instance, link);
}

static bool build_timeline(Network *network, const Instance *instance, int number, int horizon) {
    return timeline_build(&network->timelines[number], calendars_at(&instance->calendars, number),
                          instance->given.start_date, horizon, &network->arena);
}

static bool use_calendar(Network *network, const Instance *instance, int number) {
    if (number == NO_CALENDAR) {
        return true;
    }
    if (network->timelines == NULL) {
        int count = instance->calendars.names.count;
        network->timelines = ARENA_ARRAY(&network->arena, Timeline, count + 1);
    }
    return !network->arena.failed && (network->timelines[number].horizon > 0 ||
                                      build_timeline(network, instance, number, FIRST_HORIZON + 1));
}

bool timing_start(Network *network, const Instance *instance) {
    if (instance->calendars.names.count == 0 && !instance->has_modes) {
        return true;
    }
    bool ok = true;
    for (int k = 0; ok && k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        ok = use_calendar(network, instance,
                          calendar_of_mode(instance, task, activity_longest(task)));
    }
    for (int k = 0; ok && k < instance->link_count; k++) {
        ok = use_calendar(network, instance, calendar_of_link(instance, &instance->links[k]));
    }
    if (network->timelines != NULL || instance->has_modes) {
        network->map_count = 1 + instance->link_count + instance->activity_count;
        network->maps = ARENA_ARRAY(&network->arena, LagMap, network->map_count);
    }
    return ok && !network->arena.failed;
}

bool timing_extend(Network *network, const Instance *instance, int time) {
    int count = network->timelines == NULL ? 0 : instance->calendars.names.count;
    bool ok = true;
    for (int number = 1; ok && number <= count; number++) {
        int horizon = network->timelines[number].horizon;
        ok = horizon == 0 || horizon > time || build_timeline(network, instance, number, time + 1);
    }
    return ok;
}

static const Timeline *timeline_of(const Network *network, int number) {
    return number == NO_CALENDAR ? &every_day : &network->timelines[number];
}

Track timing_mode_track(const Network *network, const Instance *instance, int point, int duration) {
    if (instance->form == FORM_ARCS) {
        return (Track){&every_day, 0};
    }
    int number = calendar_of_mode(instance, &instance->activities[point], duration);
    return (Track){timeline_of(network, number), duration};
}

Track timing_track(const Network *network, const Instance *instance, int point) {
    int duration = instance->form == FORM_ARCS ? 0 : instance->activities[point].duration;
    return timing_mode_track(network, instance, point, duration);
}

static Lag lag_of_map(Network *network, Lag lag, const LagMap *map, bool depends_on_mode) {
    if (depends_on_mode || !lag_map_is_shift(map)) {
        network->maps[lag.map] = *map;
        return lag;
    }
    int length = map->days - (map->from.at_start ? map->from.track.duration : 0) +
                 (map->to.at_start ? map->to.track.duration : 0);
    return (Lag){lag.from, lag.to, length, NO_MAP};
}

static bool start_depends_on_mode(const Activity *task) {
    return activity_longest(task) > task->duration;
}

/* A link is loosest where its predecessor starts long before its finish, and its successor shortly.
 */
Lag timing_link(Network *network, const Instance *instance, int k) {
    const Link *link = &instance->links[k];
    const Activity *before = &instance->activities[link->predecessor];
    Track from = timing_track(network, instance, link->predecessor);
    Track to = timing_track(network, instance, link->successor);
    Track longest =
        timing_mode_track(network, instance, link->predecessor, activity_longest(before));
    LagMap map = {
        .from = link_end(from, network->shortest_modes ? from : longest, link_is_from_start(link)),
        .to = link_end(to, to, link_is_to_start(link)),
        .along = timing_along(network, instance, link),
        .days = link->lag,
    };
    bool depends =
        (map.from.at_start && start_depends_on_mode(before)) ||
        (map.to.at_start && start_depends_on_mode(&instance->activities[link->successor]));
    return lag_of_map(network, (Lag){link->predecessor, link->successor, 0, 1 + k}, &map, depends);
}

const Timeline *timing_along(const Network *network, const Instance *instance, const Link *link) {
    return timeline_of(network, calendar_of_link(instance, link));
}

Lag timing_to_end(Network *network, const Instance *instance, int node) {
    LagMap map = {
        .from.track = network->tracks[node], .to.track = {&every_day, 0}, .along = &every_day};
    Lag lag = {node, network->end, 0, 1 + instance->link_count + node};
    return lag_of_map(network, lag, &map, false);
}

int timing_constraint(const Instance *instance, Track track, int point, ConstraintKind kind) {
    int time = constraint_time(instance, &instance->activities[point], kind);
    switch (kind) {
    case START_AFTER:
        return track_starting_from(track, time);
    case FINISH_AFTER:
        return track_finishing_from(track, time);
    case START_BY:
        return track_starting_by(track, time);
    default:
        return track_finishing_by(track, time);
    }
}

static int slot_or(const Instance *instance, Track track, int point, ConstraintKind kind,
                   int none) {
    bool given =
        instance->form == FORM_TASKS && instance->activities[point].constraints[kind].given;
    return given ? timing_constraint(instance, track, point, kind) : none;
}

int timing_first_slot(const Instance *instance, Track track, int point) {
    return max_int(track.duration, max_int(slot_or(instance, track, point, START_AFTER, 0),
                                           slot_or(instance, track, point, FINISH_AFTER, 0)));
}

int timing_last_slot(const Instance *instance, Track track, int point) {
    int last = track_finishing_by(track, instance->terms.deadline);
    return min_int(last, min_int(slot_or(instance, track, point, START_BY, last),
                                 slot_or(instance, track, point, FINISH_BY, last)));
}
