/* Gives the links between entries their whole lags and their calendars, and adds them. */
#include "formats/table/columns/times.h"
#include "formats/table/rows/steps.h"
#include "formats/table/rows/summary_links.h"
#include "formats/table/site/steps.h"

#include <math.h>
#include <stdlib.h>

static bool complete_link(Table *table, const EntryLink *given, Link *link, Error *error) {
    const GridRow *row = table_link_row(table, given);
    const Entry *predecessor = &table->entries[given->predecessor];
    double lag = given->is_share ? given->lag * (predecessor->periods / 100) : given->lag;
    *link = (Link){given->predecessor, given->successor, given->type, 0, row->line, NO_CALENDAR};
    if (isnan(lag)) {
        return FAIL_AT(error, table_place(table, row),
                       "lag \"%g%%\" is not a percentage of a duration that \"%.40s\" has",
                       given->lag, predecessor->id);
    }
    return (!given->is_elapsed || table_count_every_day(table, row, &link->calendar, error)) &&
           table_round(table, row, lag, &link->lag, error);
}

/* One name is for each link of the row. Several are for one link each. An elapsed lag keeps its
 * calendar. */
static bool read_calendars(Table *table, const GridRow *row, Link *links, int count, Error *error) {
    const char *cell = table_text(table, row, ROLE_LINK_CALENDAR);
    if (cell[0] == '\0') {
        return true;
    }
    char *rest = arena_copy_text(&table->arena, cell);
    bool ok = rest != NULL || FAIL_MEMORY(error);
    const char *name = "";
    int names = 0;
    for (Link *link = links; ok && link < links + count; link++) {
        if (rest != NULL) {
            name = link_text_cut_name(&rest);
            names++;
        }
        ok = link->calendar != NO_CALENDAR ||
             table_name_calendar(table, row, name, &link->calendar, error);
    }
    return ok && ((rest == NULL && (names == 1 || names == count)) ||
                  FAIL_AT(error, table_place(table, row),
                          "link_calendar \"%.80s\" must name one calendar, or one for each of the "
                          "row's %d links",
                          cell, count));
}

static bool share_cell(const Table *table, const EntryLink *first, const EntryLink *second) {
    return first->source == second->source &&
           table_link_row(table, first) == table_link_row(table, second);
}

static bool complete_links(Table *table, Link *links, Error *error) {
    bool ok = true;
    for (int first = 0, end = 0; ok && first < table->link_count; first = end) {
        const EntryLink *given = &table->links[first];
        for (; ok && end < table->link_count && share_cell(table, given, &table->links[end]);
             end++) {
            ok = complete_link(table, &table->links[end], &links[end], error);
        }
        bool is_in_row = given->source->rank == 0 || given->source->is_detailed;
        ok = ok && (!is_in_row || read_calendars(table, table_link_row(table, given), links + first,
                                                 end - first, error));
    }
    return ok;
}

/* A lag counts on its predecessor's calendar, which for an elapsed task is none that the user
 * chose. */
static void doubt_lags(const Table *table, const Link *links) {
    for (const Link *link = links; link < links + table->link_count; link++) {
        const Entry *predecessor = &table->entries[link->predecessor];
        if (predecessor->elapsed && entry_is_task(predecessor) && link->lag != 0 &&
            link->calendar == NO_CALENDAR) {
            notes_warn(table->reading->notes, instance_place(table->instance, link->line),
                       "a lag from a task in elapsed time, such as \"%.40s\", counts every day "
                       "too; a column link_calendar can name another calendar",
                       predecessor->id);
            return;
        }
    }
}

bool table_add_links(Table *table, Error *error) {
    if (table->link_count == 0) {
        return true;
    }
    Link *links = calloc((size_t)table->link_count, sizeof *links);
    bool ok = (links != NULL || FAIL_MEMORY(error)) && complete_links(table, links, error) &&
              summary_links_add(table, links, table->link_count, error);
    if (ok) {
        doubt_lags(table, links);
    }
    free(links);
    return ok;
}
