#include "formats/lp/resource_rows.h"

#include "model/capacity.h"

#include <math.h>

typedef struct {
    LpWay way;
    double demand;
} User;

/* The ways that demand one resource, in the order of their nodes. */
typedef struct {
    User *items;
    int count;
    bool whole; /* every demand is a whole number */
    double unit;
} Users;

static void find_users(Users *users, const LpModel *model, int resource) {
    double highest = capacity_highest(model->instance, resource);
    *users = (Users){users->items, 0, true, highest > 0 ? lp_unit(highest) : 1};
    for (int node = 0; node < model->network->count; node++) {
        for (int index = 0; index < lp_way_count(model, node); index++) {
            LpWay way = lp_way(model, node, index);
            double demand = demands_of(&way.mode.demands, resource);
            if (demand > 0 && way.mode.first <= way.mode.last) {
                users->items[users->count++] = (User){way, demand};
                users->whole &= demand == floor(demand);
            }
        }
    }
}

/* The highest load that the ledger lets pass. */
static double room_within(const Users *users, double limit) {
    return users->whole ? floor(resource_ceiling(limit)) : resource_ceiling(limit);
}

static void write_total(const LpModel *model, LpRow *row, const Users *users, double total) {
    for (const User *user = users->items; user < users->items + users->count; user++) {
        lp_row_add(row, user->demand / users->unit, lp_way_taken(model, &user->way));
    }
    lp_row_add(row, -room_within(users, total) / users->unit, LP_ONE);
    lp_row_constrain(row, "total", "<=");
}

/* A way works on its day number `day` if its slot is above that, by no more than its duration. */
static bool can_work(const NodeMode *mode, int time) {
    Track track = mode->track;
    int day = timeline_worked(track.timeline, time);
    return track.duration > 0 && timeline_begin(track.timeline, day) == time && day < mode->last &&
           day + track.duration >= mode->first;
}

/* Each task counts once, in its most demanding way. */
static double most_load(const Users *users, int time) {
    double load = 0;
    for (int k = 0; k < users->count;) {
        int node = users->items[k].way.node;
        double most = 0;
        for (; k < users->count && users->items[k].way.node == node; k++) {
            const User *user = &users->items[k];
            most = can_work(&user->way.mode, time) ? fmax(most, user->demand) : most;
        }
        load += most;
    }
    return load;
}

static void write_capacity(const LpModel *model, LpRow *row, const Users *users, int time,
                           double capacity) {
    double room = room_within(users, capacity);
    if (most_load(users, time) <= room) {
        return;
    }
    for (const User *user = users->items; user < users->items + users->count; user++) {
        const LpWay *way = &user->way;
        if (can_work(&way->mode, time)) {
            double amount = user->demand / users->unit;
            lp_row_add(row, amount,
                       lp_way_by_slot(model, way, track_starting_by(way->mode.track, time)));
            lp_row_add(row, -amount,
                       lp_way_by_slot(model, way, track_finishing_by(way->mode.track, time)));
        }
    }
    lp_row_add(row, -room / users->unit, LP_ONE);
    lp_row_constrain(row, "capacity", "<=");
}

bool lp_write_resource_rows(const LpModel *model, LpRow *row, Arena *arena) {
    const Instance *instance = model->instance;
    if (!instance_has_resources(instance)) {
        return true;
    }
    int periods = model->terms->deadline;
    Users users = {.items =
                       ARENA_ARRAY(arena, User, model->network->first_mode[model->network->count])};
    double *capacity = ARENA_ARRAY(arena, double, periods + 1);
    for (int number = 0; !arena->failed && number < instance->resources.names.count; number++) {
        const Resource *resource = &instance->resources.items[number];
        find_users(&users, model, number);
        if (resource->kind == RESOURCE_TOTAL) {
            write_total(model, row, &users, resource->limit);
            continue;
        }
        capacity_by_period(instance, number, capacity, periods);
        for (int time = 0; time < periods; time++) {
            write_capacity(model, row, &users, time, capacity[time]);
        }
    }
    return !arena->failed;
}
