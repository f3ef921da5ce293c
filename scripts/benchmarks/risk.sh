# shellcheck shell=bash disable=SC2154
# Each kernel's samples against scalar ones (tests/bench/samples.c), and what hedging gains.

risky_instances() {
    if [[ -n $input ]]; then
        maxnpv convert "$input" --spread 0.9,1,1.3 --to json
    else
        maxnpv generate --size "$(amount 20,50,120,300 20)" --count "$(amount 2 1)" --duration-range 1:25 \
            --slack-range 20 --payments-range 1 --payment-interval 20 --payment-delay 20 --discount-rate 0.0004 \
            --financing overdraft --financing-rate 0.0005 --spread 0.9,1,1.3 --seed "$seed"
    fi
}

# judge PLAN prints the result of that plan on samples of another seed.
judge() {
    maxnpv evaluate "$out/one.json" --schedule "$1" --seed "$seed" --format json
}

measure_hedging() {
    local seconds effort=(--effort "$(amount 1 0.01)")
    maxnpv solve "$out/one.json" --spread none "${effort[@]}" --format json >"$out/plain.json"
    seconds=$(seconds_of maxnpv solve "$out/one.json" "${effort[@]}" --format json)
    local kept
    kept="100 * .risk.mean_gain / ($(jq '.npv - .earliest_npv' "$out/plain.json") + 1e-300)"
    judge "$out/plain.json" >"$out/judged.json"
    record_each "plain plan: mean gain in % of the promised" "$kept" <"$out/judged.json"
    record_each "plain plan: % late" "100 * .risk.late_share" <"$out/judged.json"
    judge "$out/last" >"$out/judged.json"
    record_each "hedged plan: mean gain in % of the promised" "$kept" <"$out/judged.json"
    record_each "hedged plan: mean gain" ".risk.mean_gain" <"$out/judged.json"
    record_each "hedged plan: points late beyond 20% or the earliest" \
        "100 * (.risk | .late_share - ([0.2, .earliest.late_share] | max))" <"$out/judged.json"
    record_each "hedged plan: s" "$seconds" <"$out/judged.json"
}

bench_risk() {
    local instance
    risky_instances >"$out/risky.jsonl"
    "$build/maxnpv-bench-samples" "$out/risky.jsonl" | record_against_scalar "" "ns a sample"
    while IFS= read -r instance; do
        echo "$instance" >"$out/one.json"
        measure_hedging
    done <"$out/risky.jsonl"
}
