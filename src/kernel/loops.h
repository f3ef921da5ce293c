/* All loops of a kernel. A kernel's file selects its lanes and then includes this. */
#ifndef MAXNPV_KERNEL_LOOPS_H
#define MAXNPV_KERNEL_LOOPS_H

#include "kernel/bound/message_loops.h"
#include "kernel/bound/toll_loops.h"
#include "kernel/place/placing_loops.h"
#include "kernel/sample/sample_audit_loops.h"
#include "kernel/settle/balance_loops.h"
#include "kernel/settle/convoy_loops.h"
#include "kernel/settle/dense_loops.h"

#define KERNEL_NAMED(name)                                                                         \
    {                                                                                              \
        name, REAL_LANES, try_dense, update_worths, reappraise, appraise_convoy, try_convoy,       \
            keep_convoy, sweep, pay_tolls, favoured_cover, add_messages, set_beliefs, best_time,   \
            place_forward, place_backward, first_fit, last_fit, take_room, play_block,             \
            price_block, find_faults, find_drivers                                                 \
    }

#endif
