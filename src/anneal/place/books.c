#include "anneal/place/books.h"

#include "anneal/place/tuning.h"

#include <assert.h>
#include <string.h>

static Billing billing_new(const Cash *cash, Arena *arena) {
    return (Billing){ARENA_ARRAY(arena, int64_t, cash->periods),
                     ARENA_ARRAY(arena, int64_t, cash->periods),
                     cash->network->earliest[cash->network->end], 0};
}

static void keep_change(Books *books) {
    balance_keep_trial(&books->balance, &books->change);
    books->npv += books->change.gain;
    books->excess += books->change.excess;
    /* Sums of grains are exact, so a feasible schedule has an excess of exactly 0. */
    assert(books->excess >= 0);
}

bool books_open(Books *books, const Terrain *terrain, Arena *arena) {
    const Cash *cash = terrain->cash;
    *books = (Books){
        .terrain = terrain,
        .balance = balance_new(cash, &terrain->grains, arena),
        .ends = ARENA_ARRAY(arena, int, placing_ends(&terrain->table)),
        .modes = ARENA_ARRAY(arena, int, terrain->table.count),
        .billing = billing_new(cash, arena),
        .trial = billing_new(cash, arena),
    };
    if (arena->failed) {
        return false;
    }
    for (int node = 0; node < terrain->table.count; node++) {
        books->modes[node] = NOT_BOOKED;
    }
    int finish = books->billing.finish;
    books->balance.outflow[0] -= terrain->grains.opening;
    books->balance.outflow[finish + cash->terms->payment_delay] -= terrain->grains.closing[finish];
    balance_book_overhead(&books->balance, 0, finish);
    terrain->kernel->reappraise(&books->balance, (Booked){0, cash->terms->deadline}, finish, finish,
                                &books->change);
    books->npv = cash->retention[finish] - cash->capital;
    keep_change(books);
    return true;
}

/* Books a node's place, or with a sign of -1 takes it out. What it earns goes to the trial's
 * billing; or with `cover_at`, straight to its covers. */
static inline void book_node(Books *books, int node, int mode, Span span, int64_t sign,
                             const int *cover_at) {
    const Terrain *terrain = books->terrain;
    int index = terrain->cash->network->first_mode[node] + mode;
    const PartGrains *part = &terrain->parts[index];
    PartGrains amounts = {sign * part->start_cost, sign * part->finish_cost, sign * part->payment};
    Track track = terrain->table.ways[index].track;
    int64_t *outflow = books->balance.outflow;
    int64_t *delayed = outflow + terrain->cash->terms->payment_delay;
    bool is_even = terrain->cash->even && track.duration > 0;
    int parts = is_even ? track.duration : 1;
    int first = timeline_worked(track.timeline, span.start);
    for (int day = first; day < first + parts; day++) {
        int start = is_even ? timeline_begin(track.timeline, day) : span.start;
        int finish = is_even ? start + 1 : span.finish;
        outflow[start] += amounts.start_cost;
        outflow[finish] += amounts.finish_cost;
        if (cover_at == NULL) {
            books->trial.earned[finish] += amounts.payment;
        } else {
            delayed[cover_at[finish]] -= amounts.payment;
        }
    }
    books->work += (uint64_t)(WORK_OF_BOOKING + WORK_OF_PART * parts);
}

/* Returns the first time at which anything has changed. */
static int book_changed_nodes(Books *books, const int *ends, const int *modes) {
    int count = books->terrain->table.count;
    int first = books->billing.finish;
    int finish = 0;
    for (int node = 0; node < count; node++) {
        int start = ends[start_of_node(node)];
        int was = books->ends[start_of_node(node)];
        finish = max_int(finish, ends[finish_of_node(node)]);
        if (start == was && modes[node] == books->modes[node]) {
            continue;
        }
        if (books->modes[node] != NOT_BOOKED) {
            book_node(books, node, books->modes[node], span_of_node(books->ends, node), -1, NULL);
        }
        book_node(books, node, modes[node], span_of_node(ends, node), 1, NULL);
        first = min_int(first, min_int(start, was));
    }
    books->trial.finish = finish;
    return min_int(first, finish);
}

static void book_bills(Books *books, const int *cover_at, int last) {
    Billing *trial = &books->trial;
    int64_t *outflow = books->balance.outflow + books->terrain->cash->terms->payment_delay;
    int64_t owed = 0;
    for (int time = 0; time <= last; time++) {
        owed += trial->earned[time];
        bool is_billed = time >= trial->finish || cover_at[time] == time;
        trial->billed[time] = is_billed ? owed : 0;
        owed -= trial->billed[time];
        outflow[time] +=
            (time <= books->billing.finish ? books->billing.billed[time] : 0) - trial->billed[time];
    }
}

void books_try(Books *books, const int *ends, const int *modes, const int *cover_at) {
    const Cash *cash = books->terrain->cash;
    Billing *trial = &books->trial;
    int was_finish = books->billing.finish;
    memset(trial->earned, 0, (size_t)(trial->finish + 1) * sizeof(int64_t));
    memcpy(trial->earned, books->billing.earned, (size_t)(was_finish + 1) * sizeof(int64_t));
    int first = book_changed_nodes(books, ends, modes);
    int last = max_int(was_finish, trial->finish);
    book_bills(books, cover_at, last);
    balance_book_overhead(&books->balance, was_finish, trial->finish);
    BalanceChange *change = &books->change;
    books->terrain->kernel->reappraise(&books->balance, (Booked){first, last}, was_finish,
                                       trial->finish, change);
    const double *debt =
        change->end >= cash->periods ? books->balance.trial_debt : books->balance.debt;
    trial->refund = cash_refund(cash, trial->finish, debt[cash->periods - 1]);
    change->gain += trial->refund - books->billing.refund;
    books->work += (uint64_t)(books->terrain->table.count + WORK_OF_BILLING * last);
}

void books_keep(Books *books, const int *ends, const int *modes) {
    size_t size = (size_t)books->terrain->table.count * sizeof(int);
    memcpy(books->ends, ends, 2 * size);
    memcpy(books->modes, modes, size);
    Billing spare = books->billing;
    books->billing = books->trial;
    books->trial = spare;
    keep_change(books);
}

void books_try_nodes(Books *books, const int *ends, const int *nodes, int count,
                     const int *cover_at) {
    int finish = books->billing.finish;
    Booked booked = {finish, 0};
    for (int k = 0; k < count; k++) {
        int node = nodes[k];
        Span was = span_of_node(books->ends, node);
        Span span = span_of_node(ends, node);
        book_node(books, node, books->modes[node], was, -1, cover_at);
        book_node(books, node, books->modes[node], span, 1, cover_at);
        booked.first = min_int(booked.first, min_int(was.start, span.start));
        booked.last = max_int(booked.last, cover_at[max_int(was.finish, span.finish)]);
    }
    books->terrain->kernel->reappraise(&books->balance, booked, finish, finish, &books->change);
    books->work += balance_change_periods(&books->change);
}

void books_keep_nodes(Books *books, const int *ends, const int *nodes, int count) {
    for (int k = 0; k < count; k++) {
        books->ends[start_of_node(nodes[k])] = ends[start_of_node(nodes[k])];
        books->ends[finish_of_node(nodes[k])] = ends[finish_of_node(nodes[k])];
    }
    keep_change(books);
}
