#include "kernel/place/rooms.h"

#include "base/integer.h"
#include "model/capacity.h"

#include <math.h>

enum { WORD_BITS = 32, MOST_DECIMALS = 6 };
static const double most_units = 0x1p30;
/* Decimal amounts, once scaled, miss a whole number by less than this share. */
static const double decimal_rounding = 1e-12;

static bool is_whole(double units) {
    return fabs(units - rint(units)) <= decimal_rounding * units;
}

/* Raises each resource's scale by tens until all its demands are whole, or there are too many. */
static void find_decimals(const Instance *instance, int *decimals) {
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *task = &instance->activities[k];
        for (int number = 0; number < activity_mode_count(task); number++) {
            Demands demands = activity_mode(task, number).demands;
            for (int d = 0; d < demands.count; d++) {
                int *places = &decimals[demands.items[d].resource];
                while (*places <= MOST_DECIMALS &&
                       !is_whole(demands.items[d].amount * pow(10, *places))) {
                    ++*places;
                }
            }
        }
    }
}

/* Half of the ledger's allowance covers the rounding of decimals here, and of its own sums. */
static uint32_t units_within(double capacity, double scale) {
    return (uint32_t)floor((capacity + resource_ceiling(capacity)) / 2 * scale);
}

static void lay_out_fields(RoomLayout *layout, const Instance *instance, const int *decimals) {
    int used = WORD_BITS;
    for (int resource = 0; resource < instance->resources.names.count; resource++) {
        RoomField *field = &layout->fields[resource];
        *field = (RoomField){.word = -1};
        if (instance->resources.items[resource].kind != RESOURCE_CAPACITY) {
            continue;
        }
        double highest = capacity_highest(instance, resource);
        double scale = pow(10, decimals[resource]);
        bool is_exact = decimals[resource] <= MOST_DECIMALS && highest * scale <= most_units;
        field->scale = is_exact || highest < LEAST_MONEY ? scale : most_units / highest;
        /* A demand at the very ceiling, rounded up, must still lie below the guard. */
        uint32_t most = (uint32_t)ceil(resource_ceiling(highest) * field->scale);
        int bits = WORD_BITS - __builtin_clz(most | 1U);
        if (used + bits + 1 > WORD_BITS) {
            layout->words++;
            used = 0;
        }
        field->word = layout->words - 1;
        field->shift = used;
        layout->guards[field->word] |= 1U << (used + bits);
        used += bits + 1;
    }
}

static void fill_rooms(RoomLayout *layout, const Instance *instance, double *capacity) {
    for (int cell = 0; cell < layout->words * layout->stride; cell++) {
        int time = cell % layout->stride - ROOM_MARGIN;
        bool is_inside = time >= 0 && time < instance->horizon;
        layout->empty[cell] = is_inside ? layout->guards[cell / layout->stride] : UINT32_MAX;
    }
    for (int resource = 0; resource < instance->resources.names.count; resource++) {
        RoomField field = layout->fields[resource];
        if (field.word < 0) {
            continue;
        }
        uint32_t *row = layout->empty + (ptrdiff_t)field.word * layout->stride + ROOM_MARGIN;
        capacity_by_period(instance, resource, capacity, instance->horizon);
        for (int time = 0; time < instance->horizon; time++) {
            row[time] |= units_within(capacity[time], field.scale) << field.shift;
        }
    }
}

bool room_layout_build(RoomLayout *layout, const Instance *instance, Arena *arena) {
    int count = instance->resources.names.count;
    *layout = (RoomLayout){
        .stride = round_up(instance->horizon, ROOM_BLOCK) + 2 * ROOM_MARGIN,
        .fields = ARENA_ARRAY(arena, RoomField, count),
        .guards = ARENA_ARRAY(arena, uint32_t, count),
    };
    int *decimals = ARENA_ARRAY(arena, int, count);
    double *capacity = ARENA_ARRAY(arena, double, count > 0 ? instance->horizon : 0);
    if (arena->failed) {
        return false;
    }
    find_decimals(instance, decimals);
    lay_out_fields(layout, instance, decimals);
    layout->empty = ARENA_ARRAY(arena, uint32_t, layout->words * layout->stride);
    if (!arena->failed) {
        fill_rooms(layout, instance, capacity);
    }
    return !arena->failed;
}

int room_layout_needs(const RoomLayout *layout, const Demands *demands, Need *needs) {
    int count = 0;
    for (int k = 0; k < demands->count; k++) {
        RoomField field = layout->fields[demands->items[k].resource];
        if (field.word < 0) {
            continue;
        }
        Need need = {field.word * layout->stride + ROOM_MARGIN, 0, layout->guards[field.word]};
        int at = 0;
        while (at < count && needs[at].row != need.row) {
            at++;
        }
        needs[at] = at < count ? needs[at] : need;
        count += at == count;
        double units = demands->items[k].amount * field.scale;
        needs[at].amounts |= (uint32_t)(is_whole(units) ? rint(units) : ceil(units)) << field.shift;
    }
    return count;
}
