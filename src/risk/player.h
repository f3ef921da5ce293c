/* Plays scripts in blocks of samples, on one thread. It allocates only when it starts. */
#ifndef MAXNPV_RISK_PLAYER_H
#define MAXNPV_RISK_PLAYER_H

#include "anneal/place/sequence.h"
#include "risk/model.h"

/* A plan as samples follow it: its tasks in the order of their planned starts, and their holds. */
typedef struct {
    Sequence sequence;
    int *position; /* the inverse of its order */
} Script;

/* Check the arena for failure. */
Script script_new(const RiskModel *model, Arena *arena);
void script_copy(Script *copy, const Script *script, const RiskModel *model);

/* Call it after a change to the order. */
void script_index(Script *script, const RiskModel *model);

/* The nodes whose holds or modes differ from those that a block has last played. */
typedef struct {
    const int *nodes; /* NULL where anything may differ */
    int count;
} Changes;

static const Changes all_changes = {NULL, 0};

typedef struct {
    const RiskModel *model;
    Bitset due;
    WholeRow *rooms;
    RealRow *received;
    int64_t work;
} Player;

/* False when out of memory. */
bool player_start(Player *player, const RiskModel *model, Arena *arena);

/* A block with nothing booked. Its samples may be exchanged for others before a play of all
 * changes. Check the arena for failure. */
SampleBlock block_new(const RiskModel *model, int first, Arena *arena);
size_t block_size(const RiskModel *model);

Play player_prepare(Player *player, const Script *script);
void player_play(Player *player, const Script *script, const SampleBlock *block, Changes changes);
BlockPrice player_price(Player *player, const SampleBlock *block);

/* Both at once, for a block whose samples are new. */
BlockPrice player_sample(Player *player, const Script *script, const SampleBlock *block);

#endif
