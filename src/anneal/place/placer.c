#include "anneal/place/placer.h"

#include "anneal/place/tuning.h"
#include "base/integer.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static int *new_ends(const PlacingTable *table, Arena *arena) {
    int *ends = ARENA_ARRAY(arena, int, placing_ends(table));
    if (ends != NULL) {
        ends[placing_ends(table) - 2] = -FAR;
        ends[placing_ends(table) - 1] = FAR;
    }
    return ends;
}

static int work_of_pass(const PlacingTable *table) {
    double work = WORK_OF_TIE * (double)table->loose_count;
    for (int node = 0; node < table->count; node++) {
        const Way *way = placing_way(table, node, 0);
        int ties = table->before[node].last - table->before[node].first;
        int steps = way->need_count * (1 + way->track.duration / QUICK_DURATION);
        work += WORK_OF_PLACING + WORK_OF_TIE * ties +
                (way->is_quick ? WORK_OF_QUICK_FIT : WORK_OF_FIT) * steps;
    }
    return (int)fmin(work, INT32_MAX);
}

bool placer_start(Placer *placer, const PlacingTable *table, const Kernel *kernel, Arena *arena) {
    int cells = table->rooms.words * table->rooms.stride;
    *placer = (Placer){
        .table = table,
        .kernel = kernel,
        .pass_work = work_of_pass(table),
        .early = new_ends(table, arena),
        .late = new_ends(table, arena),
        .cover_at = ARENA_ARRAY(arena, int, table->horizon + 1),
        .rooms = ARENA_ARRAY(arena, uint32_t, cells),
        .use = ARENA_ARRAY(arena, double, table->instance->resources.names.count),
        .floors = ARENA_ARRAY(arena, int, table->count),
        .keys = ARENA_ARRAY(arena, int, table->count + 1),
        .sorted = ARENA_ARRAY(arena, int, table->count),
        .counts = ARENA_ARRAY(arena, int, SORTED_HORIZONS * table->horizon + 64),
    };
    if (!arena->failed) {
        memcpy(placer->rooms, table->rooms.empty, (size_t)cells * sizeof(uint32_t));
    }
    return !arena->failed;
}

static Pass begin_pass(Placer *placer, const int *order, const int *modes, int *ends) {
    const PlacingTable *table = placer->table;
    for (int word = 0; word < table->rooms.words; word++) {
        int row = word * table->rooms.stride + ROOM_MARGIN;
        memcpy(placer->rooms + row, table->rooms.empty + row,
               (size_t)placer->used * sizeof(uint32_t));
    }
    placer->work += (uint64_t)placer->pass_work;
    return (Pass){table, order, modes, ends, placer->rooms};
}

/* A backward pass is taken to search as far as the forward pass before it. */
static uint64_t search_work(const Placer *placer) {
    return (uint64_t)placer->outcome.searched / PERIODS_PER_WORK;
}

static void pass_forward(Placer *placer, const Sequence *sequence, const int *holds, int position) {
    Pass pass = begin_pass(placer, sequence->order, sequence->modes, placer->early);
    placer->outcome = placer->kernel->place_forward(&pass, holds, position);
    placer->work += search_work(placer);
    placer->used = min_int(placer->outcome.finish, placer->table->horizon);
    placer->meets_links = placer->outcome.finish <= placer->table->horizon;
}

/* Raises the floor of each task that starts too soon for a loose link. Returns by how much they do.
 */
static int raise_floors(Placer *placer, const Sequence *sequence) {
    const PlacingTable *table = placer->table;
    int shortfall = 0;
    for (const Tie *tie = table->loose; tie < table->loose + table->loose_count; tie++) {
        Track track = placing_way(table, tie->node, sequence->modes[tie->node])->track;
        int start = tie_first_start(tie, track, placer->early);
        int lack = start - placer->early[start_of_node(tie->node)];
        if (lack > 0) {
            placer->floors[tie->node] = max_int(placer->floors[tie->node], start);
            shortfall = min_int(shortfall + lack, FAR);
        }
    }
    return shortfall;
}

static int first_below_floor(const Placer *placer, const int *order) {
    int position = 0;
    while (placer->early[start_of_node(order[position])] >= placer->floors[order[position]]) {
        position++;
    }
    return position;
}

/* Takes back the tasks from the first that started too soon, and places them again, after Franck,
 * Neumann and Schwindt (2001). What is still broken after some tries counts as lateness. */
static void mend_loose_links(Placer *placer, const Sequence *sequence) {
    memcpy(placer->floors, sequence->holds, (size_t)placer->table->count * sizeof(int));
    for (int tries = 0; placer->outcome.finish <= placer->table->horizon; tries++) {
        int shortfall = raise_floors(placer, sequence);
        if (shortfall == 0 || tries == MOST_RETRIES) {
            placer->outcome.lateness += shortfall;
            placer->meets_links = shortfall == 0;
            return;
        }
        pass_forward(placer, sequence, placer->floors, first_below_floor(placer, sequence->order));
    }
}

bool placer_forward(Placer *placer, const Sequence *sequence, int position) {
    pass_forward(placer, sequence, sequence->holds, position);
    if (placer->table->loose_count > 0) {
        mend_loose_links(placer, sequence);
    }
    return placer->outcome.lateness == 0;
}

/* A counting sort of `order` into `sorted`, by keys from 0 to `most` that lie `stride` apart. */
static void sort_by(Placer *placer, const int *order, const int *keys, int stride, int most) {
    int count = placer->table->count;
    int *counts = placer->counts;
    memset(counts, 0, (size_t)(most + 2) * sizeof *counts);
    for (int node = 0; node < count; node++) {
        counts[keys[(ptrdiff_t)stride * node] + 1]++;
    }
    for (int key = 1, sum = 0; key <= most; key++) {
        sum += counts[key];
        counts[key] = sum;
    }
    for (int k = 0; k < count; k++) {
        placer->sorted[counts[keys[(ptrdiff_t)stride * order[k]]]++] = order[k];
    }
    placer->work += (uint64_t)(WORK_OF_SORTING * count + most);
}

static void pass_backward(Placer *placer, const Sequence *sequence, int finish, const int *limits,
                          const Stakes *stakes) {
    const PlacingTable *table = placer->table;
    const int *order = sequence->order;
    /* Without resources, only the links say who must go first. */
    if (table->rooms.words > 0) {
        sort_by(placer, order, placer->early + 1, 2, placer->outcome.finish);
        order = placer->sorted;
    }
    memcpy(placer->late, placer->early, 2 * (size_t)table->count * sizeof(int));
    Pass pass = begin_pass(placer, order, sequence->modes, placer->late);
    placer->kernel->place_backward(&pass, finish, limits, stakes);
    placer->work += search_work(placer);
    placer->used = finish;
}

void placer_pack_late(Placer *placer, const Sequence *sequence) {
    assert(placer->meets_links);
    pass_backward(placer, sequence, placer->outcome.finish, NULL, NULL);
}

bool placer_pack_early(Placer *placer, Sequence *sequence) {
    placer_sort(placer, sequence->order, placer->late, true);
    return placer_forward(placer, sequence, 0);
}

static int last_payment(const Placer *placer, const Sequence *sequence) {
    const Network *network = placer->table->network;
    int hold = min_int(sequence->holds[network->end], network->latest[network->end]);
    return max_int(placer->outcome.finish, hold);
}

int placer_find_covers(Placer *placer, const Sequence *sequence, const Cash *cash) {
    int last = last_payment(placer, sequence);
    int *cover_at = placer->cover_at;
    for (int time = 0; time <= last; time++) {
        cover_at[time] = min_int(last, cash_next_date(cash, time));
    }
    for (int k = 0; k < cash->payment_count - 1; k++) {
        int time = placer->early[finish_of_node(cash->payments[k])];
        cover_at[time] = time;
    }
    for (int time = last - 1, next = last; time >= 0; time--) {
        next = min_int(next, cover_at[time]);
        cover_at[time] = next;
    }
    placer->work += (uint64_t)(WORK_OF_COVER * last);
    return last;
}

/* A task that a payment falls within has a limit before its finish, and stays. */
void placer_settle(Placer *placer, const Sequence *sequence, const Cash *cash,
                   const Stakes *stakes) {
    int *limits = placer->keys;
    for (int node = 0; node < placer->table->count; node++) {
        int finish = placer->early[finish_of_node(node)];
        int earning = cash->even ? min_int(finish, placer->early[start_of_node(node)] + 1) : finish;
        limits[node] = max_int(finish, placer->cover_at[earning]);
    }
    pass_backward(placer, sequence, last_payment(placer, sequence), limits, stakes);
}

bool placer_slip(Placer *placer, const Sequence *sequence) {
    size_t size = 2 * (size_t)placer->table->count * sizeof(int);
    for (int node = 0; node < placer->table->count; node++) {
        placer->keys[node] = placer->outcome.finish;
    }
    pass_backward(placer, sequence, placer->outcome.finish, placer->keys, NULL);
    bool has_moved = memcmp(placer->early, placer->late, size) != 0;
    memcpy(placer->early, placer->late, size);
    return has_moved;
}

double placer_overuse(Placer *placer, const int *modes) {
    double *use = placer->use;
    const Network *network = placer->table->network;
    const Resources *resources = &placer->table->instance->resources;
    for (int resource = 0; resource < resources->names.count; resource++) {
        use[resource] = 0;
    }
    for (int node = 0; network->width > network->count && node < placer->table->count; node++) {
        const Demands *demands = &network_mode(network, node, modes[node])->demands;
        for (int k = 0; k < demands->count; k++) {
            use[demands->items[k].resource] += demands->items[k].amount;
        }
    }
    placer->work += (uint64_t)(WORK_OF_TIE * placer->table->count);
    double overuse = 0;
    for (int resource = 0; resource < resources->names.count; resource++) {
        const Resource *given = &resources->items[resource];
        if (given->kind == RESOURCE_TOTAL && use[resource] > resource_ceiling(given->limit)) {
            overuse += (use[resource] - given->limit) / use[resource] * placer->table->count;
        }
    }
    return overuse;
}

/* The latest key among the node and those that must precede it. The spare ties' is 0. */
static int key_after_predecessors(const Placer *placer, int node, int key) {
    const PlacingTable *table = placer->table;
    const Ties *ties = &table->before[node];
    for (int k = 0; k < QUICK_TIES; k++) {
        key = max_int(key, placer->keys[ties->quick[k].other / 2]);
    }
    for (int k = ties->first; k < ties->last; k++) {
        key = max_int(key, placer->keys[table->ties[k].other / 2]);
    }
    return key;
}

void placer_sort(Placer *placer, int *order, const int *ends, bool meets_links) {
    const PlacingTable *table = placer->table;
    bool as_they_are = meets_links && table->starts_follow;
    int most = 0;
    for (int k = 0; k < table->count; k++) {
        int node = as_they_are ? k : order[k];
        int key = ends[start_of_node(node)];
        placer->keys[node] = as_they_are ? key : key_after_predecessors(placer, node, key);
        most = max_int(most, key);
    }
    sort_by(placer, order, placer->keys, 1, most);
    memcpy(order, placer->sorted, (size_t)table->count * sizeof *order);
}

void placer_adopt(Placer *placer, Sequence *sequence, const int *times) {
    const Network *network = placer->table->network;
    for (int node = 0; node < placer->table->count; node++) {
        int number = network_mode_in(network, times, node);
        const NodeMode *mode = network_mode(network, node, number);
        int start =
            track_start(mode->track, network_to_mode_slot(network, node, mode, times[node]));
        sequence->order[node] = placer->table->order[node];
        sequence->modes[node] = number;
        sequence->holds[node] = max_int(0, start);
        placer->late[start_of_node(node)] = sequence->holds[node];
    }
    sequence->holds[network->end] = times[network->end];
    placer_sort(placer, sequence->order, placer->late, false);
}

void placer_report(const Placer *placer, const int *modes, const int *ends, int *times) {
    const Network *network = placer->table->network;
    int finish = 0;
    for (int node = 0; node < placer->table->count; node++) {
        times[node] = track_finishing_by(network->tracks[node], ends[finish_of_node(node)]);
        finish = max_int(finish, ends[finish_of_node(node)]);
    }
    times[network->end] = finish;
    if (network->width > network->count) {
        memcpy(times + network->count, modes, (size_t)placer->table->count * sizeof *modes);
        times[network->count + network->end] = 0;
    }
}

bool placer_mend(Placer *placer, Sequence *sequence, const Cash *cash, const int *times,
                 int *mended) {
    placer_adopt(placer, sequence, times);
    if (placer_overuse(placer, sequence->modes) > 0 || !placer_forward(placer, sequence, 0)) {
        return false;
    }
    placer_find_covers(placer, sequence, cash);
    placer_settle(placer, sequence, cash, NULL);
    placer_report(placer, sequence->modes, placer->late, mended);
    return true;
}
