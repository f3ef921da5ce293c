/* The activities that moved and are largest, as text and page show them. */
#ifndef MAXNPV_REPORT_PLAN_MOVED_TABLE_H
#define MAXNPV_REPORT_PLAN_MOVED_TABLE_H

#include "record/plan/moved.h"
#include "report/draw/table.h"

enum { MOVED_NOTE_SIZE = 256 };

extern const char moved_title[];

/* A sentence on how many moved, and which of them the table has. Returns `text`. */
const char *moved_note(const Plan *plan, const Moved *moved, char text[MOVED_NOTE_SIZE]);

Table moved_table(const Plan *plan, const Moved *moved);

#endif
