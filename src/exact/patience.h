/* How long the bound of a branch is improved before it is split. */
#ifndef MAXNPV_EXACT_PATIENCE_H
#define MAXNPV_EXACT_PATIENCE_H

#include "model/cash/cash.h"

typedef struct {
    int root_rounds;
    int most_branch_rounds;
    double least_progress;
    /* It decodes closely, tries the schedule of every round, and takes shorter steps while the
     * bound fails to fall. */
    bool is_thorough;
} Patience;

Patience patience_of(const Cash *cash);

#endif
