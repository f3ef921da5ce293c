/* Schedules of one small network side by side, one in each lane, that make the paper's moves in
 * step.
 *
 * Such a move takes each node that it changes one period in the same direction. So the convoy keeps
 * running totals by period, of which a node then changes just one. They are whole grains, so that
 * undoing a move leaves no trace. */
#ifndef MAXNPV_KERNEL_SETTLE_CONVOY_H
#define MAXNPV_KERNEL_SETTLE_CONVOY_H

#include "base/random.h"
#include "kernel/settle/balance.h"

enum {
    CONVOY_LANES = 32,
    CONVOY_BLOCK = 8 /* money is scanned in this many lanes at a time */
};

/* A bit for each lane. */
typedef uint32_t LaneBits;

typedef struct {
    _Alignas(64) int16_t of[CONVOY_LANES];
} LaneTimes;

typedef struct {
    _Alignas(64) double of[CONVOY_LANES];
} LaneReals;

/* The totals of a block of lanes, up to the end of a period. */
typedef struct {
    _Alignas(64) double spent[CONVOY_BLOCK]; /* less the opening balance */
    /* From the payment delay on. At the finish, and only there, with the closing amount. */
    double earned[CONVOY_BLOCK];
} BlockTotals;

/* A move in each lane. */
typedef struct {
    LaneTimes node;
    LaneTimes step; /* 1 or -1; 0 where the draw was no move */
    LaneReals least_gain;
    LaneReals npv;
    LaneReals excess;
    LaneTimes *time;   /* by node */
    LaneTimes *sooner; /* by node: the lesser of its two times */
    LaneBits *moved;   /* by node: the lanes in which it has another time */
    LaneBits *paying;  /* by period: the lanes in which a payment comes in */
    uint32_t *cells;   /* room to list each node of each lane */
} ConvoyTrial;

typedef struct {
    LaneReals npv; /* less a constant */
    LaneReals excess;
    LaneReals excess_charge; /* for the caller to set */
    ConvoyTrial trial;
    Random random[CONVOY_LANES];
    LaneTimes *time;     /* by node */
    BlockTotals *totals; /* by block and period; with the trial, until that is kept or undone */
    BlockTotals *totals_of[CONVOY_LANES];

    const Cash *cash;
    NodeCash *nodes; /* for a step earlier and, negated, a step later; all money is in grains */
    double *closing; /* by finish */
    double overhead;
    double ceiling; /* of the debt */
    double doubt;
    int count; /* of lanes in use */
} Convoy;

/* The lanes whose draw was a move; of those, the ones that a walker would accept, and the ones that
 * are too close to call. */
typedef struct {
    LaneBits drawn;
    LaneBits accepted;
    LaneBits doubtful;
} ConvoyVerdict;

/* A bound on the difference between the gains that a convoy and a walker find for one move. */
double convoy_doubt(const Cash *cash, const Grains *grains);

/* For a cash that suits the lag table. No lane is in use yet. False when out of memory. */
bool convoy_start(Convoy *convoy, const Cash *cash, const Grains *grains, Arena *arena);

/* Takes the next lane into use, for a schedule that meets the lags. */
void convoy_add(Convoy *convoy, const int *times, Random random);

/* Copies a lane's schedule. */
void convoy_read(const Convoy *convoy, int lane, int *times);

#endif
