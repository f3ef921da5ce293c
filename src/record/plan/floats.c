#include "record/plan/floats.h"

#include "anneal/place/placer.h"
#include "kernel/place/placing_build.h"
#include "model/capacity.h"
#include "model/ledger/ledger.h"

#include <string.h>

/* A pass misses what a task gains by a successor that it moves afterwards. That is rare. */
enum { MOST_PASSES = 8 };

static bool by_windows(const Instance *instance, int finish, int *starts, Arena *arena) {
    const Network *network = &instance->network;
    int *latest = ARENA_ARRAY(arena, int, network->count);
    if (latest == NULL) {
        return false;
    }
    memcpy(latest, network->latest, (size_t)network->count * sizeof *latest);
    latest[network->end] = finish;
    network_push_earlier(network, latest);
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        int node = network->node[activity->to];
        starts[k] = instance->form == FORM_ARCS ? latest[node] - activity->duration
                                                : track_start(network->tracks[node], latest[node]);
    }
    return true;
}

/* The earliest schedule may pass a last finish, and such a task then stays where it is. */
static void adopt(Placer *placer, PlacingTable *table, Sequence *sequence, const int *schedule) {
    const Instance *instance = table->instance;
    for (int node = 0; node < table->count; node++) {
        const Activity *task = &instance->activities[table->network->point[node]];
        sequence->modes[node] = activity_mode_in(instance, task, schedule);
        sequence->holds[node] = activity_start(task, schedule);
        placer->late[start_of_node(node)] = sequence->holds[node];
    }
    placer_sort(placer, sequence->order, placer->late, false);
    placer_forward(placer, sequence, 0);
    for (int node = 0; node < table->count; node++) {
        Way *way = &table->ways[table->network->first_mode[node] + sequence->modes[node]];
        way->last_finish = max_int(way->last_finish, placer->early[finish_of_node(node)]);
    }
}

static bool by_passes(const Instance *instance, const int *schedule, int *starts, Arena *arena) {
    PlacingTable table;
    Placer placer;
    if (!placing_table_build(&table, instance, &instance->network, arena)) {
        return false;
    }
    Sequence sequence = sequence_new(&table, arena);
    if (!placer_start(&placer, &table, kernel_select(KERNEL_AUTO), arena)) {
        return false;
    }
    adopt(&placer, &table, &sequence, schedule);
    /* Rooms round odd amounts up, so a schedule from elsewhere may not fit. It then gets no float.
     */
    bool fits = placer.meets_links;
    for (int k = 0; fits && k < instance->activity_count; k++) {
        fits = placer.early[start_of_node(instance->network.node[k])] == schedule[k];
    }
    for (int pass = 0; fits && pass < MOST_PASSES && placer_slip(&placer, &sequence); pass++) {
    }
    for (int k = 0; k < instance->activity_count; k++) {
        starts[k] = fits ? placer.early[start_of_node(instance->network.node[k])] : schedule[k];
    }
    return true;
}

bool floats_last_starts(const Instance *instance, const int *schedule, int finish, int *starts) {
    Arena arena = {0};
    bool ok = instance_has_choices(instance) ? by_passes(instance, schedule, starts, &arena)
                                             : by_windows(instance, finish, starts, &arena);
    arena_release(&arena);
    return ok;
}
