#include "anneal/place/population.h"

#include "anneal/place/tuning.h"
#include "base/integer.h"

#include <math.h>
#include <stdlib.h>

/* Sketches are padded with zeros to whole blocks, which compilers turn into vectors. */
enum { SKETCH_BLOCK = 32 };

static bool has_modes(const PlacingTable *table) {
    return table->network->width > table->network->count;
}

static int sketch_size(const PlacingTable *table) {
    return round_up((has_modes(table) ? 2 : 1) * table->count, SKETCH_BLOCK);
}

Population population_new(const PlacingTable *table, int capacity, Arena *arena) {
    Population population = {
        .table = table,
        .members = ARENA_ARRAY(arena, Member, capacity),
        .capacity = capacity,
        .sketch_size = sketch_size(table),
        .worst_score = INFINITY,
    };
    for (int k = 0; !arena->failed && k < capacity; k++) {
        population.members[k] = member_new(table, arena);
    }
    return population;
}

Member member_new(const PlacingTable *table, Arena *arena) {
    return (Member){
        .starts = ARENA_ARRAY(arena, int, table->count),
        .modes = ARENA_ARRAY(arena, int, table->count),
        .holds = ARENA_ARRAY(arena, int, table->network->count),
        .sketch = ARENA_ARRAY(arena, uint8_t, sketch_size(table)),
    };
}

void member_sketch(Member *member, const Population *population, int span) {
    int count = population->table->count;
    float scale = (float)UINT8_MAX / (float)max_int(1, span);
    const int *starts = member->starts;
    uint8_t *sketch = member->sketch;
    for (int node = 0; node < count; node++) {
        sketch[node] = (uint8_t)min_int((int)((float)starts[node] * scale), UINT8_MAX);
    }
    for (int node = 0; has_modes(population->table) && node < count; node++) {
        sketch[count + node] = (uint8_t)(MODE_DISTANCE * member->modes[node]);
    }
}

int member_distance(const Member *first, const Member *second, const Population *population) {
    int distance = 0;
    for (int block = 0; block < population->sketch_size; block += SKETCH_BLOCK) {
        const uint8_t *a = first->sketch + block;
        const uint8_t *b = second->sketch + block;
#pragma GCC unroll 1
        for (int k = 0; k < SKETCH_BLOCK; k++) {
            distance += abs(a[k] - b[k]);
        }
    }
    return distance;
}

static Member *worst_member(const Population *population) {
    Member *worst = population->members;
    for (int k = 1; k < population->count; k++) {
        worst = population->members[k].score > worst->score ? &population->members[k] : worst;
    }
    return worst;
}

void population_offer(Population *population, Member *child, int spacing) {
    bool has_room = population->count < population->capacity;
    if (!population_may_take(population, child)) {
        return;
    }
    Member *leaving = has_room ? &population->members[population->count] : worst_member(population);
    int least = spacing + 1;
    for (Member *member = population->members; member < population->members + population->count;
         member++) {
        int distance = member_distance(child, member, population);
        if (distance <= spacing && member->score < child->score) {
            return;
        }
        leaving = distance < least ? member : leaving;
        least = min_int(least, distance);
    }
    population->count += leaving == &population->members[population->count];
    Member gone = *leaving;
    *leaving = *child;
    *child = gone;
    if (population->count == population->capacity) {
        population->worst_score = worst_member(population)->score;
    }
}
