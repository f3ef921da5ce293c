#include "anneal/place/raising.h"

#include "anneal/place/tuning.h"

#include <math.h>
#include <string.h>

/* The child gets the trial's genes, and the starts of `ends` counted from `first`. */
static void take_genes(const Climber *climber, Member *child, const int *ends, int first) {
    const PlacingTable *table = &climber->terrain->table;
    for (int node = 0; node < table->count; node++) {
        child->starts[node] = ends[start_of_node(node)] - first;
    }
    memcpy(child->modes, climber->trial.modes, (size_t)table->count * sizeof(int));
    memcpy(child->holds, climber->trial.holds, (size_t)table->network->count * sizeof(int));
}

static void keep_if_best(Nursery *nursery, double score, const int *ends) {
    if (score < nursery->best_score) {
        placer_report(&nursery->climber.placer, nursery->climber.trial.modes, ends, nursery->best);
        nursery->best_score = score;
    }
}

static int first_start(const PlacingTable *table, const int *ends) {
    int first = table->horizon;
    for (int node = 0; node < table->count; node++) {
        first = min_int(first, ends[start_of_node(node)]);
    }
    return first;
}

static void score_finish(Nursery *nursery, Member *child, int finish, double breach) {
    child->finish = min_int(finish, nursery->climber.terrain->table.horizon);
    child->score = finish + breach_weight * breach;
}

/* Where a schedule can slide, the one that is packed late will do as the child, and the forward
 * pass of its own children completes the justification. That saves a pass in three. */
static void raise_for_finish(Nursery *nursery, Member *child, double overuse) {
    Placer *placer = &nursery->climber.placer;
    Sequence *sequence = &nursery->climber.trial;
    bool can_slide = placer_forward(placer, sequence, 0) && placer->table->is_timeless;
    if (placer->outcome.finish + breach_weight * overuse >
        hopeless_factor * nursery->population->worst_score + 1) {
        child->score = INFINITY;
        return;
    }
    if (placer->meets_links) {
        placer_pack_late(placer, sequence);
    }
    if (can_slide) {
        int first = first_start(placer->table, placer->late);
        score_finish(nursery, child, placer->outcome.finish - first, overuse);
        take_genes(&nursery->climber, child, placer->late, first);
    }
    if (placer->meets_links &&
        (!can_slide || (overuse == 0 && child->score < nursery->best_score))) {
        placer_pack_early(placer, sequence);
    }
    if (!can_slide) {
        score_finish(nursery, child, placer->outcome.finish, placer->outcome.lateness + overuse);
        take_genes(&nursery->climber, child, placer->early, 0);
    }
    if (placer->outcome.lateness == 0 && overuse == 0) {
        keep_if_best(nursery, placer->outcome.finish, placer->early);
    }
}

/* Any feasible child beats one over the credit limit, and that beats one with a breach. Twice the
 * stake is more than an NPV can lose, but for financing at absurd rates. */
static void raise_for_npv(Nursery *nursery, Member *child) {
    Climber *climber = &nursery->climber;
    const Books *books = &climber->books;
    double stake = climber->terrain->cash->stake;
    climber_jump(climber);
    if (climber->breach > 0) {
        child->finish = min_int(climber->placer.outcome.finish, climber->terrain->table.horizon);
        child->score = stake * (3 + climber->terrain->cash->periods + climber->breach);
        take_genes(climber, child, climber->placer.early, 0);
        return;
    }
    child->finish = books->billing.finish;
    child->score = books->excess > 0 ? 2 * stake + books->excess : -books->npv;
    take_genes(climber, child, books->ends, 0);
    if (books->excess == 0) {
        keep_if_best(nursery, child->score, books->ends);
    }
}

void raise_child(Nursery *nursery, Member *child) {
    Climber *climber = &nursery->climber;
    if (climber->terrain->cash->objective != OBJECTIVE_FINISH) {
        raise_for_npv(nursery, child);
        return;
    }
    bool has_modes = climber->terrain->with_modes_count > 0;
    raise_for_finish(nursery, child,
                     has_modes ? placer_overuse(&climber->placer, climber->trial.modes) : 0);
}
