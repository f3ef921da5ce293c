#include "model/timing.h"

#include "base/integer.h"
#include "model/site.h"

/* A task of duration 0 can be at any time, and a lag of 0 counts no days. */

static int calendar_of_task(const Instance *instance, const Activity *task) {
    return task->duration == 0 ? NO_CALENDAR : site_task_calendar(instance, task);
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
        Arena *arena = &network->arena;
        network->timelines = ARENA_ARRAY(arena, Timeline, instance->calendars.names.count + 1);
        network->maps =
            ARENA_ARRAY(arena, LagMap, 1 + instance->link_count + instance->activity_count);
    }
    return !network->arena.failed && (network->timelines[number].horizon > 0 ||
                                      build_timeline(network, instance, number, FIRST_HORIZON + 1));
}

bool timing_start(Network *network, const Instance *instance) {
    if (instance->calendars.names.count == 0) {
        return true;
    }
    bool ok = true;
    for (int k = 0; ok && k < instance->activity_count; k++) {
        ok = use_calendar(network, instance, calendar_of_task(instance, &instance->activities[k]));
    }
    for (int k = 0; ok && k < instance->link_count; k++) {
        ok = use_calendar(network, instance, calendar_of_link(instance, &instance->links[k]));
    }
    return ok;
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

Track timing_track(const Network *network, const Instance *instance, int point) {
    if (instance->form == FORM_ARCS) {
        return (Track){&every_day, 0};
    }
    const Activity *task = &instance->activities[point];
    return (Track){timeline_of(network, calendar_of_task(instance, task)), task->duration};
}

static Lag lag_of_map(Network *network, int from, int to, const LagMap *map, int index) {
    int length = map->days - (map->from_start ? map->from.duration : 0) +
                 (map->to_start ? map->to.duration : 0);
    if (lag_map_is_shift(map)) {
        return (Lag){from, to, length, NO_MAP};
    }
    network->maps[index] = *map;
    return (Lag){from, to, 0, index};
}

Lag timing_link(Network *network, const Instance *instance, int k) {
    const Link *link = &instance->links[k];
    LagMap map = {
        .from = timing_track(network, instance, link->predecessor),
        .to = timing_track(network, instance, link->successor),
        .along = timeline_of(network, calendar_of_link(instance, link)),
        .days = link->lag,
        .from_start = link->type == LINK_SS || link->type == LINK_SF,
        .to_start = link->type == LINK_FS || link->type == LINK_SS,
    };
    return lag_of_map(network, link->predecessor, link->successor, &map, 1 + k);
}

Lag timing_to_end(Network *network, const Instance *instance, int node) {
    LagMap map = {.from = network->tracks[node], .to = {&every_day, 0}, .along = &every_day};
    return lag_of_map(network, node, network->end, &map, 1 + instance->link_count + node);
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
