/* A summary starts with its first task and finishes with its last. So "after its finish" and
 * "before its start" hold for each of its tasks. "After its start" and "before its finish" need
 * hold for only one, which no lag can say; they go to the tasks that can be the first, or the last.
 * That is exact where there is one such task, and stricter than asked otherwise. */
#include "formats/table/rows/summary_links.h"

#include "base/integer.h"

enum { MOST_VISITS = 20 * MOST_LINKS };

typedef struct {
    Table *table;
    /* By entry: the depth of the deepest summary within which it follows, or is followed by,
     * another entry; else -1. */
    int *follows;
    int *followed;
    int *tasks[2]; /* those of a link's predecessor, and of its successor */
    long visits;
} Expansion;

/* The depth of the deepest summary above both, or -1; -2 where one is above the other. */
static int shared_depth(const Entry *entries, int first, int second) {
    while (entries[first].depth != entries[second].depth) {
        int *deeper = entries[first].depth > entries[second].depth ? &first : &second;
        *deeper = entries[*deeper].parent;
    }
    if (first == second) {
        return -2;
    }
    while (entries[first].parent != entries[second].parent) {
        first = entries[first].parent;
        second = entries[second].parent;
    }
    return entries[first].depth - 1;
}

static bool note_order(Expansion *expansion, const Link *link, Error *error) {
    const Table *table = expansion->table;
    const Entry *predecessor = &table->entries[link->predecessor];
    const Entry *successor = &table->entries[link->successor];
    int depth = shared_depth(table->entries, link->predecessor, link->successor);
    Place place = instance_place(table->instance, link->line);
    if (depth == -2 && predecessor == successor) {
        return table->exact ||
               FAIL_AT(error, place, "\"%.80s\" is linked to itself, a cycle", successor->id);
    }
    if (depth == -2) {
        return FAIL_AT(error, place,
                       "\"%.80s\" and \"%.80s\" are linked, but one is a summary of the other",
                       predecessor->id, successor->id);
    }
    if (link->lag >= 0 && (link->type == LINK_FS || link->type == LINK_SS)) {
        expansion->follows[link->successor] = max_int(expansion->follows[link->successor], depth);
    }
    if (link->lag >= 0 && (link->type == LINK_FS || link->type == LINK_FF)) {
        expansion->followed[link->predecessor] =
            max_int(expansion->followed[link->predecessor], depth);
    }
    return true;
}

/* Lists the tasks at or below `top`, without those that `inner`, unless it is NULL, rules out. */
static int list_tasks(Expansion *expansion, int top, const int *inner, int *tasks) {
    const Entry *entries = expansion->table->entries;
    int count = 0;
    for (int k = top; k != NO_ENTRY; expansion->visits++) {
        bool wanted = inner == NULL || k == top || inner[k] < entries[top].depth;
        if (wanted && entry_is_task(&entries[k])) {
            tasks[count++] = entries[k].task;
        }
        if (wanted && entries[k].first_child != NO_ENTRY) {
            k = entries[k].first_child;
            continue;
        }
        while (k != top && entries[k].next_sibling == NO_ENTRY) {
            k = entries[k].parent;
        }
        k = k == top ? NO_ENTRY : entries[k].next_sibling;
    }
    return count;
}

/* Returns the count of tasks that stand for one end of a link, or 0 with an error. */
static int expand_end(Expansion *expansion, const Link *link, int end, Error *error) {
    Table *table = expansion->table;
    int entry = end == 0 ? link->predecessor : link->successor;
    bool by_one = link->type == LINK_SF || link->type == (end == 0 ? LINK_SS : LINK_FF);
    const int *inner = end == 0 ? expansion->follows : expansion->followed;
    int count = list_tasks(expansion, entry, by_one ? inner : NULL, expansion->tasks[end]);
    Place place = instance_place(table->instance, link->line);
    if (count == 0) {
        (void)FAIL_AT(error, place,
                      "the link on summary \"%.80s\" reaches no task; add an outline level column, "
                      "or link the tasks themselves",
                      table->entries[entry].id);
    } else if (by_one && count > 1 && table_first(table, WARN_SUMMARY_LINK)) {
        notes_warn(table->reading->notes, place,
                   "the %s link on summary \"%.40s\" is put on all %d tasks that can be its %s, "
                   "which is stricter; link one of them to be exact",
                   link_type_name(link->type), table->entries[entry].id, count,
                   end == 0 ? "first" : "last");
    }
    return count;
}

static bool expand(Expansion *expansion, Link link, Error *error) {
    Instance *instance = expansion->table->instance;
    int before = expand_end(expansion, &link, 0, error);
    int after = before == 0 ? 0 : expand_end(expansion, &link, 1, error);
    bool ok = after > 0 &&
              (expansion->visits <= MOST_VISITS ||
               FAIL_AT(error, instance_place(instance, link.line),
                       "the links on summaries are beyond the limit of %d links", MOST_LINKS));
    /* Children are chained from the last, so this adds links in the table's order. */
    for (int i = before - 1; ok && i >= 0; i--) {
        for (int j = after - 1; ok && j >= 0; j--) {
            link.predecessor = expansion->tasks[0][i];
            link.successor = expansion->tasks[1][j];
            ok = instance_add_link(instance, &link, error);
        }
    }
    return ok;
}

bool summary_links_add(Table *table, const Link *links, int count, Error *error) {
    Arena *arena = &table->arena;
    Expansion expansion = {
        .table = table,
        .follows = ARENA_ARRAY(arena, int, table->count),
        .followed = ARENA_ARRAY(arena, int, table->count),
        .tasks = {ARENA_ARRAY(arena, int, table->count), ARENA_ARRAY(arena, int, table->count)},
    };
    bool ok = !arena->failed || FAIL_MEMORY(error);
    for (int k = 0; ok && k < table->count; k++) {
        expansion.follows[k] = -1;
        expansion.followed[k] = -1;
    }
    for (int k = 0; ok && k < count; k++) {
        ok = note_order(&expansion, &links[k], error);
    }
    for (int k = 0; ok && k < count; k++) {
        ok = expand(&expansion, links[k], error);
    }
    return ok;
}
