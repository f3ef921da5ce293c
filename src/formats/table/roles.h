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
    ROLE_COUNT
} Role;

/* As --column takes it. */
const char *role_name(Role role);

typedef enum { FIT_NONE, FIT_LOOSE, FIT_PLAIN, FIT_CHOSEN } Fit;

typedef struct {
    Role role; /* ROLE_COUNT for none */
    Fit fit;   /* a looser fit only counts where no column fits better */
    TimeUnit unit;
    bool scaled; /* speaks of thousands or millions */
} Meaning;

Meaning role_of_header(const char *header);

enum { HEADER_KEY_SIZE = 96 };
/* The header's letters and digits in lower case; empty where they do not fit. Returns `key`. */
const char *header_key(const char *header, size_t length, char key[HEADER_KEY_SIZE]);

#endif
