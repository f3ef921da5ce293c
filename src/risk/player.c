#include "risk/player.h"

#include "kernel/sample/sampling_work.h"

#include <string.h>

Script script_new(const RiskModel *model, Arena *arena) {
    const PlacingTable *table = &model->table.placing;
    Script script = {sequence_new(table, arena), ARENA_ARRAY(arena, int, table->count + 1)};
    if (!arena->failed) {
        script.position[table->count] = -1;
        script_index(&script, model);
    }
    return script;
}

void script_copy(Script *copy, const Script *script, const RiskModel *model) {
    const PlacingTable *table = &model->table.placing;
    sequence_copy(&copy->sequence, &script->sequence, table);
    memcpy(copy->position, script->position, (size_t)table->count * sizeof(int));
}

void script_index(Script *script, const RiskModel *model) {
    for (int k = 0; k < model->table.placing.count; k++) {
        script->position[script->sequence.order[k]] = k;
    }
}

bool player_start(Player *player, const RiskModel *model, Arena *arena) {
    const SampleTable *table = &model->table;
    const RoomLayout *layout = &table->placing.rooms;
    int cells = layout->words * layout->stride;
    *player = (Player){
        .model = model,
        .due = bitset_new(table->placing.count, arena),
        .rooms = ARENA_ARRAY(arena, WholeRow, cells),
        .received = ARENA_ARRAY(arena, RealRow, table->periods + table->terms->payment_delay),
    };
    for (int cell = 0; !arena->failed && cell < cells; cell++) {
        for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
            player->rooms[cell][lane] = (int)layout->empty[cell];
        }
    }
    return !arena->failed;
}

static void mark_unbooked(const SampleTable *table, const SampleBlock *block) {
    for (int node = 0; node < table->placing.count; node++) {
        block->modes[node] = -1;
    }
}

SampleBlock block_new(const RiskModel *model, int first, Arena *arena) {
    const PlacingTable *table = &model->table.placing;
    int times = table->horizon + 1;
    SampleBlock block = {
        .first = first,
        .modes = ARENA_ARRAY(arena, int, table->count),
        .ends = ARENA_ARRAY(arena, WholeRow, placing_ends(table)),
        .spent = ARENA_ARRAY(arena, RealRow, times),
        .earned = ARENA_ARRAY(arena, RealRow, times),
        .billings = model->table.has_payers ? ARENA_ARRAY(arena, RealRow, times) : NULL,
    };
    if (arena->failed) {
        return block;
    }
    mark_unbooked(&model->table, &block);
    for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
        block.ends[start_of_node(table->count)][lane] = -FAR;
    }
    return block;
}

size_t block_size(const RiskModel *model) {
    const PlacingTable *table = &model->table.placing;
    size_t rows = (size_t)(2 + model->table.has_payers) * (size_t)(table->horizon + 1);
    return rows * sizeof(RealRow) + (size_t)placing_ends(table) * sizeof(WholeRow);
}

Play player_prepare(Player *player, const Script *script) {
    return (Play){.table = &player->model->table,
                  .order = script->sequence.order,
                  .position = script->position,
                  .modes = script->sequence.modes,
                  .holds = script->sequence.holds,
                  .due = &player->due,
                  .rooms = player->rooms};
}

void player_play(Player *player, const Script *script, const SampleBlock *block, Changes changes) {
    Play play = player_prepare(player, script);
    player->work += player->model->kernel->play_block(&play, block, changes.nodes, changes.count);
}

BlockPrice player_price(Player *player, const SampleBlock *block) {
    const RiskModel *model = player->model;
    BlockPrice price = {0};
    int periods = model->kernel->price_block(&model->table, block, player->received, NULL, &price);
    player->work += (int64_t)SAMPLE_WORK_OF_PERIOD * periods + model->table.last_count;
    return price;
}

/* Wiping a period costs less than taking a task back, by about this factor. */
enum { PERIODS_FOR_TASK = 6 };

static void wipe_if_quicker(const SampleTable *table, const SampleBlock *block) {
    int finish = 0;
    for (int k = 0; k < table->last_count; k++) {
        for (int lane = 0; lane < BLOCK_SAMPLES; lane++) {
            finish = max_int(finish, block->ends[finish_of_node(table->last_nodes[k])][lane]);
        }
    }
    if (finish > PERIODS_FOR_TASK * table->placing.count) {
        return;
    }
    size_t size = (size_t)(finish + 1) * sizeof(RealRow);
    memset(block->spent, 0, size);
    memset(block->earned, 0, size);
    if (block->billings != NULL) {
        memset(block->billings, 0, size);
    }
    mark_unbooked(table, block);
}

BlockPrice player_sample(Player *player, const Script *script, const SampleBlock *block) {
    wipe_if_quicker(&player->model->table, block);
    player_play(player, script, block, all_changes);
    return player_price(player, block);
}
