/* How far the cells of a column read as links. */
#ifndef MAXNPV_FORMATS_TABLE_COLUMNS_LINK_SURVEY_H
#define MAXNPV_FORMATS_TABLE_COLUMNS_LINK_SURVEY_H

#include "formats/table/columns/table.h"

typedef struct {
    int cells;    /* that say something */
    int resolved; /* of those, the ones that hold only links */
    /* The links to the row itself, to rows above it, and to rows below it. */
    int to_self;
    int upward;
    int downward;
    int unknown;       /* links between rows that the table's own do not join */
    bool is_typed;     /* some link has a type */
    bool is_of_counts; /* each cell is one whole number, as those of many a column are */
} LinkSurvey;

/* `ids` are numbered as the entries are. */
LinkStyle table_link_style(const Table *table, const Names *ids);
/* Starts a walk over a copy of the cell, which lasts until the next. */
bool table_begin_links(Table *table, const char *cell, const LinkStyle *style, LinkText *text,
                       Error *error);

/* Looks at the column's first cells. Fails only when out of memory. */
bool table_survey_links(Table *table, int column, const LinkStyle *style, LinkSurvey *survey,
                        Error *error);

static inline bool survey_is_of_links(const LinkSurvey *survey) {
    return survey->cells > 0 && survey->resolved == survey->cells && survey->to_self == 0;
}

/* The role whose column lists the table's links: successors only where no predecessors do. */
Role table_link_role(const Table *table);

#endif
