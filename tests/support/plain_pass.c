#include "support/plain_pass.h"

#include "base/integer.h"
#include "model/capacity.h"
#include "model/site.h"
#include "support/require.h"

#include <string.h>

static double *row_of(const PlainPass *pass, double *cells, int resource) {
    return cells + (ptrdiff_t)resource * pass->instance->horizon;
}

void plain_pass_start(PlainPass *pass, const Instance *instance, Arena *arena) {
    int horizon = instance->horizon;
    int resources = instance->resources.names.count;
    int calendars = instance->calendars.names.count + 1;
    *pass = (PlainPass){
        .instance = instance,
        .capacity = ARENA_ARRAY(arena, double, resources *horizon),
        .room = ARENA_ARRAY(arena, double, resources *horizon),
        .works = ARENA_ARRAY(arena, bool, calendars *horizon),
        .starts = ARENA_ARRAY(arena, int, instance->activity_count),
        .finishes = ARENA_ARRAY(arena, int, instance->activity_count),
        .used = horizon,
    };
    Error error;
    require(link_order_build(&pass->links, instance, arena, &error), "out of memory");
    for (int resource = 0; resource < resources; resource++) {
        capacity_by_period(instance, resource, row_of(pass, pass->capacity, resource), horizon);
    }
    for (int cell = 0; cell < calendars * horizon; cell++) {
        pass->works[cell] = site_works(instance, cell / horizon, cell % horizon);
    }
}

static bool has_room(const PlainPass *pass, const Demands *demands, int time) {
    for (int k = 0; k < demands->count; k++) {
        if (row_of(pass, pass->room, demands->items[k].resource)[time] < demands->items[k].amount) {
            return false;
        }
    }
    return true;
}

static void place_task(PlainPass *pass, int task, const Mode *mode, int time) {
    const Instance *instance = pass->instance;
    int calendar = site_task_calendar(instance, &instance->activities[task]);
    const bool *works = pass->works + (ptrdiff_t)calendar * instance->horizon;
    int start = time;
    for (int days = 0; days < mode->duration; time++) {
        require(time < instance->horizon, "a task passes the horizon");
        if (works[time]) {
            start = days == 0 ? time : start;
            days = has_room(pass, &mode->demands, time) ? days + 1 : 0;
        }
    }
    for (int k = 0; k < mode->demands.count; k++) {
        double *room = row_of(pass, pass->room, mode->demands.items[k].resource);
        for (int day = start; day < time; day++) {
            room[day] -= works[day] ? mode->demands.items[k].amount : 0;
        }
    }
    pass->starts[task] = start;
    pass->finishes[task] = time;
}

int plain_pass_run(PlainPass *pass, const int *order, const int *modes) {
    const Instance *instance = pass->instance;
    for (int resource = 0; resource < instance->resources.names.count; resource++) {
        memcpy(row_of(pass, pass->room, resource), row_of(pass, pass->capacity, resource),
               (size_t)pass->used * sizeof(double));
    }
    pass->used = 0;
    for (int k = 0; k < instance->activity_count; k++) {
        int task = instance->network.point[order[k]];
        int time = 0;
        for (int link = pass->links.first[task]; link >= 0; link = pass->links.next[link]) {
            time = max_int(time, pass->finishes[instance->links[link].predecessor]);
        }
        Mode mode = activity_mode(&instance->activities[task], modes[order[k]]);
        place_task(pass, task, &mode, time);
        pass->used = max_int(pass->used, pass->finishes[task]);
    }
    return pass->used;
}
