#include "anneal/place/nursery.h"

#include <math.h>

bool nursery_start(Nursery *nursery, const Terrain *terrain, const Population *population,
                   const Member *founder, Arena *arena) {
    *nursery = (Nursery){
        .population = population,
        .founder = founder,
        .keys = ARENA_ARRAY(arena, int, placing_ends(&terrain->table)),
        .best = ARENA_ARRAY(arena, int, terrain->table.network->width),
        .best_score = INFINITY,
    };
    return climber_start(&nursery->climber, terrain, arena);
}
