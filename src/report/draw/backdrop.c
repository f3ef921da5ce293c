#include "report/draw/backdrop.h"

#include "base/hash.h"

/* Named by what it shows, so those of the articles of one page cannot be mixed up. */
static uint64_t name_of(const Axis *axis, const Upright *uprights, size_t count) {
    uint64_t name = hash_number(hash_number(axis->scale, axis->low), axis->high);
    name = hash_number(name, axis->origin);
    for (size_t k = 0; k < count; k++) {
        name = hash_word(hash_number(name, uprights[k].x), uprights[k].pen.ink);
    }
    return name;
}

static void write_ticks(FILE *stream, const Axis *axis) {
    for (int k = 0; k < axis_tick_count(axis); k++) {
        char label[FIGURE_SIZE];
        double tick = axis_tick(axis, k);
        double left = axis_percent(axis, tick);
        fprintf(stream, "<line class=\"rule\" x1=\"%.2f%%\" x2=\"%.2f%%\" y1=\"-3\" y2=\"100%%\"/>",
                left, left);
        fprintf(stream, "<text%s x=\"%.2f%%\" y=\"-6\">%s</text>\n",
                axis_tick_is_minor(axis, k) ? " class=\"minor\"" : "", left,
                axis_label(axis, tick, label));
    }
    fputs("<line class=\"axis\" x2=\"100%\"/>\n", stream);
}

/* A browser copies each element into each chart, so neighbours with one pen are one path. */
static void write_uprights(FILE *stream, const Axis *axis, const Upright *uprights, size_t count) {
    fputs("<svg viewBox=\"0 0 100 1\" preserveAspectRatio=\"none\">", stream);
    for (size_t k = 0; k < count;) {
        Pen pen = uprights[k].pen;
        fputs("<path", stream);
        chart_write_pen(stream, pen);
        fputs(" d=\"", stream);
        for (; k < count && uprights[k].pen.mark == pen.mark && uprights[k].pen.ink == pen.ink;
             k++) {
            fprintf(stream, "M%.2f 0v1", axis_percent(axis, uprights[k].x));
        }
        fputs("\"/>", stream);
    }
    fputs("</svg>", stream);
}

uint64_t backdrop_define(FILE *stream, const Axis *axis, const Upright *uprights, size_t count) {
    char text[HASH_TEXT_SIZE];
    uint64_t name = name_of(axis, uprights, count);
    fprintf(stream,
            "<svg height=\"0\" aria-hidden=\"true\"><defs><svg id=\"b%s\" class=\"backdrop\">\n",
            hash_to_text(name, text));
    write_ticks(stream, axis);
    write_uprights(stream, axis, uprights, count);
    fputs("</svg></defs></svg>\n", stream);
    return name;
}

void backdrop_draw(const Chart *chart, uint64_t backdrop) {
    char text[HASH_TEXT_SIZE];
    chart_begin_drawing(chart);
    fprintf(chart->stream, "<use href=\"#b%s\"/>\n", hash_to_text(backdrop, text));
}
