#include "support/suite.h"

#include "batch/merge/reducer.h"
#include "record/keys/json_reader.h"

#include <math.h>

static const char *const records[] = {
    "{'status':'optimal','npv':100,'gap':0,'rd':0.1,'seconds':1,'runs':{'cv':0},'size':10}",
    ("{'status':'feasible','npv':50,'gap':6,'rd':0.3,'seconds':5,'runs':{'cv':0.02},'size':9,"
     "'terms':{'price':200},'timed_out':true}"),
    "{'status':'optimal','npv':-30,'gap':0,'rd':null,'seconds':2,'runs':{'cv':0.01},'size':10}",
    "{'status':'infeasible','npv':null,'gap':null,'seconds':0,'runs':{'cv':null},'size':100}",
    "{'status':'error','npv':null,'seconds':0,'size':null}",
};

/* Quotes are written as apostrophes, to be legible here. */
static void add_record(Reducer *reducer, const char *text) {
    char copy[256];
    snprintf(copy, sizeof copy, "%s", text);
    for (char *quote = copy; (quote = strchr(quote, '\'')) != NULL;) {
        *quote = '"';
    }
    Error error;
    json_t *object = json_loads(copy, 0, NULL);
    Record record = {0};
    Arena arena = {0};
    ck_assert(object != NULL && keys_read_json(&record_keys, &record, object, &arena));
    ASSERT_OK(reducer_add(reducer, &record, &error));
    arena_release(&arena);
    json_decref(object);
}

START_TEST(unknown_figures_are_left_out_of_means) {
    Error error;
    char *keys[] = {"size"};
    Reducer *reducer = reducer_new(&(TextList){keys, 1, 1}, &error);
    for (size_t i = 0; i < COUNT_OF(records); i++) {
        add_record(reducer, records[i]);
    }
    ASSERT_OK(reducer_finish(reducer, &error));
    const Summary *all = &reducer->all;
    ck_assert_double_eq(summary_optimal_share(all), 0.4);
    ck_assert_double_eq(tally_mean(&all->npv), 40);
    ck_assert_double_eq(tally_mean(&all->gap), 2);
    ck_assert_double_eq(tally_most(&all->gap_share), 0.03);
    ck_assert_double_eq_tol(tally_mean(&all->rd), 0.2, 1e-15);
    ck_assert_double_eq(tally_most(&all->rd), 0.3);
    ck_assert_double_eq_tol(tally_mean(&all->cv), 0.01, 1e-15);
    ck_assert_double_eq(tally_mean(&all->seconds), 2);
    ck_assert_uint_eq(all->npv_not_positive, 1);
    ck_assert_uint_eq(all->timed_out, 1);

    const Group *groups = reducer->asked[0].groups;
    const char *const levels[] = {"9", "10", "100", ""};
    ck_assert_int_eq(reducer->asked[0].levels.count, COUNT_OF(levels));
    for (size_t k = 0; k < COUNT_OF(levels); k++) {
        ck_assert_str_eq(groups[k].level, levels[k]);
    }
    ck_assert_double_eq(tally_mean(&groups[1].summary.npv), 35);
    ck_assert_double_nan(tally_mean(&groups[2].summary.npv));
    reducer_free(reducer);
}
END_TEST

START_TEST(highlights_keep_the_slowest_and_put_errors_first) {
    Error error;
    Reducer *reducer = reducer_new(&(TextList){0}, &error);
    for (int k = 0; k < 200; k++) {
        char text[100];
        snprintf(text, sizeof text, "{'status':'unknown','seconds':%d,'size':%d}", k * 7 % 200, k);
        add_record(reducer, text);
    }
    add_record(reducer, "{'status':'error','name':'last'}");
    const Highlights *highlights = &reducer->highlights;
    ck_assert_int_eq(highlights->slowest_count, MOST_SLOWEST);
    for (int k = 0; k < MOST_SLOWEST; k++) {
        ck_assert_double_eq(highlights->slowest[k].measures.seconds, 199 - k);
    }
    ck_assert_int_eq(highlights->failed_count, MOST_FAILED);
    ck_assert_str_eq(highlights->failed[0].name, "last");
    ck_assert_uint_eq(highlights->failed[1].number, 1);
    /* 100 to 177 seconds lie between 10^2 and 10^2.25. */
    int bin = (2 - LOWEST_DECADE) * BINS_PER_DECADE;
    ck_assert_uint_eq(highlights->seconds.counts[bin], 78);
    ck_assert_int_le(reducer->charted[0].levels.count, MOST_CHARTED_LEVELS + 1);
    reducer_free(reducer);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, unknown_figures_are_left_out_of_means);
    tcase_add_test(tests, highlights_keep_the_slowest_and_put_errors_first);
}
