/* The tables of a comparison, for a terminal, a page or a paper. */
#ifndef MAXNPV_REPORT_COMPARE_TABLES_H
#define MAXNPV_REPORT_COMPARE_TABLES_H

#include "report/draw/table.h"
#include "study/compare/comparison.h"

typedef enum { TOPIC_OUTCOMES, TOPIC_GAPS, TOPIC_TIMES, TOPIC_RUNS, TOPIC_COUNT } Topic;

enum { HEADING_SIZE = 512, EXPLANATION_SIZE = 1024 };

/* A row for each side in each cohort. */
Table comparison_table(const Comparison *comparison, const Breakdown *breakdown, Topic topic);

/* Each writes to `text` and returns it. */
const char *topic_heading(const Breakdown *breakdown, Topic topic, char text[HEADING_SIZE]);
const char *cohort_heading(const Cohort *cohort, char text[HEADING_SIZE]);
const char *comparison_heading(const Comparison *comparison, char text[HEADING_SIZE]);
/* What the columns mean, in lines that fit a terminal. */
const char *comparison_explanation(const Comparison *comparison, char text[EXPLANATION_SIZE]);

#endif
