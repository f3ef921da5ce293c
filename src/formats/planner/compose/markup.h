/* Writes XML, an element a line. */
#ifndef MAXNPV_FORMATS_PLANNER_COMPOSE_MARKUP_H
#define MAXNPV_FORMATS_PLANNER_COMPOSE_MARKUP_H

#include "formats/planner/instant.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    int depth;
} Markup;

void markup_open(Markup *markup, const char *name);
void markup_close(Markup *markup, const char *name);

/* At most `most` characters of it. Those that XML cannot hold become spaces. */
void markup_text(Markup *markup, const char *name, const char *text, int most);
/* The count of characters in UTF-8, as `most` counts them. */
int markup_length(const char *text);

void markup_whole(Markup *markup, const char *name, long long number);
void markup_number(Markup *markup, const char *name, double number);
void markup_instant(Markup *markup, const char *name, Instant instant);
void markup_duration(Markup *markup, const char *name, double hours);

#endif
