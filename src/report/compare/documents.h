/* A comparison for people. The caller checks the stream. */
#ifndef MAXNPV_REPORT_COMPARE_DOCUMENTS_H
#define MAXNPV_REPORT_COMPARE_DOCUMENTS_H

#include "study/compare/comparison.h"

bool comparison_write_text(FILE *stream, const Comparison *comparison, Error *error);
bool comparison_write_latex(FILE *stream, const Comparison *comparison, Error *error);
bool comparison_write_html(FILE *stream, const Comparison *comparison, Error *error);

#endif
