#include "support/loaded.h"

#include "support/workbook.h"

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

static void note_warning(void *context, const char *message) {
    Loaded *loaded = context;
    const char *note = strstr(message, "read as: ");
    size_t used = strlen(loaded->warnings);
    if (note != NULL) {
        snprintf(loaded->note, sizeof loaded->note, "%s", note);
    } else {
        snprintf(loaded->warnings + used, sizeof loaded->warnings - used, "%s\n", message);
    }
}

static void put_outline(const Instance *instance, FILE *stream) {
    const char **ids = instance->points.texts;
    for (int k = 0; k < instance->activity_count; k++) {
        const Activity *activity = &instance->activities[k];
        fprintf(stream, "%s%s", k > 0 ? "; " : "", ids[activity->from]);
        if (instance->form == FORM_ARCS) {
            fprintf(stream, ">%s", ids[activity->to]);
        }
        fprintf(stream, " %d %.10g %.10g%s", activity->duration, activity->cost, activity->value,
                instance->pays[activity->to] ? " pays" : "");
        for (const Link *link = instance->links;
             link != NULL && link < instance->links + instance->link_count; link++) {
            if (link->successor == k) {
                fprintf(stream, " %s:%s%+d", ids[link->predecessor], link_type_name(link->type),
                        link->lag);
            }
        }
    }
}

static maxnpv_options *options_of_words(const char *words) {
    Error error;
    maxnpv_options *options = maxnpv_options_new();
    char *copy = strdup(words);
    char *rest = NULL;
    for (char *name = strtok_r(copy, " ", &rest); name != NULL; name = strtok_r(NULL, " ", &rest)) {
        ASSERT_DONE(maxnpv_options_set(options, name, strtok_r(NULL, " ", &rest), &error));
    }
    free(copy);
    return options;
}

Loaded load_path(const char *path, const char *options) {
    Loaded loaded = {0};
    maxnpv_options *handle = options_of_words(options);
    maxnpv_options_on_warning(handle, note_warning, &loaded);
    maxnpv_instance_load(path, handle, &loaded.instance, &loaded.error);
    maxnpv_options_free(handle);
    if (loaded.instance != NULL) {
        FILE *outline = fmemopen(loaded.outline, sizeof loaded.outline - 1, "w");
        put_outline(loaded.instance, outline);
        fclose(outline);
    }
    return loaded;
}

Loaded load_bytes(const char *name, const char *bytes, size_t size, const char *options) {
    char folder[] = P_tmpdir "/maxnpv-test-XXXXXX";
    char path[PATH_MAX];
    ck_assert_ptr_nonnull(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/%s", folder, name);
    if (strstr(name, ".xlsx") != NULL) {
        ck_assert(workbook_save(path, bytes, size));
    } else {
        FILE *file = fopen(path, "wb");
        ck_assert(file != NULL && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
    }
    Loaded loaded = load_path(path, options);
    ck_assert(unlink(path) == 0 && rmdir(folder) == 0);
    return loaded;
}

Loaded load_text(const char *name, const char *text, const char *options) {
    return load_bytes(name, text, strlen(text), options);
}

void check_read_case(const char *name, const ReadCase *read_case) {
    Loaded loaded = load_text(name, read_case->text, read_case->options);
    if (read_case->outline == NULL) {
        ck_assert_msg(loaded.instance == NULL, "read as \"%.900s\"", loaded.outline);
        ASSERT_CONTAINS(loaded.error.message, read_case->message);
        return;
    }
    ck_assert_msg(loaded.instance != NULL, "%s", loaded.error.message);
    instance_free(loaded.instance);
    ck_assert_str_eq(loaded.outline, read_case->outline);
    if (read_case->message == NULL) {
        ck_assert_str_eq(loaded.warnings, "");
    } else {
        ASSERT_CONTAINS(loaded.warnings, read_case->message);
    }
}
