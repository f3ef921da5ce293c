/* The headings that --help sorts the library's options under. */
#ifndef MAXNPV_CLI_SECTIONS_H
#define MAXNPV_CLI_SECTIONS_H

#include <maxnpv.h>

/* The title of section number `index`, from 0; NULL past the last. */
const char *section_title(size_t index);

/* The number of the option's section. */
size_t section_of(const maxnpv_option_info *option);

#endif
