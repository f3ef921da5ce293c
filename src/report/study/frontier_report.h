/* A frontier for people: as text, and as a page with its curve. */
#ifndef MAXNPV_REPORT_STUDY_FRONTIER_REPORT_H
#define MAXNPV_REPORT_STUDY_FRONTIER_REPORT_H

#include "study/frontier.h"

/* `command`, which made the frontier, may be NULL. The caller checks the stream. */
bool frontier_write_text(FILE *stream, const Frontier *frontier, const char *command, Error *error);
bool frontier_write_html(FILE *stream, const Frontier *frontier, const char *command, Error *error);

#endif
