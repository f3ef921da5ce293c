/* The style sheet of every page. */
#ifndef MAXNPV_REPORT_DRAW_STYLE_H
#define MAXNPV_REPORT_DRAW_STYLE_H

#include <stdio.h>

void style_write(FILE *stream);

#endif
