#include "exact/appraisal.h"

#include <string.h>

void appraisal_close(const Cash *cash, int finish, int billed, double *debt) {
    debt[billed + cash->terms->payment_delay] -= cash->closing[finish];
    for (int time = 0; cash->terms->overhead > 0 && time < finish; time++) {
        debt[time] += cash->terms->overhead;
    }
    double sum = -cash->opening;
    for (int time = 0; time < cash->periods; time++) {
        sum += debt[time];
        debt[time] = sum;
    }
}

void appraisal_book(const Cash *cash, const int *times, const int *covers, int finish, int billed,
                    double *debt) {
    double *delayed = debt + cash->terms->payment_delay;
    memset(debt, 0, (size_t)cash->periods * sizeof *debt);
    for (int node = 0; node < cash->network->count; node++) {
        const NodeCash *amounts = &cash->nodes[node];
        debt[times[node] - amounts->duration] += amounts->start_cost;
        debt[times[node]] += amounts->finish_cost;
        delayed[covers[node]] -= amounts->payment;
    }
    appraisal_close(cash, finish, billed, debt);
}

Appraisal appraise(const Cash *cash, const double *debt, int finish) {
    double loss = 0;
    double peak = 0;
    for (int time = 0; time < cash->periods; time++) {
        double owed = debt[time] > 0 ? debt[time] : 0;
        peak = owed > peak ? owed : peak;
        loss += cash->weight[time] * debt[time] + cash->fee[time] * (cash->raised ? peak : owed);
    }
    loss -= cash_refund(cash, finish, debt[cash->periods - 1]);
    return (Appraisal){cash->retention[finish] - cash->capital - loss, peak};
}
