# shellcheck shell=bash disable=SC2154
# The lowest peak debt, frontiers and chosen payments, on all cores.

questions_terms=(--form tasks --payments-range 1 --slack-range 20 --discount-rate 0.0004 --progress 0.95
    --financing overdraft --financing-rate 0.0005)
is_proven='if .status == "optimal" then 1 else 0 end'

questions_of_credit() {
    local options=("$out/one.json" --effort "$(amount 1 0.01)" --format json) seconds
    seconds=$(seconds_of maxnpv solve "${options[@]}" --objective peak-debt)
    record_each "lowest debt: s" "$seconds" <"$out/last"
    record_each "lowest debt: proven" "$is_proven" <"$out/last"
    record_each "lowest debt: % of the earliest schedule's" \
        '100 * .peak_debt / ([.earliest_peak_debt, 1e-300] | max)' <"$out/last"
    record_each "lowest debt: its bound in % of it" \
        'if .peak_debt > 0 then 100 * .objective_bound / .peak_debt else 100 end' <"$out/last"
    seconds=$(seconds_of maxnpv frontier "${options[@]}")
    jq -s "{name: .[0].name, points: length, proven: (map($is_proven) | add)}" "$out/last" >"$out/points"
    record_each "frontier: s" "$seconds" <"$out/points"
    record_each "frontier: points" .points <"$out/points"
    record_each "frontier: proven points" .proven <"$out/points"
}

questions_of_payments() {
    local size count
    for size in $(amount "30 60 120" 10); do
        for count in $(amount "2 4 8" 2); do
            maxnpv generate --size "$size" --count "$(amount 4 1)" --form tasks --payments-range 1 --seed "$seed" |
                maxnpv solve - --payment-count "$count" --format json >"$out/last"
            record_each "$count payments among $size tasks: s" .seconds <"$out/last"
            record_each "$count payments among $size tasks: proven" "$is_proven" <"$out/last"
        done
    done
}

bench_questions() {
    local instance
    if [[ -n $input ]]; then
        maxnpv convert "$input" --to json
    else
        maxnpv generate --size "$(amount 30,100 10)" --count "$(amount 4 1)" --seed "$seed" \
            "${questions_terms[@]}" --payment-interval 20 --payment-delay 20
    fi >"$out/questions.jsonl"
    while read -r instance; do
        echo "$instance" >"$out/one.json"
        questions_of_credit
    done <"$out/questions.jsonl"
    [[ -n $input ]] || questions_of_payments
}
