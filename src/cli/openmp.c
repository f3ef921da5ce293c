#include "openmp.h"

#include "console.h"

#include <sched.h>
#include <stdlib.h>
#include <string.h>

enum { MASK_SETS = 8 }; /* one cpu_set_t is too small for the largest machines */

static const char variable[] = "GOMP_CPU_AFFINITY=";
static const char *listed;

/* The C library has not started yet, so this edits the environment in place. */
static void hide_variable(int count, char **arguments, char **environment) {
    (void)count;
    (void)arguments;
    for (; *environment != NULL; environment++) {
        if (strncmp(*environment, variable, sizeof variable - 1) == 0) {
            listed = *environment + sizeof variable - 1;
            **environment = '_';
        }
    }
}

/* Only this section runs before the constructors of shared libraries. */
typedef void StartFunction(int count, char **arguments, char **environment);
__attribute__((section(".preinit_array"), used)) static StartFunction *const at_start =
    hide_variable;

/* Reads a list such as "0 3 1-2 4-15:2". False for anything else. */
static bool read_list(const char *text, cpu_set_t sets[MASK_SETS]) {
    const long most = MASK_SETS * (long)CPU_SETSIZE;
    for (text += strspn(text, " \t,"); *text != '\0'; text += strspn(text, " \t,")) {
        char *end = NULL;
        long first = strtol(text, &end, 10);
        long last = *end == '-' ? strtol(end + 1, &end, 10) : first;
        long step = *end == ':' ? strtol(end + 1, &end, 10) : 1;
        if (end == text || first < 0 || last < first || step < 1 || step > most) {
            return false;
        }
        for (long cpu = first; cpu <= last && cpu < most; cpu += step) {
            CPU_SET_S((size_t)cpu, MASK_SETS * sizeof *sets, sets);
        }
        text = end;
    }
    return true;
}

void openmp_heed_affinity(void) {
    cpu_set_t mask[MASK_SETS] = {0};
    cpu_set_t wanted[MASK_SETS] = {0};
    if (listed == NULL || listed[0] == '\0' || sched_getaffinity(0, sizeof mask, mask) != 0) {
        return;
    }
    bool is_list = read_list(listed, wanted);
    CPU_AND_S(sizeof mask, mask, mask, wanted);
    if (!is_list || CPU_COUNT_S(sizeof mask, mask) == 0 ||
        sched_setaffinity(0, sizeof mask, mask) != 0) {
        console_warn("GOMP_CPU_AFFINITY=%.80s is ignored: it %s", listed,
                     is_list ? "lists none of the processors that this process may use"
                             : "is not a list of processors");
    }
}
