/* Which roles a header settles by itself. */
#include "formats/input/values.h"
#include "formats/table/columns/steps.h"

/* The cells settle these contests, or it does not matter who wins. */
static bool is_settled_later(Role role) {
    return role == ROLE_ID || role == ROLE_NAME || role_lists_links(role) ||
           role == ROLE_LINK_TYPE || role == ROLE_LAG || role_is_of_site(role);
}

static bool is_of_rates(Role role) {
    return role == ROLE_UNIT_COST || role == ROLE_UNIT_VALUE || role == ROLE_QUANTITY;
}

/* Of several faint candidates none is taken. That is an error only where the role is needed. */
static bool settle_contests(Header *header, Error *error) {
    for (Role role = 0; role < ROLE_COUNT; role++) {
        Fit fit = header->meanings[role].fit;
        if (!header->contested[role] || (is_settled_later(role) && fit != FIT_CHOSEN) ||
            (role == ROLE_TASK && fit == FIT_FAINT)) {
            continue;
        }
        if (fit == FIT_CHOSEN || (fit > FIT_FAINT && !is_of_rates(role))) {
            return header_refuse(header, role, error);
        }
        header->columns[role] = NO_COLUMN;
    }
    return true;
}

/* Without a column of ids, the first of these serves. A "Task" beside an id is a name. */
static void choose_id(Table *table) {
    static const Role stand_ins[] = {ROLE_WBS, ROLE_TASK, ROLE_NAME};
    Header *header = &table->header;
    for (size_t i = 0; !table_has(table, ROLE_ID) && i < COUNT_OF(stand_ins); i++) {
        if (table->form == FORM_TASKS || stand_ins[i] == ROLE_TASK) {
            header->columns[ROLE_ID] = header->columns[stand_ins[i]];
            header->meanings[ROLE_ID].role = stand_ins[i];
        }
    }
    if (!table_has(table, ROLE_NAME) && header->columns[ROLE_TASK] != header->columns[ROLE_ID]) {
        header->columns[ROLE_NAME] = header->columns[ROLE_TASK];
    }
}

/* A faint list of links does not unmake a table of arcs. */
static Form form_of(const Header *header) {
    bool is_linked = header->meanings[ROLE_PREDECESSORS].fit > FIT_FAINT ||
                     header->meanings[ROLE_SUCCESSORS].fit > FIT_FAINT;
    return !is_linked && header_has(header, ROLE_FROM) && header_has(header, ROLE_TO) ? FORM_ARCS
                                                                                      : FORM_TASKS;
}

static void drop_roles_of_other_form(Table *table) {
    static const Role of_tasks[] = {ROLE_PREDECESSORS, ROLE_SUCCESSORS, ROLE_PARENT,
                                    ROLE_MILESTONE};
    static const Role of_arcs[] = {ROLE_FROM, ROLE_TO};
    bool has_arcs = table->form == FORM_ARCS;
    for (size_t k = 0; k < (has_arcs ? COUNT_OF(of_tasks) : COUNT_OF(of_arcs)); k++) {
        table->header.columns[has_arcs ? of_tasks[k] : of_arcs[k]] = NO_COLUMN;
    }
}

/* The one column whose header suggests an estimate's role, or that --column has given it. */
static int find_estimate(const Header *header, Role role) {
    if (header->is_settled[role]) {
        return header->columns[role];
    }
    Hint hint = (Hint)(HINT_OPTIMISTIC + (role - ROLE_OPTIMISTIC));
    int found = NO_COLUMN;
    int count = 0;
    for (int column = 0; column < header->width; column++) {
        if (header->all[column].meaning.hint == hint && !header->all[column].is_dismissed) {
            found = column;
            count++;
        }
    }
    return count == 1 ? found : NO_COLUMN;
}

/* The two outer estimates count only together. Of three, the likely one is the duration, unless the
 * table has a better. */
static void settle_estimates(Table *table) {
    Header *header = &table->header;
    if (find_estimate(header, ROLE_OPTIMISTIC) == NO_COLUMN ||
        find_estimate(header, ROLE_PESSIMISTIC) == NO_COLUMN) {
        return;
    }
    for (Role role = ROLE_OPTIMISTIC; role <= ROLE_PESSIMISTIC; role++) {
        int column = find_estimate(header, role);
        if (column != NO_COLUMN && !header->is_settled[role]) {
            header_adopt(header, role, column);
        }
    }
    table->is_by_estimates = table_has(table, ROLE_LIKELY) && !header->is_settled[ROLE_DURATION] &&
                             header->meanings[ROLE_DURATION].fit <= FIT_DOUBTFUL;
    if (table->is_by_estimates) {
        header_adopt(header, ROLE_DURATION, header->columns[ROLE_LIKELY]);
    }
}

bool table_settle_roles(Table *table, Error *error) {
    Header *header = &table->header;
    settle_estimates(table);
    if (!settle_contests(header, error)) {
        return false;
    }
    table->form = form_of(header);
    drop_roles_of_other_form(table);
    choose_id(table);
    if (!table_has(table, ROLE_DURATION)) {
        return header_refuse(header, ROLE_DURATION, error);
    }
    if (table->form == FORM_ARCS || table_has(table, ROLE_PREDECESSORS) ||
        table_has(table, ROLE_SUCCESSORS) || table->link_sheet != NULL ||
        header->declined[ROLE_PREDECESSORS]) {
        return true;
    }
    header_refuse(header, ROLE_PREDECESSORS, error);
    error_append(error, ", or say that there are no links with --column predecessors=");
    return false;
}

/* Returns whether the rate stands in for the whole. */
static bool choose_amounts(Header *header, Role whole, Role rate) {
    bool is_rate_chosen = header->meanings[rate].fit == FIT_CHOSEN;
    bool has_whole = header_has(header, whole) && header->meanings[whole].fit > FIT_DOUBTFUL;
    bool multiplies = header_has(header, rate) && header_has(header, ROLE_QUANTITY) &&
                      (is_rate_chosen || (!has_whole && !header->declined[whole]));
    if (multiplies || is_rate_chosen) {
        header->columns[whole] = multiplies ? header->columns[rate] : NO_COLUMN;
        header->meanings[whole] = header->meanings[rate];
        header->contested[whole] = false;
    }
    header->columns[rate] = NO_COLUMN;
    return multiplies;
}

void table_settle_money(Table *table) {
    Header *header = &table->header;
    /* A markup or a price is surer than a faint header or a rate. */
    if (values_can_derive(table->reading, table->instance)) {
        if (header->meanings[ROLE_VALUE].fit <= FIT_FAINT) {
            header->columns[ROLE_VALUE] = NO_COLUMN;
        }
        if (header->meanings[ROLE_UNIT_VALUE].fit < FIT_PLAIN) {
            header->columns[ROLE_UNIT_VALUE] = NO_COLUMN;
        }
    }
    bool multiplies = choose_amounts(header, ROLE_COST, ROLE_UNIT_COST);
    multiplies |= choose_amounts(header, ROLE_VALUE, ROLE_UNIT_VALUE);
    if (!multiplies) {
        header->columns[ROLE_QUANTITY] = NO_COLUMN;
    }
}
