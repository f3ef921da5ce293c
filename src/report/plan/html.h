/* A result as an article of a page. */
#ifndef MAXNPV_REPORT_PLAN_HTML_H
#define MAXNPV_REPORT_PLAN_HTML_H

#include "solve/result.h"

/* Goes between html_begin and html_end. */
bool result_write_html(FILE *stream, const Result *result, Error *error);

#endif
