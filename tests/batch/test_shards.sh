#!/usr/bin/env bash
# Shards merge to the results of the whole, and a merge says what is missing.
source tests/support/shell.sh
source tests/support/batch.sh
input=$scratch/input.jsonl

# Each instance comes twice, under the same name.
"$MAXNPV" generate --size 6,9 --count 3 --factor advance=0,0.1 >"$scratch/once.jsonl"
cat "$scratch/once.jsonl" "$scratch/once.jsonl" >"$input"
expect_status 0 "$MAXNPV" batch "$input" --out "$scratch/whole" --group-by size
expect_equal "$(jq .name "$scratch/whole/results.jsonl")" "$(jq .name "$input")"

# shards FOLDER COUNT INDEX... runs them all at once.
shards() {
    local index pids=()
    for index in "${@:3}"; do
        "$MAXNPV" batch "$input" --out "$1" --shard "$index/$2" >/dev/null &
        pids+=($!)
    done
    for index in "${pids[@]}"; do
        wait "$index" || fail "a shard of $1 failed"
    done
}

# With 30, some shards have no instance, and there are more journals than may be open.
for count in 1 3 7 30; do
    mapfile -t indices < <(seq 0 $((count - 1)))
    shards "$scratch/of$count" "$count" "${indices[@]}"
    [[ ! -e $scratch/of$count/results.jsonl ]] || fail "a shard merged by itself"
    (ulimit -n 24 && expect_status 0 "$MAXNPV" merge "$scratch/of$count" --group-by size)
    expect_same_results "$scratch/of$count" "$scratch/whole"
done

expect_equal "$(csv_column shard "$scratch/of3/shards.csv")" "0 1 2"
expect_equal "$(csv_column solved "$scratch/of3/shards.csv")" "8 8 8"
for column in version kernel cpu threads binding wall_seconds processor_seconds; do
    sed 's/"[^"]*"/quoted/g' "$scratch/of1/shards.csv" >"$scratch/unquoted"
    [[ -n $(csv_column "$column" "$scratch/unquoted") ]] || fail "shards.csv lacks $column"
done

gaps=$scratch/gaps
expect_status 0 "$MAXNPV" batch "$input" --out "$gaps" --shard 0/8 --dry-run
expect_equal "$(cat "$scratch/out")" 0-7
[[ ! -e $gaps ]] || fail "a dry run made the folder"
shards "$gaps" 8 1 5 6
expect_status 3 "$MAXNPV" merge "$gaps"
expect_equal "$(cat "$scratch/out")" 0,2-4,7
expect_status 0 "$MAXNPV" batch "$input" --out "$gaps" --shard 0/8 --dry-run
expect_equal "$(cat "$scratch/out")" 0,2-4,7
expect_equal "$(find "$gaps" -name '*results*')" ""

expect_status 3 "$MAXNPV" merge "$gaps" --partial
expect_text "$scratch/out" "PARTIAL: 9 of 24 results"
expect_text "$gaps/partial-report.html" "PARTIAL: 9 of 24 results"
expect_equal "$(wc -l <"$gaps/partial-results.jsonl")" 9
expect_equal "$(find "$gaps" -name 'results*')" ""

# A journal under the wrong name, or from another batch, must not pass for the missing one.
cp "$gaps/shard-1.journal" "$gaps/shard-2.journal"
expect_status 1 "$MAXNPV" merge "$gaps"
expect_text "$scratch/err" "a result of shard 1"
"$MAXNPV" batch "$input" --out "$scratch/other" --shard 2/8 --seed 5 >/dev/null
cp "$scratch/other/shard-2.journal" "$gaps"
expect_status 1 "$MAXNPV" merge "$gaps"
expect_text "$scratch/err" "seed"
rm "$gaps/shard-2.journal"

shards "$gaps" 8 0 2 3 4 7
expect_status 0 "$MAXNPV" merge "$gaps" --group-by size
expect_same_results "$gaps" "$scratch/whole"
expect_equal "$(find "$gaps" -name 'partial*' -o -name '.draft*')" ""

# Only the shard that owns a bad instance parses it.
echo '{"name": "bad"' >>"$input"
refusals=0
for index in 0 1 2; do
    "$MAXNPV" batch "$input" --out "$scratch/bad" --shard "$index/3" &>/dev/null || ((++refusals))
done
expect_equal "$refusals" 1
expect_status 1 "$MAXNPV" merge "$scratch/bad"
expect_equal "$(tail -n 1 "$scratch/bad/results.jsonl" | jq -r '.name + " " + .status')" "bad error"

for wrong in 3/3 1 -1/2 0/0 a/b 1/2/3; do
    expect_status 2 "$MAXNPV" batch "$input" --out "$scratch/wrong" --shard "$wrong"
done
expect_status 1 "$MAXNPV" merge "$scratch/wrong"
expect_status 1 "$MAXNPV" merge data
expect_text "$scratch/err" "not the folder of a batch"
