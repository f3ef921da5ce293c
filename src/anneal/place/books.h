/* The cash of the schedule that a placing run holds, and of a trial. Only the nodes whose place has
 * changed are booked anew. */
#ifndef MAXNPV_ANNEAL_PLACE_BOOKS_H
#define MAXNPV_ANNEAL_PLACE_BOOKS_H

#include "anneal/place/terrain.h"

/* What a schedule earns at each time, and what is billed then, in grains. */
typedef struct {
    int64_t *earned;
    int64_t *billed;
    int finish;
    double refund;
} Billing;

typedef struct {
    const Terrain *terrain;
    Balance balance;
    int *ends;
    int *modes; /* NOT_BOOKED for every node at first */
    Billing billing;
    double npv;
    double excess; /* debt over the credit limit, summed over periods; 0 is feasible */
    uint64_t work;

    Billing trial;
    BalanceChange change;
} Books;

enum { NOT_BOOKED = -1 };

/* Without any node. False when out of memory. */
bool books_open(Books *books, const Terrain *terrain, Arena *arena);

/* Sets `change` to what a schedule within the deadline would change. It is billed at the times
 * that are their own cover, and at its finish. */
void books_try(Books *books, const int *ends, const int *modes, const int *cover_at);
/* Makes that trial the schedule. */
void books_keep(Books *books, const int *ends, const int *modes);

/* The same two for a few nodes that have moved, while the modes, the covers and the finish stay.
 * They leave the billing behind, so only these two may follow. */
void books_try_nodes(Books *books, const int *ends, const int *nodes, int count,
                     const int *cover_at);
void books_keep_nodes(Books *books, const int *ends, const int *nodes, int count);

#endif
