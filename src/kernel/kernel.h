/* The inner loops, written once in the `*_loops.h` files and compiled for each instruction set.
 * All kernels give identical results, bit for bit. */
#ifndef MAXNPV_KERNEL_KERNEL_H
#define MAXNPV_KERNEL_KERNEL_H

#include "kernel/balance.h"
#include "kernel/dense.h"
#include "kernel/messages.h"

typedef enum { KERNEL_AUTO, KERNEL_PORTABLE, KERNEL_AVX2, KERNEL_AVX512 } KernelChoice;

typedef struct {
    const char *name;

    /* Makes a move from `now` into `next`, lists the nodes that change and returns their count. */
    int (*move)(const LagTable *table, const DenseTimes *now, const Move *move, DenseTimes *next,
                Change *changes);

    /* Prices the outflows booked in periods `first` to `last`, and clears them. */
    BalanceChange (*reprice)(const Balance *balance, int first, int last);

    /* Updates each lag's message in turn, upward or downward through the list. */
    void (*sweep)(const Dual *dual, bool upward);

    /* Adds every message to the beliefs of its two nodes. */
    void (*add_messages)(const Dual *dual);

    /* The highest of `count` beliefs; those up to the next multiple of DUAL_BLOCK are read too. */
    double (*highest)(const double *beliefs, int count);
} Kernel;

/* NULL where this machine cannot run the kernel. */
const Kernel *kernel_select(KernelChoice choice);

extern const Kernel kernel_portable;
#if defined(__x86_64__)
extern const Kernel kernel_avx2;
extern const Kernel kernel_avx512;
#endif

#endif
