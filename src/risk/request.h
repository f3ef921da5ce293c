/* How samples are to be played. */
#ifndef MAXNPV_RISK_REQUEST_H
#define MAXNPV_RISK_REQUEST_H

#include "base/control/executor.h"
#include "base/control/stop.h"
#include "kernel/kernel.h"

typedef struct {
    const Instance *instance; /* of tasks; prepared and schedulable */
    const int *plan;          /* a schedule that ledger_check_times accepts */
    const int *earliest;      /* NULL where there is none */
    int finish;               /* neither ends later */
    const Kernel *kernel;
    uint64_t seed;
    Executor *executor;
    Stop *stop;
    double borrowed_seconds; /* grows by the processor time of other threads */
} RiskRequest;

#endif
