/* What a column of a task table can mean, and the headers that say so. */
#ifndef MAXNPV_FORMATS_TABLE_ROLES_H
#define MAXNPV_FORMATS_TABLE_ROLES_H

#include "formats/table/time.h"

typedef enum {
    ROLE_ID,
    ROLE_NAME,
    ROLE_DURATION,
    ROLE_PREDECESSORS,
    ROLE_SUCCESSORS,
    ROLE_LINK_TYPE,
    ROLE_LAG,
    ROLE_COST,
    ROLE_VALUE,
    ROLE_PAYMENT,
    ROLE_FROM,
    ROLE_TO,
    ROLE_OUTLINE,
    ROLE_WBS,
    ROLE_SUMMARY,
    ROLE_ACTIVE,
    ROLE_TASK, /* "Task" or "Activity": the id where there is no other, else the name */
    /* The roles of a site, which count only as site_columns.c decides. The bounds are last. */
    ROLE_CALENDAR,
    ROLE_LINK_CALENDAR,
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

/* As --column takes it. */
const char *role_name(Role role);

typedef enum { FIT_NONE, FIT_LOOSE, FIT_PLAIN, FIT_CHOSEN } Fit;

typedef struct {
    Role role; /* ROLE_COUNT for none */
    Fit fit;   /* a looser fit only counts where no column fits better */
    TimeUnit unit;
    bool scaled;  /* speaks of thousands or millions */
    bool elapsed; /* speaks of calendar days */
} Meaning;

Meaning role_of_header(const char *header);

enum { HEADER_KEY_SIZE = 96 };
/* The header's letters and digits in lower case; empty where they do not fit. Returns `key`. */
const char *header_key(const char *header, size_t length, char key[HEADER_KEY_SIZE]);

#endif
