/* A full factorial design: which networks are drawn, and the settings of terms for each. */
#ifndef MAXNPV_GENERATE_DESIGN_H
#define MAXNPV_GENERATE_DESIGN_H

#include "generate/generate_options.h"
#include "generate/levels.h"

typedef struct {
    Levels sizes;
    int count;     /* networks of each size */
    Form form;     /* of the instances */
    Levels slacks; /* one is drawn for each network */
    bool is_open;  /* no deadline binds, and the slack only sets the retention period */
    Terms fixed;   /* the paper's middle levels, under the options' terms */
    Variation factors[TERM_COUNT];
    int factor_count;
    int setting_count;
    Arena arena;
} Design;

/* `given` holds the terms that options fix. Release the design also on failure. */
bool design_init(Design *design, const GenerateOptions *options, const Terms *given, Error *error);
void design_release(Design *design);

/* The level of a factor in a setting. The last factor changes fastest. */
int design_level(const Design *design, int setting, int factor);

/* The terms of a setting, for a network with that slack and critical path. */
bool design_terms(const Design *design, int setting, int slack, int critical_path, Terms *terms,
                  Error *error);

#endif
