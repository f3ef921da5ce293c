/* JSON as instances, as a terms file and as a schedule. What is no JSON is read as a plan. */
#include "formats/contract.h"
#include "formats/schedule.h"
#include "fuzz/harness.h"

static void read_beside_instance(const char *path) {
    static const Callbacks silent = {0};
    Error error;
    Instance *instance = instance_new("", (Place){0}, &error);
    harness_require(instance != NULL &&
                        instance_add_task(instance, &(Activity){.id = "A"}, &error) &&
                        instance_add_mode(instance, 0, 2, 1, &error) &&
                        instance_add_mode(instance, 0, 1, 2, &error),
                    "an instance");
    int schedule[2];
    schedule_from_file(schedule, instance, path, &(ReadOptions){0}, &silent, &error);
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
