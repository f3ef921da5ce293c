/* A frontier for programs: a row for each point, or one that says why there are none. */
#ifndef MAXNPV_STUDY_FRONTIER_ROWS_H
#define MAXNPV_STUDY_FRONTIER_ROWS_H

#include "base/buffer.h"
#include "study/frontier.h"

/* Adds the command that prints the plan of a point, which counts from 1. `command` made the
 * frontier. */
void frontier_add_command(Buffer *buffer, const char *command, int number);

/* `command` may be NULL. The caller checks the stream. */
bool frontier_write_json(FILE *stream, const Frontier *frontier, const char *command, Error *error);
bool frontier_write_csv(FILE *stream, const Frontier *frontier, const char *command, Error *error);

#endif
