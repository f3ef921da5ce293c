#include "repetition.h"

#include <stdlib.h>
#include <string.h>

static void put_word(const char *word, FILE *stream) {
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789%+,-./:=@_";
    if (word[0] != '\0' && word[strspn(word, plain)] == '\0') {
        fputs(word, stream);
        return;
    }
    fputc('\'', stream);
    for (; *word != '\0'; word++) {
        if (*word == '\'') {
            fputs("'\\'", stream);
        }
        fputc(*word, stream);
    }
    fputc('\'', stream);
}

char *repetition_of(const Command *command, const Invocation *invocation) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (stream == NULL) {
        return NULL;
    }
    fprintf(stream, "maxnpv %s", command->name);
    for (size_t i = 0; i < invocation->input_count; i++) {
        const char *input = invocation->inputs[i];
        fputs(input[0] == '-' && input[1] != '\0' ? " ./" : " ", stream);
        put_word(input, stream);
    }
    for (size_t i = 0; i < invocation->setting_count; i++) {
        fputc(' ', stream);
        put_word(invocation->settings[i], stream);
    }
    bool is_whole = !ferror(stream);
    if (fclose(stream) != 0 || !is_whole) {
        free(text);
        return NULL;
    }
    return text;
}
