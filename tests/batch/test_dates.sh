#!/usr/bin/env bash
# Dates and the terms of a site pass through journals into the merged files.
source tests/support/shell.sh
source tests/support/batch.sh
folder=$scratch/folder

jq -nc '{slack: 4, discount_rate: 0.01, tasks: [{id: "A", duration: 3, cost: 6, value: 9}]}
    | ., . + {start_date: "2027-03-01", accrual: "lump"},
    . + {start_date: "2027-02-26", overhead: 0.5, accrual: "even", payment_day: 25},
    . + {start_date: "2027-03-01", deadline: "2027-03-02", slack: null} | del(.slack | nulls)' \
    >"$scratch/input.jsonl"
for shard in 0 1; do
    expect_status 0 "$MAXNPV" batch "$scratch/input.jsonl" --out "$folder" --shard "$shard/2"
done
expect_status 0 "$MAXNPV" merge "$folder" --group-by start-date --group-by accrual \
    --group-by overhead --group-by payment_day

expect_equal "$(jq 'has("finish_date")' "$folder/results.jsonl" | xargs)" "false true true true"
# The last row has commas in its message.
head -n 4 "$folder/results.csv" >"$scratch/rows.csv"
while read -r name wanted; do
    expect_equal "$(csv_column "$name" "$scratch/rows.csv" | tr ' ' '|')" "$wanted"
done <<END
finish_date |2027-03-03|2027-02-28
deadline_date |2027-03-07|2027-03-04
terms.start_date |2027-03-01|2027-02-26
terms.overhead ||0.5
terms.accrual |lump|even
terms.payment_day ||25
END
expect_text "$folder/results.csv" ",2027-03-01,,,,,,,,,,2027-03-02"

# A term that is not given counts as its default, and a start date has none.
expect_equal "$(csv_column level "$folder/summary.csv")" \
    "all 2027-02-26 2027-03-01  even lump 0 0.5 0 25"
expect_equal "$(csv_column count "$folder/summary.csv")" "4 1 2 1 1 3 3 1 3 1"
