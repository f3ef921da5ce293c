/* "Did you mean": which of several known names a mistyped one stands for. */
#ifndef MAXNPV_BASE_SETTINGS_SUGGESTION_H
#define MAXNPV_BASE_SETTINGS_SUGGESTION_H

#include "base/settings/param.h"

/* Start with only `typed` set. Case does not count, and `-` and `_` are alike. */
typedef struct {
    const char *typed;
    const char *nearest; /* NULL while no name that was offered is near */
    int distance;
} Suggestion;

/* A name is near if a third of its letters at most are mistyped, or if one of the two is a part
 * of the other, as "discount" is of "discount_rate". Of equally near names the first stays. */
void suggestion_offer(Suggestion *suggestion, const char *known);
void suggestion_offer_table(Suggestion *suggestion, const ParamTable *table);

/* Adds `; did you mean "NAME"?` to the message, if a name is near. */
void suggestion_append(const Suggestion *suggestion, Error *error);

#endif
