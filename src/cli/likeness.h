/* Finds what a mistyped word was meant to be. */
#ifndef MAXNPV_CLI_LIKENESS_H
#define MAXNPV_CLI_LIKENESS_H

/* The share of pairs of neighbouring letters that two words have in common, from 0 to 1. Unlike
 * an edit distance, it also ranks `--discount` close to `--discount-rate`. */
double likeness(const char *typed, const char *known);

#define LIKELY_MISTYPED 0.4

#endif
