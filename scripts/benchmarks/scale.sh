# shellcheck shell=bash disable=SC2154
# Wall times of whole processes on all threads, from the paper's example to 10,000 tasks.

periodic_terms=(--payments-range 1 --payment-interval 20 --payment-delay 20 --slack 20
    --discount-rate 0.0004 --financing overdraft --financing-rate 0.0005)

# solve_each LABEL METHOD GENERATE-OPTION...
solve_each() {
    local line seconds label="$1 by $2"
    while read -r line; do
        echo "$line" >"$out/one.json"
        seconds=$(seconds_of maxnpv solve "$out/one.json" --method "$2" --format json)
        record_each "$label: ms" "1000 * $seconds" <"$out/last"
        record_each "$label: gap in % of the price" "100 * .gap / .terms.price" <"$out/last"
    done < <(maxnpv generate "${@:3}" --seed "$seed")
}

# solve_large LABEL GENERATE-OPTION...
solve_large() {
    local label=$1 seconds limit
    shift
    maxnpv generate "$@" --seed "$seed" >"$out/one.json"
    measure_large "$label"
    for limit in $(amount "0.1 0.5 2" 0.1); do
        seconds=$(seconds_of maxnpv solve "$out/one.json" --method exact --time-limit "$limit" --format json)
        if jq -e .timed_out "$out/last" >/dev/null; then
            record "time limit of $limit s: ms over it" "$label" "1000 * ($seconds - $limit)"
        fi
    done
}

bench_scale() {
    local repeat size slacks=(--slack-range "5,10,15")
    ensure_packages time
    for repeat in $(seq 20); do
        record "the paper's example: ms" "$repeat" \
            "1000 * $(seconds_of maxnpv solve "$root/data/paper-example.json")"
    done
    solve_each "60 tasks" exact --size 60 --count "$(amount 31 3)" "${slacks[@]}"
    if ! $quick; then
        solve_each "120 tasks" exact --size 120 --count 31 "${slacks[@]}"
        solve_each "300 tasks" auto --size 300 --count 11 "${slacks[@]}"
        solve_each "120 long tasks paid periodically" auto --size 120 --count 11 "${periodic_terms[@]}" \
            --duration-range 1:30 --cost-range 100:20000 --value-range 1.2 --advance 0.05 --progress 0.95 --retention 0.05
    fi
    for size in $(amount "1000 10000" 150); do
        solve_large "$size tasks with milestones" --size "$size"
        solve_large "$size tasks paid periodically" --size "$size" "${periodic_terms[@]}"
    done
}
