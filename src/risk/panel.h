/* The samples that one round of a run anneals on. A move is tried on a few blocks first, and given
 * up as soon as those show that it has no chance. */
#ifndef MAXNPV_RISK_PANEL_H
#define MAXNPV_RISK_PANEL_H

#include "risk/judge.h"

/* What a sample counts as. A miss counts 1, and up to 1 more by its size, so that a plan which
 * always misses still has a way down. */
typedef struct {
    RealRow npv;
    RealRow misses[MISS_KINDS];
} Marks;

/* What missing costs: nothing well below an aim, and then more and more. At the aim, a further
 * share of misses costs `rate`, which is a Lagrange multiplier. */
typedef struct {
    double rate;
    double aim;
    double width; /* below the aim, where the cost begins */
} Charge;

typedef struct {
    Player *player;
    SampleBlock *blocks;
    Marks *marks; /* by block */
    Marks *trial;
    int count;                 /* of the blocks in use */
    int turn;                  /* the block that a trial begins with */
    int tried;                 /* by the last trial */
    double misses[MISS_KINDS]; /* the mean marks */
    double trial_misses[MISS_KINDS];
    Charge charges[MISS_KINDS];
} Panel;

/* With room for that many blocks. False when out of memory. */
bool panel_start(Panel *panel, Player *player, int most_blocks, Arena *arena);

/* Takes new samples, from number `first` on, and plays a script in them. */
void panel_seat(Panel *panel, const Script *script, int first, int count);

/* What a changed script gains in mean NPV less charges; -INFINITY where it is given up for being
 * below `least`. Either of the next two must follow. */
double panel_try(Panel *panel, const Script *script, Changes changes, double least);
void panel_accept(Panel *panel);
void panel_take_back(Panel *panel, const Script *before, Changes changes);

#endif
