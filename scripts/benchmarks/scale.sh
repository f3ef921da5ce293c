# shellcheck shell=bash disable=SC2154
# Wall times of whole processes on all threads, from the paper's example to 10,000 tasks.

periodic_terms=(--payments-range 1 --payment-interval 20 --payment-delay 20 --slack 20
    --discount-rate 0.0004 --financing overdraft --financing-rate 0.0005)

# solve_each SIZE COUNT OPTION...
solve_each() {
    local line seconds label="$1 tasks by ${*:3}"
    while read -r line; do
        echo "$line" >"$out/one.json"
        seconds=$(seconds_of maxnpv solve "$out/one.json" "${@:3}" --format json)
        record_each "$label: ms" "1000 * $seconds" <"$out/last"
        record_each "$label: gap in % of the price" "100 * .gap / .terms.price" <"$out/last"
    done < <(maxnpv generate --size "$1" --count "$2" --slack-range 5,10,15 --seed "$seed")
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
    local repeat size
    ensure_packages time
    for repeat in $(seq 20); do
        record "the paper's example: ms" "$repeat" \
            "1000 * $(seconds_of maxnpv solve "$root/data/paper-example.json")"
    done
    solve_each 60 "$(amount 31 3)" --method exact
    $quick || solve_each 120 31 --method exact
    $quick || solve_each 300 11 --method auto
    for size in $(amount "1000 10000" 150); do
        solve_large "$size tasks with milestones" --size "$size"
        solve_large "$size tasks paid periodically" --size "$size" "${periodic_terms[@]}"
    done
}
