/* What random instances look like. */
#ifndef MAXNPV_GENERATE_GENERATE_OPTIONS_H
#define MAXNPV_GENERATE_GENERATE_OPTIONS_H

#include "model/draw.h"

typedef enum { DESIGN_NONE, DESIGN_PAPER } DesignChoice;
typedef enum { GENERATE_AUTO, GENERATE_TASKS, GENERATE_ARCS } FormChoice;

/* The limits that a task network obeys. */
typedef struct {
    Range start_tasks;
    Range finish_tasks;
    int max_predecessors;
    int max_successors;
    double complexity; /* 0 for as near to ProGen's usual one as the other limits allow */
} Shape;

/* The resources of a network, and the modes of its tasks. */
typedef struct {
    int capacity_count;
    int total_count;
    double factor;
    double strength;
    Range demand;
    int modes;
} ResourceShape;

static inline int resource_shape_count(const ResourceShape *shape) {
    return shape->capacity_count + shape->total_count;
}

/* What is left at 0 or NULL is up to the design. */
typedef struct {
    int design; /* a DesignChoice */
    TextList factor;
    char *size;
    int count;
    int form; /* a FormChoice */
    Shape shape;
    Range duration;
    MoneyRanges money;
    char *slack;
    ResourceShape resources;
} GenerateOptions;

enum { MOST_GENERATED_TASKS = 50000 };

extern const ParamTable generate_table;

/* Fails with MAXNPV_ERROR_USAGE where a range of whole numbers has a fraction, and where an option
 * of resources would have no effect. */
bool generate_options_check(const GenerateOptions *options, Error *error);

#endif
