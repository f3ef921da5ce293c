/* A resource's limit as text: an amount, then any changes, as in "8; 5 from 20; 9 from 2027-04-01".
 * Commas part nothing, since amounts and dates may hold them. */
#ifndef MAXNPV_MODEL_RESOURCE_TEXT_H
#define MAXNPV_MODEL_RESOURCE_TEXT_H

#include "base/settings/param.h"
#include "model/resources.h"

/* Between the amount of a change and its time. */
#define LIMIT_FROM " from "

typedef struct {
    char amount[PARAM_TEXT_SIZE];
    char from[PARAM_TEXT_SIZE]; /* empty unless it is a change */
} LimitItem;

/* Moves `*list` past its next item. False at its end. */
bool limit_item_next(const char **list, LimitItem *item);

/* The first item of a limit defines the resource anew, and the others are its changes. */
typedef struct {
    Resources *resources;
    const char *id;
    ResourceKind kind;
    bool is_begun;
    long line; /* for the resource */
} LimitReader;

/* `from` is as in LimitItem. The error has no place. */
bool limit_reader_add(LimitReader *reader, double amount, const char *from, Error *error);

/* Defines a resource from "ID=LIMIT", and returns its number. Fails with -1, and on bad text with
 * MAXNPV_ERROR_USAGE. */
int resources_define_from_text(Resources *resources, ResourceKind kind, const char *text,
                               Error *error);

#endif
