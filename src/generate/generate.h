/* The stream of random instances. */
#ifndef MAXNPV_GENERATE_GENERATE_H
#define MAXNPV_GENERATE_GENERATE_H

#include "base/control/callbacks.h"
#include "generate/generate_options.h"
#include "model/compile/prepare.h"

typedef struct {
    const GenerateOptions *options;
    const Overrides *overrides;
    uint64_t seed;
    const Callbacks *callbacks;
    maxnpv_instance_fn *receive; /* gets each instance, prepared */
    void *context;
} GenerateRequest;

/* Goes by size, then by network, then by setting. A network depends on the seed, its size and its
 * number, and not on which others are drawn. */
bool generate_instances(const GenerateRequest *request, Error *error);

#endif
