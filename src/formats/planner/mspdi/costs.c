/* The cost that each task has left. Project gives it for a task with its assignments, and for a
 * summary with all below it. Other programs give only its parts. */
#include "formats/planner/mspdi/codes.h"
#include "formats/planner/mspdi/mspdi.h"

#include <math.h>

/* In hundredths. */
typedef struct {
    double assigned;
    double below;
    int children;
} Parts;

/* NaN where the element gives no cost. */
static bool read_stated(const Mspdi *mspdi, const Element *element, double share_left, double *left,
                        Error *error) {
    double cost = NAN;
    double actual = NAN;
    if (!mspdi_number(mspdi, element, "Cost", &cost, error) ||
        !mspdi_number(mspdi, element, "ActualCost", &actual, error)) {
        return false;
    }
    *left = isnan(actual) ? share_left * cost : cost - actual;
    return mspdi_number(mspdi, element, "RemainingCost", left, error);
}

static double share_left(const Mspdi *mspdi, const Item *item) {
    double percent = 0;
    Error unused;
    bool is_known =
        mspdi_number(mspdi, mspdi_task_of(mspdi, item), "PercentComplete", &percent, &unused);
    return item->progress == FINISHED ? 0 : 1 - (is_known ? fmin(fmax(percent, 0), 100) : 0) / 100;
}

static bool add_assignment(const Mspdi *mspdi, const Element *assignment, Parts *parts,
                           Error *error) {
    const Item *item = mspdi_item_of(mspdi, assignment, "TaskUID");
    double left = 0;
    if (item == NULL) {
        return true;
    }
    if (!read_stated(mspdi, assignment, share_left(mspdi, item), &left, error)) {
        return false;
    }
    parts[item - mspdi->programme->items].assigned += isnan(left) ? 0 : left;
    return true;
}

static bool read_cost(Mspdi *mspdi, Item *item, const Parts *parts, Error *error) {
    const Element *task = mspdi_task_of(mspdi, item);
    double fixed = 0;
    double stated = 0;
    int accrual = ACCRUES_PRORATED;
    if (!read_stated(mspdi, task, share_left(mspdi, item), &stated, error) ||
        !mspdi_number(mspdi, task, "FixedCost", &fixed, error) ||
        !mspdi_whole(mspdi, task, "FixedCostAccrual", ACCRUES_PRORATED + 1, &accrual, error)) {
        return false;
    }
    /* Each figure below was rounded by itself. */
    double own = fabs(stated - parts->below) <= parts->children ? 0 : stated - parts->below;
    bool is_stated = !isnan(own) && (own >= 0 || item->kind != ITEM_SUMMARY);
    item->cost =
        (is_stated ? own : share_left(mspdi, item) * fixed + parts->assigned) / MONEY_PARTS;
    if (fixed != 0 && item->cost > 0 && item->duration > 0 &&
        (accrual == ACCRUES_AT_START || accrual == ACCRUES_AT_END)) {
        programme_doubt(mspdi->programme, DOUBT_UNEVEN_COST, item);
    }
    return true;
}

bool mspdi_read_costs(Mspdi *mspdi, Error *error) {
    Programme *programme = mspdi->programme;
    Parts *parts = ARENA_ARRAY(&programme->arena, Parts, programme->item_count);
    bool ok = parts != NULL || FAIL_MEMORY(error);
    for (const Element *assignment = element_listed(mspdi->root, "Assignments", "Assignment");
         ok && assignment != NULL; assignment = element_next(assignment, "Assignment")) {
        ok = add_assignment(mspdi, assignment, parts, error);
    }
    for (int k = programme->item_count - 1; ok && k >= 0; k--) {
        Item *item = &programme->items[k];
        ok = item->kind == ITEM_OUTSIDE || read_cost(mspdi, item, &parts[k], error);
        if (item->parent != NO_ITEM) {
            parts[item->parent].below += parts[k].below + item->cost * MONEY_PARTS;
            parts[item->parent].children += parts[k].children + 1;
        }
    }
    return ok;
}
