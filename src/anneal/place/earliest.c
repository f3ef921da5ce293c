#include "anneal/place/earliest.h"

#include "base/integer.h"
#include "kernel/place/placing_build.h"
#include "model/capacity.h"

#include <math.h>

/* The first charge for all of a total is one period, and each further one is so many times as high.
 */
static const double charge_growth = 1.1;
enum { MOST_CHARGES = 400 };

static int best_mode(const PlacingTable *table, int node, const double *charges) {
    int best = 0;
    double lowest = INFINITY;
    for (int number = 0; number < network_mode_count(table->network, node); number++) {
        const NodeMode *mode = network_mode(table->network, node, number);
        double length = mode->track.duration;
        for (int k = 0; k < mode->demands.count; k++) {
            length += charges[mode->demands.items[k].resource] * mode->demands.items[k].amount;
        }
        if (placing_way(table, node, number)->is_usable && length < lowest) {
            best = number;
            lowest = length;
        }
    }
    return best;
}

static void keep_to_totals(Placer *placer, int *modes) {
    const PlacingTable *table = placer->table;
    const Resources *resources = &table->instance->resources;
    double charges[MOST_RESOURCES] = {0};
    for (int turn = 0; turn < MOST_CHARGES && placer_overuse(placer, modes) > 0; turn++) {
        for (int resource = 0; resource < resources->names.count; resource++) {
            const Resource *given = &resources->items[resource];
            if (given->kind == RESOURCE_TOTAL &&
                placer->use[resource] > resource_ceiling(given->limit)) {
                charges[resource] =
                    fmax(charge_growth * charges[resource], 1 / placer->use[resource]);
            }
        }
        for (int node = 0; node < table->count; node++) {
            modes[node] = best_mode(table, node, charges);
        }
    }
}

void earliest_sequence(Placer *placer, Sequence *sequence) {
    const PlacingTable *table = placer->table;
    keep_to_totals(placer, sequence->modes);
    for (int node = 0; node < table->count; node++) {
        int start = track_start(table->network->tracks[node], table->network->latest[node]);
        placer->late[start_of_node(node)] = max_int(0, start);
    }
    placer_sort(placer, sequence->order, placer->late, false);
}

bool earliest_place(Placer *placer, Sequence *sequence, int *times) {
    earliest_sequence(placer, sequence);
    placer_forward(placer, sequence, 0);
    bool found = placer->meets_links && placer_overuse(placer, sequence->modes) == 0;
    if (found) {
        placer_report(placer, sequence->modes, placer->early, times);
    }
    return found;
}

bool earliest_times(const Instance *instance, int *times, bool *found) {
    Arena arena = {0};
    PlacingTable table;
    Placer placer;
    bool ok = placing_table_build(&table, instance, &instance->network, &arena) &&
              placer_start(&placer, &table, kernel_select(KERNEL_AUTO), &arena);
    Sequence sequence = ok ? sequence_new(&table, &arena) : (Sequence){0};
    ok = ok && !arena.failed;
    *found = ok && earliest_place(&placer, &sequence, times);
    arena_release(&arena);
    return ok;
}
