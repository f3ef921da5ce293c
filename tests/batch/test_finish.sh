#!/usr/bin/env bash
# Modes and the keys of the other objectives pass through journals and merges, into the summary.
source tests/support/shell.sh

jq -c '., (.resources[0].capacity = 7), (.deadline = 4)' tests/cli/crews.json >"$scratch/in.jsonl"
for shard in 0 1; do
    expect_status 0 "$MAXNPV" batch "$scratch/in.jsonl" --objective finish --shard $shard/2 --out "$scratch/batch"
done
expect_status 0 "$MAXNPV" merge "$scratch/batch" --group-by deadline
expect_text "$scratch/out" "4.00  0.00 above its bound; at most 0"
expect_text "$scratch/out" "Optimal %  Mean finish"

expect_equal "$(jq -c '[.modes.B, .deadline, .objective_bound, .earliest_finish_found]' "$scratch/batch/results.jsonl" | xargs)" \
    "[2,null,5,5] [2,null,3,3] [null,4,null,5]"

# three_columns FILE FIRST prints the column of that name, and the two after it.
three_columns() {
    awk -F, -v OFS=, -v first="$2" '
        NR == 1 { for (k = 1; $k != first && k < NF; k++) {} }
        { print $k, $(k + 1), $(k + 2) }' "$1" | xargs
}
expect_equal "$(three_columns "$scratch/batch/results.csv" objective_bound)" \
    "objective_bound,earliest_finish,earliest_finish_found 5,5,5 3,3,3 ,5,5"
expect_equal "$(three_columns "$scratch/batch/summary.csv" mean_finish)" \
    "mean_finish,mean_finish_gap,max_finish_gap 4,0,0 ,, 4,0,0"

# The bound of the other objective is one on the debt.
expect_status 0 "$MAXNPV" batch data/paper-example.json --objective peak-debt --out "$scratch/debt"
expect_text "$scratch/out" "Mean peak debt"
expect_equal "$(three_columns "$scratch/debt/summary.csv" mean_finish | cut -d, -f4-)" ,
expect_equal "$(three_columns "$scratch/debt/summary.csv" mean_peak_debt | cut -d' ' -f2 | cut -d, -f1)" \
    "$(jq .peak_debt "$scratch/debt/results.jsonl")"
