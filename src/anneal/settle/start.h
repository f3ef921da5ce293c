/* The schedules that runs start from. */
#ifndef MAXNPV_ANNEAL_SETTLE_START_H
#define MAXNPV_ANNEAL_SETTLE_START_H

#include "base/random.h"
#include "model/cash.h"

typedef enum { START_EARLIEST, START_LATEST, START_RANDOM } StartSchedule;

/* `START_RANDOM` is a random time in each window, repaired in order. */
void start_times(const Network *network, StartSchedule start, Random *random, int *times);

#endif
