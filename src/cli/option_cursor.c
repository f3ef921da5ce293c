#include "option_cursor.h"

#include <string.h>

static const char *const own_names[OWN_COUNT] = {
    [OWN_FORMAT] = "format", [OWN_REPORT] = "report",     [OWN_CHARTS] = "charts",
    [OWN_WRITE] = "write",   [OWN_SCHEDULE] = "schedule", [OWN_OUT] = "out",
    [OWN_TO] = "to",         [OWN_POINT] = "point",       [OWN_QUIET] = "quiet",
};

static bool load_own(OptionCursor *option, OwnId id) {
    static const OwnOption quiet = {.help = "print no progress, notes or warnings"};
    if (option->command == NULL) {
        return false;
    }
    const OwnOption *own = id == OWN_QUIET ? &quiet : &option->command->own[id];
    option->info =
        (maxnpv_option_info){own_names[id], "command", own->argument, own->fallback, own->help};
    return own->help != NULL;
}

static bool command_takes(const Command *command, const maxnpv_option_info *info) {
    for (const char *const *listed = command->groups; *listed != NULL; listed++) {
        if (strcmp(*listed, info->group) == 0 || strcmp(*listed, info->name) == 0) {
            return true;
        }
    }
    return false;
}

bool option_next(OptionCursor *option) {
    for (bool applies = false; !applies; option->next++) {
        option->own = option->next < OWN_COUNT ? (OwnId)option->next : OWN_COUNT;
        if (option->own != OWN_COUNT) {
            applies = load_own(option, option->own);
        } else if (maxnpv_option_describe(option->next - OWN_COUNT, &option->info)) {
            applies = option->command == NULL || command_takes(option->command, &option->info);
        } else {
            return false;
        }
    }
    option_spell(option->info.name, strlen(option->info.name), option->flag);
    return true;
}

bool option_seek(OptionCursor *option, const char *flag) {
    option->next = 0;
    while (option_next(option)) {
        if (strcmp(option->flag, flag) == 0) {
            return true;
        }
    }
    return false;
}

void option_spell(const char *name, size_t length, char flag[FLAG_SIZE]) {
    snprintf(flag, FLAG_SIZE, "%.*s", (int)length, name);
    for (char *mark = strchr(flag, '_'); mark != NULL; mark = strchr(mark, '_')) {
        *mark = '-';
    }
}

bool option_has_choices(const OptionCursor *option) {
    return option->info.argument != NULL && strchr(option->info.argument, '|') != NULL;
}
