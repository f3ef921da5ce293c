/* Results of arithmetic on decimal numbers, as the decimal numbers that they stand for. */
#ifndef MAXNPV_BASE_ROUNDING_H
#define MAXNPV_BASE_ROUNDING_H

#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>

/* Drops the last few bits of error, so that 0.1 + 0.2 becomes the number that "0.3" reads as. */
static inline double number_tidied(double number) {
    char text[NUMBER_TEXT_SIZE];
    snprintf(text, sizeof text, "%.13g", number);
    return strtod(text, NULL);
}

#endif
