/* Judges plans during a search: by their mean NPV, among those that miss no more often than
 * allowed.
 */
#ifndef MAXNPV_RISK_JUDGE_H
#define MAXNPV_RISK_JUDGE_H

#include "risk/player.h"

/* A sample *misses* where it is late or over the credit limit. The second has an allowance of its
 * own, since a deadline that nothing can meet is no reason to overdraw. */
typedef enum { ANY_MISS, CREDIT_MISS, MISS_KINDS } MissKind;

/* Means over samples. */
typedef struct {
    double npv;
    double late;
    double misses[MISS_KINDS];
} Judgement;

typedef struct {
    int blocks; /* from FIRST_SEARCH_SAMPLE on */
    double allowed[MISS_KINDS];
} Judge;

/* Where a thread judges. */
typedef struct {
    Player *player;
    SampleBlock block;
    SampleBits *drives;
    /* By node, for the last script: how much its hold has to do with late samples. Those that are
     * barely late count most. */
    double *blame;
} Bench;

/* Check the arena for failure. */
Bench bench_new(Player *player, Arena *arena);

Judgement judge_script(const Judge *judge, Bench *bench, const Script *script);

/* By how much a plan misses too often; 0 where it does not. */
double judge_shortfall(const Judge *judge, const Judgement *judgement);

bool judge_prefers(const Judge *judge, const Judgement *first, const Judgement *second);

#endif
