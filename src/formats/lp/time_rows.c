#include "formats/lp/time_rows.h"

#include "model/compile/timing.h"

static void write_node(const LpModel *model, LpRow *row, int node) {
    const Network *network = model->network;
    for (int slot = network->earliest[node]; slot < network->latest[node]; slot++) {
        LpVariable happened = lp_by_slot(model, node, slot);
        lp_row_at_most(row, "stay", happened, lp_by_slot(model, node, slot + 1));
        for (int k = network->entering.first[node]; k < network->entering.first[node + 1]; k++) {
            const Lag *lag = &network->entering.lags[k];
            int before = lag_earlier(network->maps, lag, slot);
            lp_row_at_most(row, "lag", happened, lp_by_slot(model, lag->from, before));
        }
    }
}

static void write_start(const LpModel *model, LpRow *row, int node) {
    lp_row_add(row, 1, (LpVariable){'t', node, LP_NO_INDEX, 0});
    for (int index = 0; index < lp_way_count(model, node); index++) {
        LpWay way = lp_way(model, node, index);
        Track track = way.mode.track;
        lp_row_add(row, -track_start(track, way.mode.last), lp_way_taken(model, &way));
        for (int slot = way.mode.first; slot < way.mode.last; slot++) {
            int step = track_start(track, slot + 1) - track_start(track, slot);
            lp_row_add(row, step, lp_way_by_slot(model, &way, slot));
        }
    }
    lp_row_constrain(row, "time", "=");
}

/* The last slot in which a way starts, or finishes, by a time. */
static int slot_by(const LpWay *way, bool at_start, int time) {
    Track track = way->mode.track;
    return at_start ? track_starting_by(track, time) : track_finishing_by(track, time);
}

/* Adds `sign` if the node has started, or finished, by that time. */
static void add_reached(const LpModel *model, LpRow *row, int sign, int node, bool at_start,
                        int time) {
    for (int index = 0; index < lp_way_count(model, node); index++) {
        LpWay way = lp_way(model, node, index);
        lp_row_add(row, sign, lp_way_by_slot(model, &way, slot_by(&way, at_start, time)));
    }
}

/* The node is the sum of its ways. In its last slot that says that it takes one of them. */
static void write_ways(const LpModel *model, LpRow *row, int node) {
    const Network *network = model->network;
    for (int index = 0; index < lp_way_count(model, node); index++) {
        LpWay way = lp_way(model, node, index);
        for (int slot = way.mode.first; slot < way.mode.last; slot++) {
            lp_row_at_most(row, "stay", lp_way_by_slot(model, &way, slot),
                           lp_way_by_slot(model, &way, slot + 1));
        }
    }
    for (int slot = network->earliest[node]; slot <= network->latest[node]; slot++) {
        add_reached(model, row, 1, node, false, track_finish(network->tracks[node], slot));
        lp_row_add(row, -1, lp_by_slot(model, node, slot));
        lp_row_constrain(row, "modes", "=");
    }
}

static bool can_be_at(const LpModel *model, int node, bool at_start, int time) {
    bool can = false;
    for (int index = 0; index < lp_way_count(model, node); index++) {
        LpWay way = lp_way(model, node, index);
        int slot = slot_by(&way, at_start, time);
        can |= slot >= way.mode.first && slot <= way.mode.last &&
               slot > slot_by(&way, at_start, time - 1);
    }
    return can;
}

static bool can_be_after(const LpModel *model, int node, bool at_start, int time) {
    bool can = false;
    for (int index = 0; index < lp_way_count(model, node); index++) {
        LpWay way = lp_way(model, node, index);
        can |= slot_by(&way, at_start, time) < way.mode.last;
    }
    return can;
}

/* The network's lag is the loosest of any modes. That is exact unless the link holds the start of
 * a task that has a choice. */
static void write_link(const LpModel *model, LpRow *row, const Link *link) {
    const Network *network = model->network;
    int from = network->node[link->predecessor];
    int to = network->node[link->successor];
    bool from_start = link_is_from_start(link);
    bool to_start = link_is_to_start(link);
    if (!(from_start && lp_way_count(model, from) > 1) &&
        !(to_start && lp_way_count(model, to) > 1)) {
        return;
    }
    const Timeline *along = timing_along(network, model->instance, link);
    for (int time = 0; time <= model->terms->deadline; time++) {
        int before = timeline_before(along, time, link->lag);
        if (can_be_at(model, to, to_start, time) && can_be_after(model, from, from_start, before)) {
            add_reached(model, row, 1, to, to_start, time);
            add_reached(model, row, -1, from, from_start, before);
            lp_row_constrain(row, "link", "<=");
        }
    }
}

/* The end of tasks may not wait: it would put off a penalty. */
static void write_finish(const LpModel *model, LpRow *row) {
    const Network *network = model->network;
    for (int time = model->first_finish; time < model->terms->deadline; time++) {
        lp_row_add(row, 1, lp_happened(model, network->end, time));
        lp_row_add(row, -1, LP_ONE);
        for (int k = network->entering.first[network->end]; k < network->lag_count; k++) {
            lp_row_add(row, 1, LP_ONE);
            lp_row_add(row, -1, lp_happened(model, network->entering.lags[k].from, time));
        }
        lp_row_constrain(row, "finish", ">=");
    }
}

void lp_write_time_rows(const LpModel *model, LpRow *row) {
    const Instance *instance = model->instance;
    for (int node = 0; node < model->network->count; node++) {
        write_node(model, row, node);
        write_start(model, row, node);
        if (lp_way_count(model, node) > 1) {
            write_ways(model, row, node);
        }
    }
    for (int k = 0; k < instance->link_count; k++) {
        write_link(model, row, &instance->links[k]);
    }
    if (instance->form == FORM_TASKS) {
        write_finish(model, row);
    }
}
