/* What every reader is given: the text of one instance, and how to read it. */
#ifndef MAXNPV_FORMATS_INPUT_READING_H
#define MAXNPV_FORMATS_INPUT_READING_H

#include "formats/input/notes.h"
#include "formats/input/read_options.h"
#include "formats/input/term_lines.h"
#include "model/instance.h"

typedef struct {
    /* UTF-8; but the bytes of a workbook, and unchecked for a planner's file. A zero byte follows.
     */
    const char *text;
    size_t size;
    Place place; /* of its first line; the line is 0 for a whole file */
    const ReadOptions *options;
    const Terms *overrides;   /* will be laid over the instance's own terms */
    double unpaid_work;       /* a part of any price */
    double markup;            /* NaN where none is given */
    bool has_yearly_discount; /* which will become a discount_rate */
    const char *encoding;     /* these two as in Input */
    bool marked;
    Notes *notes;
    /* It is read only to be described. A reader then says what it read, and sets these two where it
     * would refuse a file for want of money. */
    bool is_inspected;
    bool lacks_costs;
    bool lacks_values;
    bool lacks_money;       /* set by a reader that leaves costs and values to be drawn */
    bool is_planners_table; /* set by the reader of a table that maxnpv did not write */
    TermLines term_lines;   /* set by a reader that finds terms */
} Reading;

/* Fills in an empty instance, which the caller prepares. */
typedef bool Reader(Instance *instance, Reading *reading, Error *error);

#endif
