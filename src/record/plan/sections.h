/* A plan's activities as a tree of sections, none of which is too long to read.
 *
 * The tree follows the outline, without the headings that have no task. A section holds either rows
 * or parts, and both come in the order of subtotal_compare. */
#ifndef MAXNPV_RECORD_PLAN_SECTIONS_H
#define MAXNPV_RECORD_PLAN_SECTIONS_H

#include "record/plan/subtotal.h"

enum {
    MOST_SECTION_ROWS = 40,
    MOST_SECTION_PARTS = 100,
    /* Browsers limit how deep a page nests. Tasks further down go to their heading at this level.
     */
    MOST_HEADING_LEVELS = 32
};

typedef enum {
    SECTION_HEADING,       /* or the whole plan */
    SECTION_OTHER_TASKS,   /* those of a heading that has further headings too */
    SECTION_SOME_TASKS,    /* a stretch of a list that is too long */
    SECTION_SOME_HEADINGS, /* the same */
} SectionKind;

typedef struct Section {
    SectionKind kind;
    int heading;    /* of SECTION_HEADING; otherwise NO_HEADING */
    int first_rank; /* of a stretch: its places in the list, from 1 */
    int last_rank;
    Subtotal subtotal;
    const PlanRow **rows; /* subtotal.count of them; NULL where it has parts */
    int part_count;
    struct Section *first_part;
    struct Section *next; /* part of its parent */
    struct Section *parent;
    int depth;    /* 0 for the whole plan */
    bool is_open; /* its content fits a first look at the plan, or at the closed section above it */
} Section;

/* Too long to be read from top to bottom. */
bool sections_plan_is_large(const Plan *plan);
/* The plan is large, or has a task under a heading. */
bool sections_are_wanted(const Plan *plan);

/* The section of the whole of such a plan, which has parts. NULL when out of memory. */
const Section *sections_build(const Plan *plan, Arena *arena);

/* In reading order, in which parts follow their parent. NULL after the last. */
Section *section_after(const Section *section);

#endif
