#include "report/plan/folded.h"

#include "record/plan/sections.h"
#include "report/draw/fold.h"
#include "report/draw/html.h"
#include "report/plan/gantt.h"
#include "report/plan/tables.h"

enum { PHRASE_SIZE = 3 * FIGURE_SIZE };

typedef struct {
    FILE *stream;
    const Plan *plan;
    const TimeFrame *frame;
    uint64_t backdrop;
} Page;

static const char *title_of(const Plan *plan, const Section *section, char text[PHRASE_SIZE]) {
    if (section->kind == SECTION_HEADING) {
        return outline_at(&plan->result->instance->outline, section->heading)->name;
    }
    if (section->kind == SECTION_OTHER_TASKS) {
        return "Other tasks";
    }
    snprintf(text, PHRASE_SIZE, "%s %d to %d",
             section->kind == SECTION_SOME_TASKS ? activities_title(plan) : "Headings",
             section->first_rank, section->last_rank);
    return text;
}

static void write_span(const Page *page, const Subtotal *total) {
    const Plan *plan = page->plan;
    char first[FIGURE_SIZE];
    char last[FIGURE_SIZE];
    char text[PHRASE_SIZE];
    snprintf(text, sizeof text, "%s%s to %s", plan_is_dated(plan) ? "" : "periods ",
             row_time(plan, total->first, total->first->start, DAY_BEGIN, first),
             row_time(plan, total->last, total->last->finish, DAY_END, last));
    fold_figure(page->stream, text);
}

static void write_count(const Page *page, int count, const char *what) {
    char text[PHRASE_SIZE] = "";
    if (count > 0) {
        snprintf(text, sizeof text, "%d %s", count, what);
    }
    fold_figure(page->stream, text);
}

static void write_money(const Page *page, const char *what, double amount) {
    char figure[FIGURE_SIZE];
    char grouped[FIGURE_SIZE];
    char text[PHRASE_SIZE] = "";
    if (amount != 0) {
        figure_fixed(amount, plan_decimals(page->plan), figure);
        snprintf(text, sizeof text, "%s %s", what, figure_grouped(figure, grouped));
    }
    fold_figure(page->stream, text);
}

static void begin_section(const Page *page, const Section *section) {
    const Subtotal *total = &section->subtotal;
    char title[PHRASE_SIZE];
    fold_begin(page->stream, title_of(page->plan, section, title), section->depth - 1,
               section->is_open);
    write_span(page, total);
    write_count(page, total->count, activities_noun(page->plan, total->count));
    write_count(page, total->moved, "moved");
    write_money(page, "cost", total->cost);
    write_money(page, "value", total->value);
    fold_bar(page->stream, &page->frame->axis, total->first->start, total->last->finish);
    fold_content(page->stream);
}

static bool write_rows(const Page *page, const Section *section, Error *error) {
    int count = section->subtotal.count;
    gantt_write_rows(page->stream, page->plan, page->frame, page->backdrop, section->rows, count);
    return html_table(page->stream, activities_table_of(page->plan, section->rows, count), error);
}

static bool write_sections(const Page *page, const Section *whole, Error *error) {
    for (const Section *section = whole->first_part; section != NULL;) {
        begin_section(page, section);
        if (section->rows != NULL && !write_rows(page, section, error)) {
            return false;
        }
        const Section *next = section_after(section);
        int next_depth = next != NULL ? next->depth : 1;
        for (int depth = section->depth; depth >= next_depth; depth--) {
            fold_end(page->stream);
        }
        section = next;
    }
    return true;
}

bool folded_write(FILE *stream, const Plan *plan, const TimeFrame *frame, Error *error) {
    Arena arena = {0};
    const Section *whole = sections_build(plan, &arena);
    bool ok = whole != NULL || FAIL_MEMORY(error);
    if (whole != NULL) {
        Page page = {stream, plan, frame, gantt_define_backdrop(stream, plan, frame)};
        gantt_write_legend(stream, plan, frame);
        html_division_begin(stream, "sections");
        gantt_write_axis(stream, frame, page.backdrop);
        ok = write_sections(&page, whole, error);
        html_division_end(stream);
    }
    arena_release(&arena);
    return ok;
}
