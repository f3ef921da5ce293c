/* What a column of a task table can mean. */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_ROLES_H
#define MAXNPV_FORMATS_TABLE_WORDS_ROLES_H

#include <stdbool.h>

typedef enum {
    ROLE_ID,
    ROLE_NAME,
    ROLE_DURATION,
    ROLE_DURATION_UNIT,
    ROLE_PREDECESSORS,
    ROLE_SUCCESSORS,
    ROLE_LINK_TYPE,
    ROLE_LAG,
    ROLE_COST,
    ROLE_VALUE,
    ROLE_UNIT_COST,
    ROLE_UNIT_VALUE,
    ROLE_QUANTITY,
    ROLE_PAYMENT,
    ROLE_FROM,
    ROLE_TO,
    ROLE_OUTLINE,
    ROLE_WBS,
    ROLE_PARENT,
    ROLE_SUMMARY,
    ROLE_MILESTONE,
    ROLE_ACTIVE,
    /* These four count only as site/estimates.c decides. */
    ROLE_OPTIMISTIC,
    ROLE_LIKELY,
    ROLE_PESSIMISTIC,
    ROLE_SPREAD,
    ROLE_TASK, /* "Task" or "Activity": the id where there is no other, else the name */
    /* The roles of a site, which count only as site/admission.c decides. A constraint's date
     * follows its type, and the bounds are last. */
    ROLE_CALENDAR,
    ROLE_LINK_CALENDAR,
    ROLE_CONSTRAINT,
    ROLE_CONSTRAINT_DATE,
    ROLE_SECOND_CONSTRAINT,
    ROLE_SECOND_CONSTRAINT_DATE,
    ROLE_START_AFTER,
    ROLE_START_BY,
    ROLE_FINISH_AFTER,
    ROLE_FINISH_BY,
    ROLE_COUNT,
    FIRST_SITE_ROLE = ROLE_CALENDAR,
    FIRST_BOUND_ROLE = ROLE_START_AFTER
} Role;

static inline bool role_is_of_site(Role role) {
    return role >= FIRST_SITE_ROLE && role < ROLE_COUNT;
}

static inline bool role_is_bound(Role role) {
    return role >= FIRST_BOUND_ROLE && role < ROLE_COUNT;
}

static inline bool role_lists_links(Role role) {
    return role == ROLE_PREDECESSORS || role == ROLE_SUCCESSORS;
}

/* As --column takes it. */
const char *role_name(Role role);

/* How well a header fits a role. A column counts only where none fits better. */
typedef enum {
    FIT_NONE,
    FIT_DOUBTFUL, /* may be something else, as "Length" is; never taken in silence */
    FIT_FAINT,
    FIT_LOOSE,
    FIT_PLAIN,
    FIT_CHOSEN
} Fit;

/* What a header only suggests. The cells decide whether the column is read, warned of, or used to
 * check the reading. */
typedef enum {
    HINT_NONE,
    HINT_ROW_NUMBER,
    HINT_TYPE, /* of a link or of a task */
    HINT_UNIT,
    HINT_LEVEL, /* of the outline or of a building */
    HINT_DELAY,
    HINT_LEAD,
    HINT_WAIT,       /* a time that is not clearly a link's */
    HINT_DETAILS,    /* the links again, with their types and lags */
    HINT_OTHER_KEYS, /* the links again, but not by the ids */
    HINT_RATE,       /* money that is neither a row's whole amount nor that of a unit */
    HINT_CURRENCY,
    HINT_START,
    HINT_FINISH,
    HINT_FIXED_DATE,
    HINT_WORKWEEK,
    HINT_PERCENT_DONE,
    HINT_ACTUAL,
    HINT_STATUS,
    HINT_REMAINING,
    HINT_OPTIMISTIC, /* these four in the order of their roles */
    HINT_LIKELY,
    HINT_PESSIMISTIC,
    HINT_SPREAD
} Hint;

static inline bool hint_is_estimate(Hint hint) {
    return hint >= HINT_OPTIMISTIC && hint <= HINT_PESSIMISTIC;
}

#endif
