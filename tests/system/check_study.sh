#!/usr/bin/env bash
# Runs a sample of the paper's study, and resumes it.
# packages: jq time
# shellcheck source=tests/support/shell.sh
source tests/support/shell.sh
export MAXNPV

study=(scripts/paper-study --sample --runs 2 --paper-runs=3 --out "$scratch/study")
tables=$scratch/study/tables.txt

expect_line() {
    grep -qE -- "$1" "$tables" || fail "no line matches \"$1\": $(cat "$tables")"
}

expect_status 0 "${study[@]}"
cmp "$scratch/out" "$tables"
expect_line '^  all +1458 +1458 +1458 '
expect_line '^  all +in the paper +8\.90 +23\.99 '
expect_line '^  6 of 6 directions hold$'
expect_line '^  Of 54 published values, .* and 1 above$'
expect_line '^  proof +[0-9.]+ +[0-9.]+$'

# The tables against the same figures, computed another way.
ard=$(jq -s 'map(.rd | values) | 100 * add / length' "$scratch/study/proof/results.jsonl")
expect_line "^  all +proven optimum +$(LC_ALL=C printf '%.2f' "$ard") "
gap=$(jq -n --slurpfile proof "$scratch/study/proof/results.jsonl" \
    --slurpfile paper "$scratch/study/paper-3/results.jsonl" \
    '[$proof, $paper] | transpose | map((.[0].npv - .[1].runs.mean) / .[0].terms.price)
     | 100 * add / length')
expect_line "^  all +published( +[0-9.]+){4} +$(LC_ALL=C printf '%.4f' "$gap") "

# A stage that was not marked as done is resumed, and gives the same tables.
sed '/^Stages/,$d' "$tables" >"$scratch/before"
rm "$scratch/study/anneal-2.done"
expect_status 0 "${study[@]}"
sed '/^Stages/,$d' "$tables" | cmp - "$scratch/before"

expect_status 1 "${study[@]}" -- --seed 2
expect_text "$scratch/err" "give another --out"
expect_status 2 scripts/paper-study --runs many
