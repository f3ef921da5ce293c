/* An XML text as a tree of elements that know where their bytes are, so that they can be patched.
 */
#ifndef MAXNPV_FORMATS_PLANNER_MSPDI_TREE_H
#define MAXNPV_FORMATS_PLANNER_MSPDI_TREE_H

#include "base/buffer.h"
#include "base/names.h"

/* Neighbours are given by their distance in the tree's array, and 0 is none. */
typedef struct {
    const char *name; /* without its prefix */
    const char *text; /* of one without children, without the spaces around it */
    unsigned from;    /* its bytes, with both tags */
    unsigned to;
    unsigned inner_from; /* those between the tags; both are `to` for <Empty/> */
    unsigned inner_to;
    int line;
    int to_next;
    bool has_children; /* the first of which follows it */
} Element;

typedef struct {
    Element *elements; /* the root first */
    int count;
    size_t capacity;
    Names names;
    Arena texts;
} Tree;

/* The text is UTF-8, whatever it declares. A DOCTYPE is refused, so there are no entities to fetch
 * or to blow up. Release the tree on failure too. */
bool tree_parse(Tree *tree, const char *text, size_t size, const char *file, Error *error);
void tree_release(Tree *tree);

/* All take NULL, and give NULL where there is none. A NULL name is any. */
const Element *element_child(const Element *parent, const char *name);
const Element *element_next(const Element *element, const char *name);

/* The first <name> in the parent's <list>. */
static inline const Element *element_listed(const Element *parent, const char *list,
                                            const char *name) {
    return element_child(element_child(parent, list), name);
}

/* Of that child; "" without one. */
const char *element_text(const Element *parent, const char *name);

#endif
