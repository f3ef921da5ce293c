#include "arguments.h"

#include "console.h"
#include "failure.h"
#include "option_cursor.h"

#include <stdlib.h>
#include <string.h>

bool arguments_is_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

/* False where none of the command's options is near. */
static bool suggest_flag(const Command *command, const char *typed, char flag[FLAG_SIZE]) {
    const char *nearest = maxnpv_suggest(typed, &(const char *){"help"}, 1);
    for (OptionCursor option = {.command = command}; option_next(&option);) {
        const char *rivals[] = {nearest != NULL ? nearest : option.info.name, option.info.name};
        nearest = maxnpv_suggest(typed, rivals, 2);
    }
    if (nearest != NULL) {
        option_spell(nearest, strlen(nearest), flag);
    }
    return nearest != NULL;
}

static maxnpv_code refuse_unknown(const Command *command, const char *word, const char *flag,
                                  maxnpv_error *error) {
    for (const Command *const *other = commands; *other != NULL; other++) {
        OptionCursor option = {.command = *other};
        if (word[1] == '-' && option_seek(&option, flag)) {
            return fail(error, MAXNPV_ERROR_USAGE, "--%s is an option of %s, not of %s", flag,
                        (*other)->name, command->name);
        }
    }
    int length = (int)strcspn(word, "=");
    char nearest[FLAG_SIZE];
    if (!suggest_flag(command, flag, nearest)) {
        return fail(error, MAXNPV_ERROR_USAGE, "unknown option %.*s", length, word);
    }
    return fail(error, MAXNPV_ERROR_USAGE, "unknown option %.*s; did you mean --%s?", length, word,
                nearest);
}

static bool is_among(const char *value, const char *choices) {
    while (*choices != '\0') {
        size_t length = strcspn(choices, "|");
        if (length == strlen(value) && strncmp(choices, value, length) == 0) {
            return true;
        }
        choices += length + (choices[length] == '|');
    }
    return false;
}

static void note_horizon(Invocation *invocation, const char *name) {
    if (strcmp(name, "slack") == 0 || strcmp(name, "deadline") == 0) {
        invocation->has_both_horizons |=
            invocation->horizon != NULL && strcmp(invocation->horizon, name) != 0;
        invocation->horizon = name;
    }
}

static maxnpv_code set_option(const OptionCursor *option, const char *value, Invocation *invocation,
                              maxnpv_error *error) {
    if (option->own == OWN_COUNT) {
        note_horizon(invocation, option->info.name);
        return maxnpv_options_set(invocation->options, option->info.name, value, error);
    }
    const char *choices = option->info.argument == NULL ? "true|false" : option->info.argument;
    if (value[0] == '\0' || (strchr(choices, '|') != NULL && !is_among(value, choices))) {
        return fail(error, MAXNPV_ERROR_USAGE, "--%s must be %s, not \"%.80s\"", option->flag,
                    choices, value);
    }
    invocation->own[option->own] = value;
    return MAXNPV_OK;
}

static void keep_setting(const OptionCursor *option, const char *word, Invocation *invocation) {
    if (option->own == OWN_COUNT) {
        invocation->settings[invocation->setting_count++] = word;
    }
}

/* Takes the option at `*position`, and leaves that at the last word used. */
static maxnpv_code take_option(const Command *command, char ***position, Invocation *invocation,
                               maxnpv_error *error) {
    const char *word = **position;
    bool is_long = word[1] == '-';
    const char *name = word + (is_long ? 2 : 1);
    const char *equals = strchr(name, '=');
    char flag[FLAG_SIZE];
    option_spell(name, strcspn(name, "="), flag);

    OptionCursor option = {.command = command};
    if (!is_long || !option_seek(&option, flag)) {
        return refuse_unknown(command, word, flag, error);
    }
    keep_setting(&option, word, invocation);
    if (equals != NULL || option.info.argument == NULL) {
        return set_option(&option, equals != NULL ? equals + 1 : "true", invocation, error);
    }
    const char *value = (*position)[1];
    if (value == NULL || strncmp(value, "--", 2) == 0) {
        return fail(error, MAXNPV_ERROR_USAGE, "--%s needs a value: %s", flag,
                    option.info.argument);
    }
    ++*position;
    keep_setting(&option, value, invocation);
    return set_option(&option, value, invocation, error);
}

static maxnpv_code check_inputs(const Command *command, const Invocation *invocation,
                                maxnpv_error *error) {
    size_t count = invocation->input_count;
    if (command->operand == NULL && count > 0) {
        return fail(error, MAXNPV_ERROR_USAGE, "%s takes only options, not \"%.200s\"",
                    command->name, invocation->inputs[0]);
    }
    if (command->operand != NULL && count == 0) {
        return fail(error, MAXNPV_ERROR_USAGE, "missing %s: maxnpv %s %s", command->operand,
                    command->name, command->synopsis);
    }
    if (!command->many_operands && count > 1) {
        return fail(error, MAXNPV_ERROR_USAGE, "%s takes one %s; \"%.200s\" is a second",
                    command->name, command->operand, invocation->inputs[1]);
    }
    return MAXNPV_OK;
}

static maxnpv_code complete_own(const Command *command, Invocation *invocation,
                                maxnpv_error *error) {
    OptionCursor option = {.command = command};
    while (option_next(&option) && option.own != OWN_COUNT) {
        if (invocation->own[option.own] != NULL) {
            continue;
        }
        if (command->own[option.own].required) {
            return fail(error, MAXNPV_ERROR_USAGE, "%s needs --%s %s", command->name, option.flag,
                        option.info.argument);
        }
        invocation->own[option.own] = option.info.fallback;
    }
    return MAXNPV_OK;
}

maxnpv_code arguments_parse(const Command *command, char **words, Invocation *invocation,
                            maxnpv_error *error) {
    *invocation = (Invocation){.own[OWN_QUIET] = "false"};
    size_t count = 0;
    for (bool options_ended = false; words[count] != NULL; count++) {
        options_ended = options_ended || strcmp(words[count], "--") == 0;
        if (!options_ended && arguments_is_help(words[count])) {
            invocation->wants_help = true;
            return MAXNPV_OK;
        }
    }
    invocation->inputs = calloc(count + 1, sizeof *invocation->inputs);
    invocation->settings = calloc(count + 1, sizeof *invocation->settings);
    invocation->options = maxnpv_options_new();
    if (invocation->inputs == NULL || invocation->settings == NULL || invocation->options == NULL) {
        return fail(error, MAXNPV_ERROR_MEMORY, "out of memory");
    }
    for (bool options_ended = false; *words != NULL; words++) {
        if (options_ended || (*words)[0] != '-' || (*words)[1] == '\0') {
            invocation->inputs[invocation->input_count++] = *words;
        } else if (strcmp(*words, "--") == 0) {
            options_ended = true;
        } else if (take_option(command, &words, invocation, error) != MAXNPV_OK) {
            return error->code;
        }
    }
    maxnpv_code code = check_inputs(command, invocation, error);
    return code == MAXNPV_OK ? complete_own(command, invocation, error) : code;
}

void arguments_warn(const Invocation *invocation) {
    if (invocation->has_both_horizons) {
        console_warn("--slack and --deadline are both given, but each replaces the other; only the "
                     "last, --%s, counts",
                     invocation->horizon);
    }
}

void arguments_release(Invocation *invocation) {
    free(invocation->inputs);
    free(invocation->settings);
    maxnpv_options_free(invocation->options);
}
