/* Numbers and times as people read them. Each function writes to `text` and returns it. */
#ifndef MAXNPV_REPORT_DRAW_FIGURES_H
#define MAXNPV_REPORT_DRAW_FIGURES_H

#include "model/instance.h"

enum { FIGURE_SIZE = 64 };

/* Two, or more for a contract so small that two would hide its amounts. */
int money_decimals(const Instance *instance);

/* Never "-0.00"; empty for NaN. */
const char *figure_fixed(double number, int decimals, char text[FIGURE_SIZE]);

/* Rounded up, for a figure that is promised to be enough. */
const char *figure_ceiling(double number, int decimals, char text[FIGURE_SIZE]);

/* A share as a percentage with one decimal, but never as 0% or 100% unless it is. */
const char *figure_percent(double share, char text[FIGURE_SIZE]);

/* Puts commas between the thousands of a figure that has five or more digits before its point. */
const char *figure_grouped(const char *figure, char text[FIGURE_SIZE]);

/* The date of a time, or without a start date its digits. A fraction lies within its day. */
const char *figure_time(const Terms *terms, double time, DayEdge edge, char text[FIGURE_SIZE]);

#endif
