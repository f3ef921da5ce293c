/* Crews, machines and budgets, and what the modes of a task demand of them. */
#ifndef MAXNPV_MODEL_RESOURCES_H
#define MAXNPV_MODEL_RESOURCES_H

#include "base/date/date.h"
#include "base/error.h"
#include "base/names.h"

/* A proof keeps a task's open modes in one word. */
enum { MOST_RESOURCES = 256, MOST_MODES = 32, MOST_CAPACITY_CHANGES = 20000 };
#define MOST_AMOUNT 1e15

typedef enum {
    RESOURCE_UNDEFINED, /* a demand has only named it so far */
    RESOURCE_CAPACITY,  /* held in each period that a task works */
    RESOURCE_TOTAL      /* used once */
} ResourceKind;

typedef struct {
    Moment from;
    double capacity;
} CapacityChange;

typedef struct {
    ResourceKind kind;
    double limit;            /* the total, or the capacity before any change */
    CapacityChange *changes; /* capacity_check puts them in order */
    int change_count;
    size_t change_capacity;
    long line;
} Resource;

/* Numbered from 0. All zero is empty. */
typedef struct {
    Names names;
    Resource *items;
    size_t capacity;
} Resources;

/* Failures on bad data are MAXNPV_ERROR_INPUT, and have no place. */

/* The number of that id, which need not be defined yet; -1 on failure. */
int resources_number(Resources *resources, const char *id, Error *error);
/* Defines the resource of that id anew, without changes; NULL on failure. */
Resource *resources_define(Resources *resources, const char *id, ResourceKind kind, double limit,
                           Error *error);
bool resource_add_change(Resource *resource, CapacityChange change, Error *error);
/* From a number of periods or a date. */
bool capacity_change_parse_from(CapacityChange *change, const char *text, Error *error);

/* "total" for that kind, else "capacity". */
const char *resource_kind_name(ResourceKind kind);
/* Puts the resource's id before the error's message, and returns false. */
bool resource_blame(const char *id, Error *error);

/* Into an empty set. */
bool resources_copy(Resources *copy, const Resources *resources, Error *error);
void resources_release(Resources *resources);

/* The highest load that counts as within a limit. Thirds, typed as decimals, still fit. */
static inline double resource_ceiling(double limit) {
    return limit * (1 + 1e-7);
}

typedef struct {
    int resource;
    double amount; /* above 0 */
} Demand;

/* No resource is listed twice. All zero is empty. */
typedef struct {
    Demand *items;
    int count;
} Demands;

bool demand_check(double amount, Error *error);
/* Sets one demand; an amount of 0 is none. The list lives in the arena. */
bool demands_set(Demands *demands, Demand demand, Arena *arena, Error *error);
double demands_of(const Demands *demands, int resource);
/* Moves the list to a place of its own in the arena. False when out of memory. */
bool demands_detach(Demands *demands, Arena *arena);

/* One way to do a task. */
typedef struct {
    int duration;
    double cost;
    Demands demands;
} Mode;

#endif
