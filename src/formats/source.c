#include "formats/source.h"

#include "base/hash.h"
#include "base/text.h"
#include "formats/benchmark/drawn_money.h"
#include "formats/contract.h"
#include "formats/file_list.h"
#include "formats/foreign.h"
#include "formats/input/encoding.h"
#include "formats/json/split.h"
#include "formats/rate_doubts.h"
#include "formats/source_item.h"
#include "formats/table/header.h"
#include "model/capacity.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct Source {
    ReadRequest request;
    Notes notes;
    Contract contract;
    FileList files;
    size_t files_opened;
    const char *path; /* of the file that is open, or NULL */
    Input input;
    Format format;
    JsonSplit split;
    bool gave_item; /* of this file */
};

static bool check_encoding(const char *encoding, Error *error) {
    iconv_t converter = NULL;
    if (encoding != NULL && !encoding_open(encoding, &converter, error)) {
        return false;
    }
    if (converter != NULL) {
        iconv_close(converter);
    }
    return true;
}

Source *source_open(const char *const *inputs, size_t count, const ReadRequest *request,
                    Error *error) {
    Source *source = malloc(sizeof *source);
    if (source == NULL) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *source = (Source){
        .request = *request,
        .notes = {request->callbacks, PTHREAD_MUTEX_INITIALIZER, 0},
    };
    const ReadOptions *options = request->options;
    locale_t locale = c_locale_enter();
    bool ok =
        check_encoding(options->encoding, error) && header_check_options(options, error) &&
        contract_load(&source->contract, options, request->overrides, request->callbacks, error);
    c_locale_leave(locale);
    for (size_t i = 0; ok && i < count; i++) {
        ok = file_list_add(&source->files, inputs[i], options->terms, request->callbacks, error);
    }
    if (!ok) {
        source_close(source);
        return NULL;
    }
    return source;
}

void source_close(Source *source) {
    if (source == NULL) {
        return;
    }
    input_close(&source->input);
    file_list_release(&source->files);
    contract_release(&source->contract);
    pthread_mutex_destroy(&source->notes.lock);
    free(source);
}

bool source_is_repeatable(const Source *source) {
    const char *terms = source->request.options->terms;
    return !source->files.has_pipe && (terms == NULL || !file_is_pipe(terms));
}

uint64_t source_context_hash(const Source *source) {
    const char *terms = source->contract.file.source.text;
    return terms == NULL ? 0 : hash_text(0, terms);
}

/* Tells JSON, which is streamed, workbooks and planners' files from the rest, whatever the file is
 * called. */
static bool detect_format(Source *source, Error *error) {
    enum { TELLING_BYTES = 32 };
    Input *input = &source->input;
    size_t blank = strspn(input->text, " \t\r\n");
    while (blank + TELLING_BYTES > input->size && !input->ended && input->text[blank] != '{') {
        if (!input_fill(input, error)) {
            return false;
        }
        blank += strspn(input->text + blank, " \t\r\n");
    }
    Format named = format_of_path(source->path);
    bool unnamed = named == FORMAT_UNKNOWN || named == FORMAT_TEXT;
    char first = input->text[blank];
    Format planners = format_of_planners_text(input->text + blank);
    source->split = (JsonSplit){.named_lines = named == FORMAT_JSON_LINES};
    if (input->zipped) {
        source->format = FORMAT_WORKBOOK;
    } else if (named == FORMAT_JSON_LINES || first == '{' || (unnamed && first == '[')) {
        source->format = FORMAT_JSON;
    } else if (planners != FORMAT_UNKNOWN) {
        source->format = planners;
    } else {
        bool is_misnamed = named == FORMAT_WORKBOOK || named == FORMAT_XER ||
                           (named == FORMAT_MSPDI && first != '<');
        source->format = unnamed || is_misnamed ? FORMAT_TEXT : named;
    }
    if (blank == input->size) {
        input_consume(input, blank);
    }
    return foreign_check(input->text, input->size, (Place){input->name, 0}, error);
}

static bool open_next_file(Source *source, Error *error) {
    source->path = source->files.paths[source->files_opened++];
    source->gave_item = false;
    return input_open(&source->input, source->path, source->request.options->encoding,
                      source->request.callbacks, error) &&
           detect_format(source, error);
}

static void close_file(Source *source) {
    input_close(&source->input);
    source->path = NULL;
}

/* Leaves `*item` NULL at the end of the file. */
static bool take_item(Source *source, SourceItem **item, Error *error) {
    Input *input = &source->input;
    SourceItem head = {.format = source->format,
                       .encoding = input->encoding,
                       .marked = input->marked,
                       .path = source->path};
    if (source->format == FORMAT_JSON) {
        if (!json_split_next(&source->split, input, &head.size, error)) {
            return false;
        }
        bool whole_file = !source->split.by_line && source->split.lines_before == 0;
        head.line = whole_file ? 0 : source->split.lines_before + 1;
    } else if (input_fill_all(input, error)) {
        head.size = input->size;
    } else {
        return false;
    }
    if (head.size == 0) {
        return source->gave_item || FAIL_AT(error, ((Place){input->name, 0}), "the file is empty");
    }
    *item = source_item_new(&head, input->text, error);
    input_consume(input, head.size);
    source->gave_item = true;
    return *item != NULL;
}

/* Turns the fault of one file into an item, so that the other files are still read. */
static bool take_failure(Source *source, SourceItem **item, Error *error) {
    if (error_is_transient(error)) {
        return false;
    }
    SourceItem head = {
        .failure = error->code, .path = source->path, .size = strlen(error->message)};
    *item = source_item_new(&head, error->message, error);
    close_file(source);
    return *item != NULL;
}

bool source_next(Source *source, SourceItem **item, Error *error) {
    *item = NULL;
    while (*item == NULL && (source->path != NULL || source->files_opened < source->files.count)) {
        if ((source->path == NULL && !open_next_file(source, error)) ||
            !take_item(source, item, error)) {
            return take_failure(source, item, error);
        }
        if (*item == NULL) {
            close_file(source);
        }
    }
    return true;
}

static bool stand_in(Instance *instance, const Reading *reading, Lacks *lacks, Error *error) {
    Terms *terms = &instance->given;
    *lacks = (Lacks){
        .costs = reading->lacks_costs,
        .values = reading->lacks_values,
        .deadline = !terms_has(terms, TERM_DEADLINE) && !terms_has(terms, TERM_SLACK) &&
                    !instance_has_resources(instance),
        .discount_rate = !terms_has(terms, TERM_DISCOUNT_RATE),
    };
    return (!lacks->deadline || terms_set(terms, TERM_SLACK, 0, error)) &&
           (!lacks->discount_rate || terms_set(terms, TERM_DISCOUNT_RATE, 0, error));
}

static bool complete(Source *source, Instance *instance, const Reading *reading, Lacks *lacks,
                     Error *error) {
    bool lacks_money = reading->lacks_money;
    return (!lacks_money ||
            drawn_money_fill(instance, source->request.seed, &source->notes, error)) &&
           contract_apply(&source->contract, instance, &source->notes, error) &&
           contract_check_site(&source->contract, instance, &reading->term_lines, error) &&
           (lacks == NULL || stand_in(instance, reading, lacks, error)) &&
           instance_prepare(instance, error) &&
           (!lacks_money || drawn_money_complete(instance, error));
}

/* Without `lacks`, whatever is missing is an error. */
Instance *source_inspect(Source *source, const SourceItem *item, Lacks *lacks, Error *error) {
    Reading reading = {
        .options = source->request.options,
        .overrides = &source->contract.terms,
        .unpaid_work = source->contract.unpaid_work,
        .markup = source->contract.markup,
        .has_yearly_discount = !isnan(source->contract.yearly[YEARLY_DISCOUNT]),
        .notes = &source->notes,
        .is_inspected = lacks != NULL,
    };
    locale_t locale = c_locale_enter();
    Instance *instance = source_item_read(item, &reading, error);
    if (instance != NULL && !complete(source, instance, &reading, lacks, error)) {
        instance_free(instance);
        instance = NULL;
    }
    if (instance != NULL) {
        rate_doubts_warn(instance, &source->contract, &reading);
    }
    c_locale_leave(locale);
    return instance;
}

Instance *source_parse(Source *source, const SourceItem *item, Error *error) {
    return source_inspect(source, item, NULL, error);
}
