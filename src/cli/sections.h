/* The headings that --help and the manual sort the options under. */
#ifndef MAXNPV_CLI_SECTIONS_H
#define MAXNPV_CLI_SECTIONS_H

#include "option_cursor.h"

/* The section of a command's own options. Those of the library follow. */
enum { OWN_SECTION };

/* The title of section number `index`, from 0; NULL past the last. */
const char *section_title(size_t index);

/* Moves to the next option of a section. False past the last. */
bool section_next(size_t section, OptionCursor *option);

#endif
