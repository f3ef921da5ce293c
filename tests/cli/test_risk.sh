#!/usr/bin/env bash
# Uncertain durations from the command line: solve, evaluate, batch and sweep, and what they refuse.
source tests/support/shell.sh

house=(data/house.csv --terms data/house-terms.json --quiet)
spread=(--spread "0.9,1,1.3")
quick=(--effort 0.03 --samples 2000)

# expect_true FILE FILTER
expect_true() {
    jq -e "$2" "$1" >/dev/null || fail "not $2: $(head -c 2000 "$1")"
}

"$MAXNPV" solve "${house[@]}" --format json >"$scratch/plain.json"
expect_true "$scratch/plain.json" 'has("risk") or (.terms | has("confidence")) | not'
"$MAXNPV" evaluate "${house[@]}" "${spread[@]}" --schedule "$scratch/plain.json" --format json >"$scratch/fragile.json"
expect_true "$scratch/fragile.json" '.risk | .samples == 10000 and .late_share > 0.6 and .earliest.late_share < 0.01
    and .npv_p10 < .npv_p50 and .npv_p50 < .npv_p90 and .drives_finish["16"] == 1
    and (.mean_npv - .earliest.mean_npv - .mean_gain | fabs) < 1e-6'

# The hedged plan is the same on any kernel and thread count, and evaluate repeats its figures.
hedged() { "$MAXNPV" solve "${house[@]}" "${spread[@]}" "${quick[@]}" --format json "$@" | jq -c 'del(.seconds)'; }
hedged --threads 1 >"$scratch/hedged.json"
expect_equal "$(hedged --threads 2 --kernel portable)" "$(cat "$scratch/hedged.json")"
expect_true "$scratch/hedged.json" ".status == \"feasible\" and .bound == null and .risk.late_share < 0.23
    and .risk.mean_gain > $(jq .risk.mean_gain "$scratch/fragile.json")"
expect_equal "$("$MAXNPV" evaluate "${house[@]}" "${spread[@]}" --samples 2000 --threads 2 \
    --schedule "$scratch/hedged.json" --format json | jq -c .risk)" "$(jq -c .risk "$scratch/hedged.json")"
hedged --confidence 99% >"$scratch/safe.json"
expect_true "$scratch/safe.json" '.risk.late_share < 0.02 and .risk.mean_gain > 0'
hedged --credit-limit 80000 >"$scratch/credit.json"
expect_true "$scratch/credit.json" '.peak_debt <= 80000 and .risk.miss_share < 0.23 and .risk.earliest.over_credit_share > 0.95'

# What a planner reads.
expect_status 0 "$MAXNPV" solve "${house[@]}"
expect_text "$scratch/out" "of 16 tasks; 10 with earliest starts, which end sooner. Test it with --spread"
expect_text "$scratch/out" "The waits bring 1457.79; the first 5 alone would bring 1295.71."
expect_text "$scratch/out" "5   781.89          27      7  Ground slab                  the payment at 40"
expect_status 0 "$MAXNPV" solve "${house[@]}" "${spread[@]}" "${quick[@]}" --slack 2 --report "$scratch/page.html"
expect_text "$scratch/out" "no plan was found with the confidence of 80%"
! grep -i optimal "$scratch/out" || fail "a hedged plan is called optimal"
for part in "Spread of the NPV" "Spread of the finish" "Balance in 8 of 10 samples" "Drives finish"; do
    expect_text "$scratch/page.html" "$part"
done
expect_status 0 "$MAXNPV" solve data/footbridge.xer --terms data/footbridge-terms.json "${spread[@]}" "${quick[@]}" \
    --resources keep --write "$scratch/planned.xer"
expect_text "$scratch/out" "Mean NPV"

# A task's own spread needs no option, and a batch gets its columns from any instance that has one.
own='{"slack": 9, "discount_rate": 0.01, "tasks": [{"id": "A", "duration": 4, "cost": 1, "value": 2, "spread": [2, 2, 2]}]}'
{
    jq -c 'del(.tasks[0].spread)' <<<"$own"
    echo "$own"
} >"$scratch/mixed.jsonl"
expect_status 0 "$MAXNPV" batch "$scratch/mixed.jsonl" --out "$scratch/batch" --effort 0.01
expect_text "$scratch/out" "In samples"
expect_equal "$(jq -c '[.status, .risk.finish_p10]' "$scratch/batch/results.jsonl" | xargs)" "[optimal,null] [feasible,8]"
expect_text "$scratch/batch/results.csv" ",risk.earliest.peak_debt_p90,"
expect_equal "$("$MAXNPV" solve - --spread none --format json <<<"$own" | jq -r .status)" optimal
for format in json csv; do
    expect_equal "$("$MAXNPV" convert - --to $format --spread 1,1,1.5 <<<"$own" | "$MAXNPV" convert - --to json |
        jq -c '[.spread, .tasks[0].spread]')" "[[1,1,1.5],[2,2,2]]"
done

"$MAXNPV" sweep "${house[@]}" "${spread[@]}" "${quick[@]}" --vary confidence=0.5,0.99 --format json |
    jq -s . >"$scratch/sweep.json"
expect_true "$scratch/sweep.json" '.[0].mean_npv > .[1].mean_npv and .[0].late_share > 0.1 and .[0].slope < 0'

# A crane that leaves for good can leave a sample without an end.
expect_status 0 "$MAXNPV" solve - --spread 1,1,2 --samples 32 --effort 0.01 --format json <<'END'
{"discount_rate": 0, "slack": 5, "tasks": [{"duration": 4, "demands": {"crane": 1}}],
 "resources": [{"id": "crane", "capacity": 1, "changes": [{"from": 5, "capacity": 0}]}]}
END
expect_text "$scratch/err" "samples the work does not end"
expect_true "$scratch/out" '.risk.late_share > 0.1'

# expect_refusal STATUS TEXT COMMAND...
expect_refusal() {
    expect_status "$1" "$MAXNPV" "${@:3}"
    expect_text "$scratch/err" "$2"
}
for bad in 1,2 1,2,3,4 1.3,1,0.9 0,0,0 a,b,c "1,,2" 1.2; do
    expect_refusal 2 "LOW <= LIKELY <= HIGH" solve "${house[@]}" --spread "$bad"
done
expect_refusal 2 "between 0 and 1000" solve "${house[@]}" --spread -1,1,2
expect_refusal 1 "spread is for tasks" solve data/paper-example.json "${spread[@]}"
expect_refusal 1 "confidence needs uncertain durations" solve "${house[@]}" --confidence 0.9
expect_refusal 1 "samples needs uncertain durations" evaluate "${house[@]}" --samples 9 --schedule "$scratch/plain.json"
expect_refusal 1 'cannot plan with a spread' solve "${house[@]}" "${spread[@]}" --method paper
expect_refusal 1 "the only objective is npv" solve "${house[@]}" "${spread[@]}" --objective finish
expect_refusal 1 "a MILP cannot hold a spread" convert "${house[@]}" "${spread[@]}" --to lp
expect_refusal 2 "cannot be varied" sweep "${house[@]}" --vary spread=1,2
expect_refusal 1 "tasks[0]: spread must be three factors" solve - <<<"${own/2, 2, 2/2, 2}"
