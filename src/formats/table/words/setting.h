/* A column that holds something of the whole instance: "instance:name", "factor:NAME", "term:NAME",
 * a part of a named calendar, as "term:holidays:NAME", or a resource's limit, as
 * "term:capacity:ID". */
#ifndef MAXNPV_FORMATS_TABLE_WORDS_SETTING_H
#define MAXNPV_FORMATS_TABLE_WORDS_SETTING_H

#include "model/overrides.h"

typedef enum {
    SETTING_NONE,
    SETTING_NAME,
    SETTING_FACTOR,
    SETTING_TERM,
    SETTING_LIST,
    SETTING_CALENDAR_PART,
    SETTING_LIMIT,
    SETTING_UNKNOWN
} SettingKind;

typedef struct {
    SettingKind kind;
    int id; /* a TermId, or a ListId */
    const char
        *name; /* of the factor, the calendar, the resource or the unknown term; else empty */
} Setting;

/* It points into the header. */
Setting setting_of_header(const char *header);

/* The resource of a column "demand:ID"; NULL for any other header. It points into the header. */
const char *demand_of_header(const char *header);

/* Whether it is one of "heading:1", "heading:2" and so on, which file a task in the outline. */
bool header_is_of_headings(const char *header);

/* The row that declares a term or a list; NULL for any other setting. */
const Param *setting_row(const Setting *setting);

/* Whether its value is a list, which may run down the column. */
bool setting_is_list(const Setting *setting);

/* For all but a limit, whose amounts and dates only the table can read. `is_first` tells the first
 * cell of a list from the others. The error has no place. */
bool setting_apply(const Setting *setting, Instance *instance, const char *value, bool is_first,
                   Error *error);

#endif
