/* The tables of a batch's summary, which text and page share. */
#ifndef MAXNPV_REPORT_BATCH_TABLES_H
#define MAXNPV_REPORT_BATCH_TABLES_H

#include "batch/merge/gather.h"
#include "batch/merge/reducer.h"
#include "report/draw/table.h"

/* A row for each fact: its name, its figure, and a remark. */
Table summary_facts_table(const Summary *summary);

/* A row for each level. Money has the decimals that suit the whole batch, `all`. */
Table summary_groups_table(const Grouping *grouping, const Summary *all);

int summary_money_decimals(const Summary *all);
/* The group's level as people read it. */
const char *summary_level_name(const Group *group);

enum { PARTIAL_NOTICE_SIZE = 200 };
/* What marks a summary as partial, written to `text`; NULL where no shard is missing. */
const char *summary_partial_notice(const Gather *gather, char text[PARTIAL_NOTICE_SIZE]);

#endif
