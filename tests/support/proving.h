/* Branch and bound by itself, on tiny instances. */
#ifndef MAXNPV_TESTS_PROVING_H
#define MAXNPV_TESTS_PROVING_H

#include "exact/proof.h"

typedef struct {
    double npv;
    double lowest_bound; /* seen at any stop */
    double first_bound;
    double final_bound;
    uint64_t nodes;
} Outcome;

typedef struct {
    const Kernel *kernel;
    uint64_t step; /* of work between stops */
    bool starved;  /* no messages are stored, and divers share after every node */
    bool coarse;   /* only the end is a milestone */
    /* From the start, with a backlog of so many branches, which keep no messages if starved. */
    int best_first;
} Proving;

/* Starts without any schedule or bound, so that nothing hides a fault of the proof. */
Outcome prove(const Instance *instance, Proving proving);

/* It found the optimum and closed the gap, and no bound on the way was below the optimum. */
bool is_right(const Instance *instance, Outcome outcome, double optimum);

#endif
