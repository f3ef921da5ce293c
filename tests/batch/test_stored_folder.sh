#!/usr/bin/env bash
# Every release must merge and resume the folders that earlier ones wrote. Never make the stored
# folder again: a new format gets a new one beside it.
#
# Of its three shards, 0 is complete, 1 ends in a torn record and 2 never ran. Stored rows are
# kept as they are, and are not compared with fresh ones, since the search may have been retuned.
source tests/support/shell.sh
source tests/support/batch.sh
stored_folder=tests/batch/format-1
folder=$scratch/folder
cp -r "$stored_folder/folder" "$folder"
batch=("$MAXNPV" batch "$stored_folder/input.jsonl" --out "$folder" --seed 7 --advance 15%)

expect_status 3 "$MAXNPV" merge "$folder" --partial
expect_equal "$(tail -n 1 "$scratch/out")" 1-2
cmp "$folder/partial-results.jsonl" "$stored_folder/stored-rows.jsonl"

expect_status 1 "${batch[@]}" --shard 1/3 --seed 8
expect_text "$scratch/err" "seed was 7 and is now 8"

expect_status 0 "${batch[@]}" --shard 0/3
cmp "$folder/shard-0.journal" "$stored_folder/folder/shard-0.journal"
expect_status 0 "${batch[@]}" --shard 1/3
expect_text "$scratch/err" "torn or damaged"
expect_text "$scratch/out" "Instances: 3; solved in this run: 2"
expect_status 0 "${batch[@]}" --shard 2/3

expect_status 0 "$MAXNPV" merge "$folder" --group-by size
expect_equal "$(jq .name "$folder/results.jsonl")" "$(jq .name "$stored_folder/input.jsonl")"
grep -xFf "$stored_folder/stored-rows.jsonl" "$folder/results.jsonl" |
    cmp - "$stored_folder/stored-rows.jsonl"
expect_equal "$(csv_column optimal "$folder/summary.csv")" "9 3 3 3"
