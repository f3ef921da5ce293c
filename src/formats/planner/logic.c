#include "formats/planner/logic.h"

#include <string.h>

/* Item k has the nodes 2k, which opens it, and 2k + 1. */
typedef struct {
    const Programme *programme;
    Logic *logic;
    int *waiting; /* by node: how many before it are not yet visited */
    int *first_child;
    int *next_sibling;
} Sorting;

static bool tie_binds(const Programme *programme, const Tie *tie) {
    const Item *from = &programme->items[tie->link.predecessor];
    const Item *to = &programme->items[tie->link.successor];
    if (from->kind == ITEM_EFFORT || from->kind == ITEM_ROLL_UP) {
        return false;
    }
    if (to->kind != ITEM_TASK) {
        return to->kind == ITEM_SUMMARY && link_is_to_start(&tie->link);
    }
    const Rulebook *rules = &programme->rules;
    return to->progress == UNSTARTED ||
           (to->progress == STARTED ? rules->started_work_waits : rules->waits_through_finished);
}

/* Each entry is -1. */
static int *new_list(Arena *arena, int count) {
    int *list = ARENA_ARRAY(arena, int, count + 1);
    if (!arena->failed) {
        memset(list, -1, (size_t)count * sizeof *list);
    }
    return list;
}

static void prepend(TieLists lists, int item, int tie) {
    lists.next[tie] = lists.first[item];
    lists.first[item] = tie;
}

static int node_of(int item, bool closes) {
    return 2 * item + closes;
}

static void list_neighbours(Sorting *sorting) {
    const Programme *programme = sorting->programme;
    for (int k = programme->tie_count - 1; k >= 0; k--) {
        const Link *link = &programme->ties[k].link;
        if (tie_binds(programme, &programme->ties[k])) {
            prepend(sorting->logic->incoming, link->successor, k);
            prepend(sorting->logic->outgoing, link->predecessor, k);
            sorting->waiting[node_of(link->successor, false)]++;
        }
    }
    for (int k = programme->item_count - 1; k >= 0; k--) {
        int parent = programme->items[k].parent;
        sorting->waiting[node_of(k, true)]++;
        if (parent != NO_ITEM) {
            sorting->next_sibling[k] = sorting->first_child[parent];
            sorting->first_child[parent] = k;
            sorting->waiting[node_of(k, false)]++;
            sorting->waiting[node_of(parent, true)]++;
        }
    }
}

static void release(Sorting *sorting, int item, bool closes) {
    if (item != NO_ITEM && --sorting->waiting[node_of(item, closes)] == 0) {
        sorting->logic->visits[sorting->logic->visit_count++] = (Visit){item, closes};
    }
}

static void release_followers(Sorting *sorting, Visit visit) {
    const Programme *programme = sorting->programme;
    if (visit.closes) {
        TieLists outgoing = sorting->logic->outgoing;
        release(sorting, programme->items[visit.item].parent, true);
        for (int k = outgoing.first[visit.item]; k != NO_TIE; k = outgoing.next[k]) {
            release(sorting, programme->ties[k].link.successor, false);
        }
        return;
    }
    release(sorting, visit.item, true);
    for (int k = sorting->first_child[visit.item]; k != NO_ITEM; k = sorting->next_sibling[k]) {
        release(sorting, k, false);
    }
}

/* A visit that was never made waits for another such. */
static Visit awaited(const Sorting *sorting, Visit visit) {
    if (visit.closes) {
        for (int k = sorting->first_child[visit.item]; k != NO_ITEM; k = sorting->next_sibling[k]) {
            if (sorting->waiting[node_of(k, true)] > 0) {
                return (Visit){k, true};
            }
        }
        return (Visit){visit.item, false};
    }
    TieLists incoming = sorting->logic->incoming;
    for (int k = incoming.first[visit.item]; k != NO_TIE; k = incoming.next[k]) {
        int predecessor = sorting->programme->ties[k].link.predecessor;
        if (sorting->waiting[node_of(predecessor, true)] > 0) {
            return (Visit){predecessor, true};
        }
    }
    return (Visit){sorting->programme->items[visit.item].parent, false};
}

/* Follows what is awaited until a visit comes round again. Each is marked on the way. */
static Visit find_loop(const Sorting *sorting) {
    enum { MARK = 2 * MOST_LINKS };
    Visit visit = {0, true};
    while (sorting->waiting[node_of(visit.item, true)] == 0) {
        visit.item++;
    }
    while (sorting->waiting[node_of(visit.item, visit.closes)] < MARK) {
        sorting->waiting[node_of(visit.item, visit.closes)] = MARK;
        visit = awaited(sorting, visit);
    }
    return visit;
}

static bool refuse_loop(const Sorting *sorting, Error *error) {
    enum { MOST_NAMED = 12 };
    const Item *items = sorting->programme->items;
    Visit first = find_loop(sorting);
    (void)FAIL_AT(error, programme_place(sorting->programme, items[first.item].line),
                  "the links form a loop: \"%.40s\" waits for", items[first.item].id);
    int named = 0;
    Visit visit = first;
    do {
        Visit next = awaited(sorting, visit);
        if (next.item != visit.item || next.closes) {
            error_append(error, "%s \"%.40s\"", named++ == 0 ? "" : ", that for",
                         items[next.item].id);
        }
        visit = next;
    } while (named < MOST_NAMED && (visit.item != first.item || visit.closes != first.closes));
    error_append(error, "%s", named == MOST_NAMED ? ", ..." : "");
    return false;
}

bool logic_find(Logic *logic, const Programme *programme, Arena *arena, Error *error) {
    int items = programme->item_count;
    *logic = (Logic){
        .incoming = {new_list(arena, items), new_list(arena, programme->tie_count)},
        .outgoing = {new_list(arena, items), new_list(arena, programme->tie_count)},
        .visits = ARENA_ARRAY(arena, Visit, 2 * items + 1),
    };
    Sorting sorting = {programme, logic, ARENA_ARRAY(arena, int, 2 * items + 1),
                       new_list(arena, items), new_list(arena, items)};
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    list_neighbours(&sorting);
    for (int k = 0; k < items; k++) {
        if (sorting.waiting[node_of(k, false)] == 0) {
            logic->visits[logic->visit_count++] = (Visit){k, false};
        }
    }
    for (int k = 0; k < logic->visit_count; k++) {
        release_followers(&sorting, logic->visits[k]);
    }
    return logic->visit_count == 2 * items || refuse_loop(&sorting, error);
}
