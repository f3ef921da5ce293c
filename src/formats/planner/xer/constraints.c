#include "formats/planner/xer/constraints.h"

#include "model/instance.h"

enum {
    START_ON = 1U << START_AFTER | 1U << START_BY,
    FINISH_ON = 1U << FINISH_AFTER | 1U << FINISH_BY
};

static const XerConstraint constraints[] = {
    {"", .bounds = 0},
    {"CS_ALAP", .is_late = true},
    {"CS_MSOA", .bounds = 1U << START_AFTER},
    {"CS_MSOB", .bounds = 1U << START_BY},
    {"CS_MEOA", .bounds = 1U << FINISH_AFTER},
    {"CS_MEOB", .bounds = 1U << FINISH_BY},
    {"CS_MSO", START_ON, .is_fixed = true},
    {"CS_MEO", FINISH_ON, .is_fixed = true},
    {"CS_MANDSTART", START_ON, .is_fixed = true, .is_mandatory = true},
    {"CS_MANDFIN", FINISH_ON, .is_fixed = true, .is_mandatory = true},
};

const char *xer_constraint_type_field(XerSlot slot) {
    return slot == XER_PRIMARY ? "cstr_type" : "cstr_type2";
}

const char *xer_constraint_date_field(XerSlot slot) {
    return slot == XER_PRIMARY ? "cstr_date" : "cstr_date2";
}

bool xer_constraint_read(const XerRow *task, XerSlot slot, const XerConstraint **constraint,
                         Instant *date, Error *error) {
    const char *names[COUNT_OF(constraints) + 1] = {0};
    for (size_t k = 0; k < COUNT_OF(constraints); k++) {
        names[k] = constraints[k].name;
    }
    int choice = 0;
    if (!xer_choice(task, xer_constraint_type_field(slot), names, &choice, error) ||
        !xer_instant(task, xer_constraint_date_field(slot), date, error)) {
        return false;
    }
    *constraint = &constraints[choice];
    return constraints[choice].bounds == 0 || *date != NO_INSTANT ||
           FAIL_AT(error, xer_place(task), "the constraint %s has no %s", names[choice],
                   xer_constraint_date_field(slot));
}
