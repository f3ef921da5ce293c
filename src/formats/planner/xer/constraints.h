/* The constraints of P6, of which an activity has two slots. */
#ifndef MAXNPV_FORMATS_PLANNER_XER_CONSTRAINTS_H
#define MAXNPV_FORMATS_PLANNER_XER_CONSTRAINTS_H

#include "formats/planner/xer/tables.h"

typedef enum { XER_PRIMARY, XER_SECONDARY } XerSlot;

typedef struct {
    const char *name; /* "" for none */
    unsigned bounds;  /* a bit for each ConstraintKind that its date is */
    bool is_fixed;
    bool is_mandatory; /* it overrules links */
    bool is_late;
} XerConstraint;

const char *xer_constraint_type_field(XerSlot slot);
const char *xer_constraint_date_field(XerSlot slot);

bool xer_constraint_read(const XerRow *task, XerSlot slot, const XerConstraint **constraint,
                         Instant *date, Error *error);

#endif
