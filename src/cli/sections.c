#include "sections.h"

#include <stdio.h>
#include <string.h>

/* An option goes where it is named, between spaces, and otherwise with its group. */
typedef struct {
    const char *title;
    const char *group;
    const char *names;
} Section;

static const Section sections[] = {
    [OWN_SECTION] = {"Options", "command", ""},
    {"Networks", "generate", ""},
    {"Sweeps", "sweep", ""},
    {"Frontiers", "frontier", ""},
    {"Batches", "batch", ""},
    {"Merging", "merge", ""},
    {"Comparing", "compare", ""},
    {"Contract: price and time", "terms", " terms "},
    {"Contract: payments", NULL,
     " advance progress retention retention_period payment_events payment_count payment_interval "
     "payment_day payment_dates payment_delay unpaid_work "},
    {"Interest and credit", NULL,
     " discount_rate discount_rate_per_year periods_per_year financing financing_rate "
     "financing_rate_per_year own_capital opening_debt credit_limit client_discount_rate "
     "client_discount_rate_per_year "},
    {"Calendars and resources", NULL,
     " start_date calendar weekdays holidays workdays capacity total resources "},
    {"Uncertain durations", NULL, " spread confidence samples "},
    {"Search", "search", ""},
    {"The published annealer", NULL, " start_temperature end_temperature cooling steps start "},
    {"Reading files", "input", ""},
    {"Workers", "pool", ""},
};

enum { SECTION_COUNT = sizeof sections / sizeof *sections };

const char *section_title(size_t index) {
    return index < SECTION_COUNT ? sections[index].title : NULL;
}

static size_t section_of(const maxnpv_option_info *option) {
    char spaced[64];
    size_t by_group = 0;
    snprintf(spaced, sizeof spaced, " %s ", option->name);
    for (size_t i = 0; i < SECTION_COUNT; i++) {
        if (strstr(sections[i].names, spaced) != NULL) {
            return i;
        }
        if (sections[i].group != NULL && strcmp(sections[i].group, option->group) == 0) {
            by_group = i;
        }
    }
    return by_group;
}

bool section_next(size_t section, OptionCursor *option) {
    while (option_next(option)) {
        if (section_of(&option->info) == section) {
            return true;
        }
    }
    return false;
}
