/* Costs and resources: the tables TASKRSRC, PROJCOST, RSRC and RSRCRATE. */
#include "formats/planner/xer/xer.h"

typedef struct {
    Xer *xer;
    bool *is_limited;        /* by row of RSRC */
    const char **ids;        /* the same; NULL until it is demanded */
    const Shifts **followed; /* by item: the calendar of its first resource */
    bool *is_mixed;          /* the same: its resources have several */
    double loose_cost;
    long loose_line;
} Assigning;

/* Files of other programs may have only the budget. */
static bool read_cost(const XerRow *row, const Item *item, double *cost, Error *error) {
    bool is_budget =
        xer_is(row, "remain_cost", "") && (item == NULL || item->progress == UNSTARTED);
    return xer_number(row, is_budget ? "target_cost" : "remain_cost", cost, error);
}

static bool is_uneven(const XerRow *row) {
    double lag = 0;
    Error unused;
    return xer_is(row, "cost_load_type", "CL_Start") || xer_is(row, "cost_load_type", "CL_End") ||
           !xer_is(row, "curv_id", "") || !xer_is(row, "remain_crv", "") ||
           (xer_number(row, "relag_drtn_hr_cnt", &lag, &unused) && lag > 0);
}

static bool add_cost(Assigning *assigning, const XerRow *row, Item *item, Error *error) {
    Programme *programme = assigning->xer->programme;
    double cost = 0;
    if (!read_cost(row, item, &cost, error)) {
        return false;
    }
    if (item == NULL && cost != 0) {
        doubts_add(&programme->doubts, DOUBT_LOOSE_COST, xer_name(assigning->xer, row, "task_id"),
                   row->line);
        assigning->loose_cost += cost;
        assigning->loose_line = row->line;
    } else if (item != NULL) {
        item->cost += cost;
        if (cost != 0 && item->duration > 0 && is_uneven(row)) {
            doubts_add(&programme->doubts, DOUBT_UNEVEN_COST, item->id, row->line);
        }
    }
    return true;
}

/* A resource-dependent activity works when its resources do. */
static bool follow_resource(Assigning *assigning, const Item *item, const XerRow *resource,
                            Error *error) {
    Xer *xer = assigning->xer;
    ptrdiff_t number = item - xer->programme->items;
    if (!xer_is(&xer_table(xer, XER_TASK)->rows[item->record], "task_type", "TT_Rsrc")) {
        return true;
    }
    const Shifts *calendar = xer_calendar_of(xer, resource, error);
    const Shifts **followed = &assigning->followed[number];
    assigning->is_mixed[number] |= *followed != NULL && *followed != calendar;
    *followed = calendar;
    return calendar != NULL;
}

static bool add_demand(Assigning *assigning, const XerRow *row, Item *item, const XerRow *resource,
                       Error *error) {
    Xer *xer = assigning->xer;
    Programme *programme = xer->programme;
    bool is_limited = resource != NULL && assigning->is_limited[xer_row_number(resource)];
    double amount = 0;
    if (!xer_number(row, "remain_qty_per_hr", &amount, error)) {
        return false;
    }
    programme->has_limits |= is_limited && amount > 0;
    if (!programme->keeps_resources || amount == 0) {
        return true;
    }
    if (!is_limited || item->kind != ITEM_TASK) {
        doubts_add(&programme->doubts, DOUBT_IDLE_DEMAND, item->id, row->line);
        return true;
    }
    const char **id = &assigning->ids[xer_row_number(resource)];
    if (*id == NULL) {
        *id = programme_resource_id(programme, xer_name(xer, resource, "rsrc_short_name"),
                                    xer_name(xer, resource, "rsrc_id"));
        const char *calendar = xer_cell(resource, "clndr_id");
        if (calendar[0] != '\0' && !xer_is(xer->project, "clndr_id", calendar)) {
            doubts_add(&programme->doubts, DOUBT_RESOURCE_CALENDAR, *id, resource->line);
        }
    }
    return programme_add_demand(programme, item, *id, amount, row->line, error);
}

static bool read_assignment(Assigning *assigning, const XerRow *row, bool has_resource,
                            Error *error) {
    Xer *xer = assigning->xer;
    Item *item = xer_item_of(xer, row, "task_id");
    if (item == NULL && !xer_is_own(xer, row)) {
        return true;
    }
    if (!add_cost(assigning, row, item, error)) {
        return false;
    }
    const XerRow *resource = xer_find(xer_table(xer, XER_RSRC), xer_cell(row, "rsrc_id"));
    if (!has_resource || item == NULL || item->progress == FINISHED ||
        xer_is(resource, "rsrc_type", "RT_Mat")) {
        return true;
    }
    return (resource == NULL || follow_resource(assigning, item, resource, error)) &&
           add_demand(assigning, row, item, resource, error);
}

static bool read_table(Assigning *assigning, XerTableId id, Error *error) {
    const XerTable *table = xer_table(assigning->xer, id);
    bool ok = true;
    for (int k = 0; ok && k < table->count; k++) {
        ok = read_assignment(assigning, &table->rows[k], id == XER_TASKRSRC, error);
    }
    return ok;
}

/* The row of RSRC that a rate limits, or -1. */
static int limited_by(const Xer *xer, const XerRow *rate) {
    const XerRow *resource = xer_find(xer_table(xer, XER_RSRC), xer_cell(rate, "rsrc_id"));
    return resource == NULL || xer_is(rate, "max_qty_per_hr", "") ? -1 : xer_row_number(resource);
}

static bool read_limits(const Assigning *assigning, Error *error) {
    const XerTable *rates = xer_table(assigning->xer, XER_RSRCRATE);
    bool ok = true;
    for (int k = 0; ok && k < rates->count; k++) {
        const XerRow *rate = &rates->rows[k];
        int resource = limited_by(assigning->xer, rate);
        Instant from = NO_INSTANT;
        double limit = 0;
        ok = resource < 0 || assigning->ids[resource] == NULL ||
             (xer_instant(rate, "start_date", &from, error) &&
              xer_number(rate, "max_qty_per_hr", &limit, error) &&
              programme_set_limit(assigning->xer->programme, assigning->ids[resource], from, limit,
                                  rate->line, error));
    }
    return ok;
}

static void take_calendars(const Assigning *assigning) {
    Programme *programme = assigning->xer->programme;
    for (int k = 0; k < programme->item_count; k++) {
        if (assigning->is_mixed[k]) {
            programme_doubt(programme, DOUBT_OTHER_SPAN, &programme->items[k]);
        } else if (assigning->followed[k] != NULL) {
            programme->items[k].calendar = assigning->followed[k];
        }
    }
}

static bool add_loose_costs(const Assigning *assigning, Error *error) {
    Programme *programme = assigning->xer->programme;
    Item item = {
        .id = "costs of no activity",
        .line = assigning->loose_line,
        .kind = ITEM_ROLL_UP,
        .parent = NO_ITEM,
        .calendar = programme->calendar,
        .cost = assigning->loose_cost,
    };
    return item.cost == 0 || programme_add_item(programme, &item, error);
}

bool xer_read_assignments(Xer *xer, Error *error) {
    Arena *arena = &xer->programme->arena;
    const XerTable *rates = xer_table(xer, XER_RSRCRATE);
    int resources = xer_table(xer, XER_RSRC)->count;
    int items = xer->programme->item_count;
    Assigning assigning = {
        .xer = xer,
        .is_limited = ARENA_ARRAY(arena, bool, resources),
        .ids = ARENA_ARRAY(arena, const char *, resources),
        .followed = ARENA_ARRAY(arena, const Shifts *, items),
        .is_mixed = ARENA_ARRAY(arena, bool, items),
    };
    if (arena->failed) {
        return FAIL_MEMORY(error);
    }
    for (int k = 0; k < rates->count; k++) {
        int resource = limited_by(xer, &rates->rows[k]);
        if (resource >= 0) {
            assigning.is_limited[resource] = true;
        }
    }
    if (!read_table(&assigning, XER_TASKRSRC, error) ||
        !read_table(&assigning, XER_PROJCOST, error)) {
        return false;
    }
    take_calendars(&assigning);
    return read_limits(&assigning, error) && add_loose_costs(&assigning, error);
}
