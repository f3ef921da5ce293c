#!/usr/bin/env bash
# Hedged plans of the real construction projects, judged on fresh samples against a prototype's.
# packages: jq
source tests/support/shell.sh
real=../shared/real
[[ -f $real/risk.csv ]] || exit 77

terms=(--slack 20 --discount-rate 0.0004 --advance 0.05 --progress 0.95 --retention 0.05 --retention-period 250
    --financing overdraft --financing-rate 0.0005 --payment-interval 20 --payment-delay 20
    --spread "0.9,1,1.3" --format json --quiet)

tail -n +2 $real/risk.csv | tr -d '\r' | while IFS=, read -r name _ _ prototype _; do
    "$MAXNPV" solve "$real/$name.csv" "${terms[@]}" >"$scratch/plan.json"
    "$MAXNPV" evaluate "$real/$name.csv" "${terms[@]}" --schedule "$scratch/plan.json" --seed 2026 |
        jq -c --argjson prototype "$prototype" '{name, share: (.risk.mean_gain / $prototype),
            excess: (.risk | .late_share - ([0.2, .earliest.late_share] | max))}'
done >"$scratch/judged"
jq -es '(map(.share) | sort | .[0] >= 0.8 and .[4] + .[5] >= 2) and length == 10 and all(.excess <= 0.02)' \
    "$scratch/judged" >/dev/null || fail "hedging falls short: $(cat "$scratch/judged")"
