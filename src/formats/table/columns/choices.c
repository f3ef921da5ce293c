#include "formats/table/columns/choices.h"

#include "formats/sheet/grid.h"
#include "formats/table/words/key.h"

#include <string.h>
#include <strings.h>

static const char ignore[] = "ignore";

/* NULL unless the choice is "NAME=HEADER". */
static const char *header_for(const char *name, const char *choice) {
    size_t length = strlen(name);
    bool is_for = strncasecmp(name, choice, length) == 0 && choice[length] == '=';
    return is_for ? choice + length + 1 : NULL;
}

static Role role_of_choice(const char *choice) {
    Role role = 0;
    while (role < ROLE_COUNT && header_for(role_name(role), choice) == NULL) {
        role++;
    }
    return role;
}

bool choices_check(const ReadOptions *options, Error *error) {
    for (size_t i = 0; i < options->column.count; i++) {
        const char *choice = options->column.items[i];
        if (role_of_choice(choice) == ROLE_COUNT && header_for(ignore, choice) == NULL) {
            error_set(error, MAXNPV_ERROR_USAGE,
                      "column must be ROLE=HEADER, not \"%.80s\"; the roles are", choice);
            for (Role role = 0; role < ROLE_COUNT; role++) {
                error_append(error, " %s,", role_name(role));
            }
            error_append(error, " %s", ignore);
            return false;
        }
    }
    return true;
}

Choices choices_of(const ReadOptions *options) {
    Choices choices = {.options = options};
    for (size_t i = 0; i < options->column.count; i++) {
        const char *choice = options->column.items[i];
        Role role = role_of_choice(choice);
        if (role < ROLE_COUNT) {
            choices.headers[role] = header_for(role_name(role), choice);
        }
    }
    return choices;
}

const char *column_title(int column, char title[COLUMN_TITLE_SIZE]) {
    char letters[COLUMN_LETTERS_SIZE];
    snprintf(title, COLUMN_TITLE_SIZE, "column %s", grid_column_letters(column, letters));
    return title;
}

Match choice_match(const char *chosen, const char *header, int column) {
    char title[COLUMN_TITLE_SIZE];
    char key[KEY_SIZE];
    char chosen_key[KEY_SIZE];
    if (chosen == NULL || chosen[0] == '\0') {
        return MATCH_NONE;
    }
    if (strcasecmp(header, chosen) == 0) {
        return MATCH_EXACT;
    }
    key_of(chosen, chosen_key);
    bool is_rough = chosen_key[0] != '\0' &&
                    (strcmp(key_of(header, key), chosen_key) == 0 ||
                     strcmp(key_of(column_title(column, title), key), chosen_key) == 0);
    return is_rough ? MATCH_ROUGH : MATCH_NONE;
}

bool choices_ignore(const Choices *choices, const char *header, int column) {
    const TextList *list = &choices->options->column;
    for (size_t i = 0; i < list->count; i++) {
        if (choice_match(header_for(ignore, list->items[i]), header, column) != MATCH_NONE) {
            return true;
        }
    }
    return false;
}
