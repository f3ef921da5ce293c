#include "kernel/kernel.h"

#include "kernel/loops.h"

const Kernel kernel_portable = KERNEL_NAMED("portable");
