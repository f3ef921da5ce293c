#include "risk/rehearsal.h"

#include "model/ledger/ledger.h"

#include <string.h>

bool rehearsal_start(Rehearsal *rehearsal, Player *player, Arena *arena) {
    const RiskModel *model = player->model;
    *rehearsal = (Rehearsal){.player = player,
                             .wishes = script_new(model, arena),
                             .script = script_new(model, arena),
                             .stated = block_new(model, STATED_SAMPLE, arena)};
    return placer_start(&rehearsal->placer, &model->table.placing, model->kernel, arena);
}

static void play_wishes(Rehearsal *rehearsal, Changes changes) {
    Player *player = rehearsal->player;
    Play play = player_prepare(player, &rehearsal->wishes);
    play.delayed_to = rehearsal->script.sequence.holds;
    player->work +=
        player->model->kernel->play_block(&play, &rehearsal->stated, changes.nodes, changes.count);
}

/* For wishes that hold every task to its planned start. Equal starts go in the file's order. */
static void derive_script(Rehearsal *rehearsal) {
    const RiskModel *model = rehearsal->player->model;
    Sequence *wishes = &rehearsal->wishes.sequence;
    Placer *placer = &rehearsal->placer;
    size_t size = (size_t)placer->table->count * sizeof(int);
    for (int node = 0; node < placer->table->count; node++) {
        placer->late[start_of_node(node)] = wishes->holds[node];
    }
    memcpy(wishes->order, model->file_order, size);
    placer_sort(placer, wishes->order, placer->late, false);
    script_index(&rehearsal->wishes, model);
    play_wishes(rehearsal, all_changes);
    memcpy(wishes->holds, rehearsal->script.sequence.holds, size);
    script_copy(&rehearsal->script, &rehearsal->wishes, model);
}

void rehearsal_adopt(Rehearsal *rehearsal, const int *schedule) {
    const Instance *instance = rehearsal->player->model->instance;
    Sequence *wishes = &rehearsal->wishes.sequence;
    for (int point = 0; point < instance->points.count; point++) {
        const Activity *task = &instance->activities[point];
        int node = instance->network.node[point];
        wishes->holds[node] = activity_start(task, schedule);
        wishes->modes[node] = activity_mode_in(instance, task, schedule);
    }
    derive_script(rehearsal);
}

void rehearsal_update(Rehearsal *rehearsal, Changes changes) {
    const SampleTable *table = &rehearsal->player->model->table;
    play_wishes(rehearsal, changes);
    if (!table->plays_all) {
        memcpy(rehearsal->script.sequence.modes, rehearsal->wishes.sequence.modes,
               (size_t)table->placing.count * sizeof(int));
        return;
    }
    for (int node = 0; node < table->placing.count; node++) {
        rehearsal->wishes.sequence.holds[node] = rehearsal_span(rehearsal, node).start;
    }
    derive_script(rehearsal);
}

bool rehearsal_is_feasible(Rehearsal *rehearsal) {
    const RiskModel *model = rehearsal->player->model;
    const Instance *instance = model->instance;
    BlockPrice price = player_price(rehearsal->player, &rehearsal->stated);
    if (price.finish[0] > instance->terms.deadline || price.peak_debt[0] > model->debt_ceiling) {
        return false;
    }
    BlockFaults faults = model->kernel->find_faults(&model->table, &rehearsal->stated);
    rehearsal->player->work += model->table.placing.count;
    return faults.constraints == 0 && faults.links == 0 &&
           (!instance->has_modes ||
            placer_overuse(&rehearsal->placer, rehearsal->script.sequence.modes) == 0);
}

void rehearsal_report(const Rehearsal *rehearsal, int *schedule) {
    const Instance *instance = rehearsal->player->model->instance;
    for (int point = 0; point < instance->points.count; point++) {
        int node = instance->network.node[point];
        schedule[point] = rehearsal_span(rehearsal, node).start;
        if (instance->has_modes) {
            schedule[instance->points.count + point] = rehearsal->script.sequence.modes[node];
        }
    }
}

bool script_of_schedule(Script *script, const RiskModel *model, const int *schedule) {
    Arena arena = {0};
    Player player;
    Rehearsal rehearsal;
    bool ok = player_start(&player, model, &arena) && rehearsal_start(&rehearsal, &player, &arena);
    if (ok) {
        rehearsal_adopt(&rehearsal, schedule);
        script_copy(script, &rehearsal.script, model);
    }
    arena_release(&arena);
    return ok;
}
