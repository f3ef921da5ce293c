#include "exact/windows.h"

#include "base/integer.h"

Windows windows_new(const Problem *problem, Arena *arena) {
    const Cash *cash = problem->cash;
    Windows windows = {problem, cash->network, .open_at = ARENA_ARRAY(arena, int, cash->periods)};
    for (int time = 0; windows.open_at != NULL && time < cash->periods; time++) {
        windows.open_at[time] = NEVER_COVERS;
    }
    return windows;
}

bool windows_push(Windows *windows, Branch *branch) {
    const Network *network = windows->network;
    windows->low = branch->low;
    windows->high = branch->high;
    network_push_later(network, branch->low);
    network_push_earlier(network, branch->high);
    /* For tasks, the end of a settled schedule is the last finish. */
    int *end = &branch->high[network->end];
    *end = min_int(*end, network_finish(network, branch->high));
    for (int node = 0; node < network->count; node++) {
        if (branch->low[node] > branch->high[node]) {
            return false;
        }
    }
    return true;
}

void windows_find_open_times(Windows *windows) {
    const Cash *cash = windows->problem->cash;
    if (!windows->problem->has_open_times) {
        return;
    }
    int *open_at = windows->open_at;
    int last = windows->high[cash->network->end];
    for (int time = 0; time <= last; time++) {
        open_at[time] = cash_next_date(cash, time) == time ? time : NEVER_COVERS;
    }
    for (int k = 0; k < cash->payment_count - windows->problem->milestone_count; k++) {
        int node = cash->payments[k];
        for (int slot = windows->low[node]; slot <= windows->high[node]; slot++) {
            int time = track_finish(cash->network->tracks[node], slot);
            open_at[time] = time;
        }
    }
    for (int time = last - 1; time >= 0; time--) {
        open_at[time] = min_int(open_at[time], open_at[time + 1]);
    }
}
