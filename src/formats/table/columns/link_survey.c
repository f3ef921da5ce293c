#include "formats/table/columns/link_survey.h"

#include <ctype.h>
#include <string.h>

enum { MOST_SURVEYED = 1000 };

LinkStyle table_link_style(const Table *table, const Names *ids) {
    LinkStyle style = {ids, table->header.language, table->exact, !table->exact};
    for (int k = 0; style.has_letter_ids && k < ids->count; k++) {
        style.has_letter_ids = isalpha((unsigned char)ids->texts[k][0]) && ids->texts[k][1] == '\0';
    }
    return style;
}

bool table_begin_links(Table *table, const char *cell, const LinkStyle *style, LinkText *text,
                       Error *error) {
    table->scratch.size = 0;
    buffer_add_bytes(&table->scratch, cell, strlen(cell) + 1);
    if (table->scratch.failed) {
        return FAIL_MEMORY(error);
    }
    *text = link_text_begin(table->scratch.text, style);
    return true;
}

static bool leads_to(const Table *table, int predecessor, int successor) {
    int link = table->entries[successor].first_link;
    for (int k = 0; link != NO_LINK && k < MOST_SURVEYED; k++) {
        if (table->links[link].predecessor == predecessor) {
            return true;
        }
        link = table->links[link].next;
    }
    return false;
}

static void survey_cell(const Table *table, int entry, LinkText *text, LinkSurvey *survey) {
    TypedLink link;
    Error unused;
    bool ok = link_text_next(text, &link, &unused);
    for (; ok && link.entry >= 0; ok = link_text_next(text, &link, &unused)) {
        survey->to_self += link.entry == entry;
        survey->upward += link.entry < entry;
        survey->downward += link.entry > entry;
        survey->unknown +=
            !leads_to(table, link.entry, entry) && !leads_to(table, entry, link.entry);
        survey->is_typed |= link.type != LINK_TYPE_COUNT;
    }
    survey->cells++;
    survey->resolved += ok;
}

bool table_survey_links(Table *table, int column, const LinkStyle *style, LinkSurvey *survey,
                        Error *error) {
    const Column *own = &table->header.all[column];
    *survey = (LinkSurvey){.is_of_counts = true};
    for (int k = 0; k < own->filled_count && k < MOST_SURVEYED; k++) {
        const char *cell = table_entry_text(table, own->filled[k], column);
        LinkText text;
        if (!table_begin_links(table, cell, style, &text, error)) {
            return false;
        }
        if (!text.is_stray_zero) {
            survey->is_of_counts &= cell[strspn(cell, "0123456789")] == '\0';
            survey_cell(table, own->filled[k], &text, survey);
        }
    }
    return true;
}

Role table_link_role(const Table *table) {
    bool is_backward = !table_uses(table, ROLE_PREDECESSORS) &&
                       table_uses(table, ROLE_SUCCESSORS) &&
                       (table->header.meanings[ROLE_SUCCESSORS].fit > FIT_FAINT ||
                        !table_has(table, ROLE_PREDECESSORS));
    return is_backward ? ROLE_SUCCESSORS : ROLE_PREDECESSORS;
}
