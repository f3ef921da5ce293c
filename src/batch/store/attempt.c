#include "batch/store/attempt.h"

#define KEY(name, kind, column)                                                                    \
    { NULL, #name, kind, column, offsetof(Attempt, name) }

static const Key rows[] = {
    KEY(shard, KEY_INT, 1),           {NULL, "run", KEY_INT, 2, offsetof(Attempt, number)},
    KEY(version, KEY_TEXT, 8),        KEY(kernel, KEY_TEXT, 9),
    KEY(host, KEY_TEXT, 10),          KEY(cpu, KEY_TEXT, 11),
    KEY(threads, KEY_INT, 12),        KEY(allowed, KEY_TEXT, 13),
    KEY(binding, KEY_TEXT, 14),       KEY(core_kinds, KEY_TEXT, 15),
    KEY(started, KEY_TEXT, 7),        KEY(process, KEY_INT, NO_CSV_COLUMN),
    KEY(state, KEY_TEXT, 3),          KEY(solved, KEY_COUNT, 4),
    KEY(wall_seconds, KEY_NUMBER, 5), KEY(processor_seconds, KEY_NUMBER, 6),
};

const KeyTable attempt_keys = {rows, COUNT_OF(rows), 0};
