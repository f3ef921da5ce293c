/* Jansson would write 0.1 as 0.10000000000000001, and build a tree only to print it. */
#include "formats/json/instance_writer.h"

#include "base/text.h"
#include "model/link_order.h"

#include <string.h>

static void put_string(const char *text, FILE *stream) {
    putc('"', stream);
    for (const unsigned char *at = (const unsigned char *)text; *at != '\0'; at++) {
        bool upper_control = at[0] == 0xC2 && at[1] >= 0x80 && at[1] < 0xA0;
        at += upper_control;
        if (upper_control || *at < 0x20 || *at == 0x7F) {
            fprintf(stream, "\\u%04x", *at);
        } else if (*at == '"' || *at == '\\') {
            fprintf(stream, "\\%c", *at);
        } else {
            putc(*at, stream);
        }
    }
    putc('"', stream);
}

/* As a number where that reads back as the same id. */
static void put_id(const char *before, const char *id, FILE *stream) {
    size_t digits = strspn(id, "0123456789");
    fputs(before, stream);
    if (id[digits] == '\0' && digits > 0 && digits <= 15 && (id[0] != '0' || digits == 1)) {
        fputs(id, stream);
    } else {
        put_string(id, stream);
    }
}

static void put_number(const char *before, double number, FILE *stream) {
    char text[NUMBER_TEXT_SIZE];
    fputs(before, stream);
    fputs(number_to_text(number, text), stream);
}

static void put_terms(const Terms *terms, FILE *stream) {
    for (TermId term = 0; term < TERM_COUNT; term++) {
        const Param *row = &term_table.rows[term];
        const char *quote = row->kind == PARAM_CHOICE ? "\"" : "";
        char text[PARAM_TEXT_SIZE];
        if (terms_has(terms, term)) {
            fprintf(stream, ",\"%s\":%s%s%s", row->name, quote, param_format(row, terms, text),
                    quote);
        }
    }
}

static void put_payments(const Instance *instance, FILE *stream) {
    bool any = false;
    for (int point = 0; point < instance->points.count; point++) {
        if (instance->pays[point]) {
            put_id(any ? "," : ",\"payment_events\":[", instance->points.texts[point], stream);
            any = true;
        }
    }
    fputs(any ? "]" : "", stream);
}

static void put_factors(const Instance *instance, FILE *stream) {
    for (int k = 0; k < instance->factor_count; k++) {
        const Factor *factor = &instance->factors[k];
        char text[NUMBER_TEXT_SIZE];
        double number = 0;
        fputs(k == 0 ? ",\"factors\":{" : ",", stream);
        put_string(factor->name, stream);
        putc(':', stream);
        if (text_to_number(factor->level, &number) &&
            strcmp(number_to_text(number, text), factor->level) == 0) {
            fputs(text, stream);
        } else {
            put_string(factor->level, stream);
        }
    }
    fputs(instance->factor_count > 0 ? "}" : "", stream);
}

static void put_links(const Instance *instance, const LinkOrder *order, int task, FILE *stream) {
    fputs(",\"predecessors\":[", stream);
    for (int k = order->first[task]; k >= 0; k = order->next[k]) {
        const Link *link = &instance->links[k];
        bool plain = link->type == LINK_FS && link->lag == 0;
        put_id(plain ? "" : "{\"id\":", instance->points.texts[link->predecessor], stream);
        if (!plain) {
            fprintf(stream, ",\"type\":\"%s\",\"lag\":%d}", link_type_name(link->type), link->lag);
        }
        fputs(order->next[k] >= 0 ? "," : "", stream);
    }
    putc(']', stream);
}

static void put_activity(const Instance *instance, const Activity *activity, FILE *stream) {
    if (activity->id != NULL) {
        put_id("\"id\":", activity->id, stream);
        putc(',', stream);
    }
    if (activity->name != NULL) {
        fputs("\"name\":", stream);
        put_string(activity->name, stream);
        putc(',', stream);
    }
    if (instance->form == FORM_ARCS) {
        put_id("\"from\":", instance->points.texts[activity->from], stream);
        put_id(",\"to\":", instance->points.texts[activity->to], stream);
        putc(',', stream);
    }
    fprintf(stream, "\"duration\":%d", activity->duration);
    put_number(",\"cost\":", activity->cost, stream);
    put_number(",\"value\":", activity->value, stream);
}

bool json_write(const Instance *instance, FILE *stream, Error *error) {
    Arena scratch = {0};
    LinkOrder order;
    if (!link_order_build(&order, instance, &scratch, error)) {
        arena_release(&scratch);
        return false;
    }
    fputs("{\"name\":", stream);
    put_string(instance->name, stream);
    put_factors(instance, stream);
    put_terms(&instance->given, stream);
    put_payments(instance, stream);
    fputs(instance->form == FORM_ARCS ? ",\"activities\":[" : ",\"tasks\":[", stream);
    for (int k = 0; k < instance->activity_count; k++) {
        fputs(k == 0 ? "{" : ",{", stream);
        put_activity(instance, &instance->activities[k], stream);
        if (instance->form == FORM_TASKS) {
            put_links(instance, &order, k, stream);
        }
        putc('}', stream);
    }
    fputs("]}\n", stream);
    arena_release(&scratch);
    return true;
}
