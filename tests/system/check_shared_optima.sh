#!/usr/bin/env bash
# Every reference optimum, and the best known plans of the real construction projects.
# packages: jq
source tests/support/shell.sh
source tests/support/optima.sh

shared=../shared
[[ -d $shared/reference ]] || exit 77

for set in dated crews choice; do
    expect_optima "$shared/reference/$set.jsonl" "$shared/reference/$set.csv" --method auto
done
for set in arcs tasks large terms; do
    expect_optima "$shared/reference/$set.jsonl" "$shared/reference/$set.csv" --method exact
done
expect_optima $shared/reference/arcs.jsonl $shared/reference/arcs.csv --method auto

tail -n +2 $shared/real/expected.csv | tr -d '\r' | while IFS=, read -r name _ _ earliest best proven; do
    "$MAXNPV" solve "$shared/real/$name.csv" --slack 20 --discount-rate 0.0004 --advance 0.05 \
        --progress 0.95 --retention 0.05 --retention-period 250 --financing overdraft \
        --financing-rate 0.0005 --payment-interval 20 --payment-delay 20 --format json |
        jq -e --argjson earliest "$earliest" --argjson best "${best:-$earliest}" --arg proven "$proven" '
            (.earliest_npv - $earliest | fabs) < 0.01 and .npv > $best - 0.01 and .bound > $best - 0.01
            and ($proven == "no" or .status == "optimal")' >/dev/null || fail "$name falls short"
done
