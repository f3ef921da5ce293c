/* The schedules that runs start from. */
#ifndef MAXNPV_ANNEAL_SETTLE_START_H
#define MAXNPV_ANNEAL_SETTLE_START_H

#include "anneal/settle/walker.h"
#include "base/random.h"

typedef enum { START_EARLIEST, START_LATEST, START_RANDOM } StartSchedule;

/* `START_RANDOM` is a random time in each window, repaired in order. */
void start_times(const Network *network, StartSchedule start, Random *random, int *times);

typedef struct {
    StartSchedule schedule;
    const int *times; /* unless NULL, these stand for `schedule` */
    bool settled;     /* it is made as late as its covers allow first */
} Start;

/* As walker_start, from a schedule that is chosen here. */
bool start_walker(Walker *walker, const Landscape *landscape, Start start, Random *random,
                  Arena *arena);

#endif
