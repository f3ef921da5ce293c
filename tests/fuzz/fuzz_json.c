/* JSON as instances, as a terms file and as a schedule. What is no JSON is read as a plan. */
#include "formats/contract.h"
#include "formats/schedule.h"
#include "fuzz/harness.h"
#include "model/compile/prepare.h"

static const Callbacks silent = {0};

static void read_schedule(const Instance *instance, const char *path) {
    Overrides overrides = {0};
    Error error;
    int schedule[2];
    harness_require(terms_set(&overrides.terms, TERM_SLACK, 1, &error) &&
                        terms_set(&overrides.terms, TERM_DISCOUNT_RATE, 0, &error) &&
                        terms_set(&overrides.terms, TERM_PAYMENT_COUNT, 1, &error),
                    "terms");
    Instance *prepared = instance_prepared_copy(instance, &overrides, &error);
    harness_require(prepared != NULL, "a prepared instance");
    schedule_from_file(schedule, prepared, path, &(ReadOptions){0}, &silent, &error);
    instance_free(prepared);
}

static void read_beside_instance(const char *path) {
    Error error;
    Instance *instance = instance_new("", (Place){0}, &error);
    harness_require(instance != NULL &&
                        instance_add_task(instance, &(Activity){.id = "A"}, &error) &&
                        instance_add_mode(instance, 0, 2, 1, &error) &&
                        instance_add_mode(instance, 0, 1, 2, &error),
                    "an instance");
    read_schedule(instance, path);
    Contract contract;
    if (contract_load(&contract, &(ReadOptions){.terms = (char *)path}, &(Overrides){0}, &silent,
                      &error)) {
        Notes notes = {&silent, PTHREAD_MUTEX_INITIALIZER, 0};
        contract_apply(&contract, instance, &notes, &error);
    }
    contract_release(&contract);
    instance_free(instance);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const char *path = size % 2 == 0 ? "input.json" : "input.jsonl";
    harness_save(path, bytes, size);
    harness_read(path, size);
    read_beside_instance(path);
    return 0;
}
