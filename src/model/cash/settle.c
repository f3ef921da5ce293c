#include "model/cash/settle.h"

#include "base/integer.h"

#include <assert.h>

void settle_find_covers(const Cash *cash, const int *times, int *cover_at) {
    int finish = times[cash->network->end];
    for (int time = 0; time <= finish; time++) {
        cover_at[time] = finish;
    }
    for (int k = 0; k < cash->payment_count; k++) {
        int node = cash->payments[k];
        int time = track_finish(cash->network->tracks[node], times[node]);
        cover_at[time] = time;
    }
    for (int date = cash_next_date(cash, 0); date < finish; date = cash_next_date(cash, date + 1)) {
        cover_at[date] = date;
    }
    for (int time = finish - 1; time >= 0; time--) {
        cover_at[time] = min_int(cover_at[time], cover_at[time + 1]);
    }
}

void settle_schedule(const Cash *cash, int *times, int *cover_at) {
    const Network *network = cash->network;
    assert(network_admits(network, times));
    times[network->end] = network_finish(network, times);
    settle_find_covers(cash, times, cover_at);
    for (int node = 0; node < network->count; node++) {
        times[node] = min_int(cover_at[times[node]], network->latest[node]);
    }
    network_push_earlier(network, times);
}
