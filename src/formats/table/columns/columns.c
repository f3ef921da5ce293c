#include "formats/table/columns/columns.h"

#include <strings.h>

enum { MOST_LISTED = 24 };

const char *header_title(const Header *header, Role role) {
    return header_has(header, role) ? header->all[header->columns[role]].title : "";
}

Fit header_fit(const Header *header, int column, Role role) {
    const Column *own = &header->all[column];
    if ((own->chosen & roles_of(role)) != 0) {
        return FIT_CHOSEN;
    }
    bool is_taken = own->is_dismissed || roles_are_exclusive(own->chosen);
    return is_taken || own->meaning.role != role || header->is_settled[role] ? FIT_NONE
                                                                             : own->meaning.fit;
}

static void give_role(Header *header, Role role, int column, Fit fit) {
    header->columns[role] = column;
    header->meanings[role] = header->all[column].meaning;
    header->meanings[role].role = role;
    header->meanings[role].fit = fit;
    header->contested[role] = false;
}

static void assign_role(Header *header, Role role) {
    header->columns[role] = NO_COLUMN;
    header->meanings[role] = (Meaning){0};
    header->contested[role] = false;
    for (int column = 0; column < header->width; column++) {
        Fit fit = header_fit(header, column, role);
        if (fit > header->meanings[role].fit) {
            give_role(header, role, column, fit);
        } else if (fit != FIT_NONE && fit == header->meanings[role].fit) {
            header->contested[role] = true;
        }
    }
}

void header_assign(Header *header) {
    static const Role telling[] = {ROLE_DURATION, ROLE_PREDECESSORS, ROLE_NAME, ROLE_COST};
    for (Role role = 0; role < ROLE_COUNT; role++) {
        assign_role(header, role);
    }
    header->language = ENGLISH;
    for (size_t k = 0; header->language == ENGLISH && k < COUNT_OF(telling); k++) {
        header->language = header->meanings[telling[k]].language;
    }
}

void header_adopt(Header *header, Role role, int column) {
    give_role(header, role, column, FIT_FAINT);
}

bool header_reads(const Header *header, int column) {
    bool reads = header->all[column].is_reserved || header->all[column].further_role != ROLE_COUNT;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        reads |= header->columns[role] == column;
    }
    return reads;
}

bool header_passes_over(const Header *header, int column) {
    const Column *own = &header->all[column];
    bool is_settled = own->meaning.role != ROLE_COUNT && header->is_settled[own->meaning.role];
    return own->filled_count > 0 && !own->is_dismissed && !is_settled &&
           !header_reads(header, column);
}

int header_find_hint(const Header *header, Hint hint) {
    for (int column = 0; column < header->width; column++) {
        if (header->all[column].meaning.hint == hint && header_passes_over(header, column)) {
            return column;
        }
    }
    return NO_COLUMN;
}

void header_list_columns(const Header *header, Error *error) {
    int listed = 0;
    error_append(error, "; the columns are");
    for (int column = 0; column < header->width && listed <= MOST_LISTED; column++) {
        if (header->all[column].has_header && listed++ < MOST_LISTED) {
            error_append(error, "%s \"%.40s\"", listed > 1 ? "," : "", header->all[column].title);
        }
    }
    error_append(error, "%s", listed > MOST_LISTED ? ", ..." : "");
}

static void refuse_rivals(const Header *header, Role role, Error *error) {
    const char *previous = NULL;
    char example[COLUMN_TITLE_SIZE] = "HEADER";
    (void)FAIL_AT(error, header_place(header), "several columns could be the %s:", role_name(role));
    for (int column = 0, listed = 0; column < header->width && listed < MOST_LISTED; column++) {
        const char *title = header->all[column].title;
        if (header_fit(header, column, role) != header->meanings[role].fit) {
            continue;
        }
        error_append(error, "%s \"%.40s\"", listed++ > 0 ? "," : "", title);
        if (previous != NULL && strcasecmp(previous, title) == 0) {
            column_title(column, example);
        }
        previous = title;
    }
    error_append(error, "; choose one with --column '%s=%s'", role_name(role), example);
    if (role == ROLE_COST || role == ROLE_VALUE) {
        error_append(error, ", and if they are parts of it, add a column of their sum");
    }
}

bool header_refuse(const Header *header, Role role, Error *error) {
    if (header->contested[role]) {
        refuse_rivals(header, role, error);
        return false;
    }
    (void)FAIL_AT(error, header_place(header), "no %s column was found", role_name(role));
    header_list_columns(header, error);
    error_append(error, ". Choose one with --column '%s=HEADER'", role_name(role));
    return false;
}
