/* The modes in a schedule that a user gives. Users number them from 1. */
#ifndef MAXNPV_FORMATS_SCHEDULE_MODES_H
#define MAXNPV_FORMATS_SCHEDULE_MODES_H

#include "model/instance.h"

/* A task that has only one mode gets that, and the others none. */
void schedule_clear_modes(int *schedule, const Instance *instance);
/* Refuses a mode that the task does not have. The error has no place. */
bool schedule_set_mode(int *schedule, const Instance *instance, int task, int number, Error *error);
/* Refuses a task that has no mode yet. The error has no place. */
bool schedule_check_mode(const int *schedule, const Instance *instance, int task, Error *error);

#endif
