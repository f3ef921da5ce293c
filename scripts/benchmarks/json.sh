# shellcheck shell=bash disable=SC2154
# Our own JSON code against Jansson doing the same (tests/bench/json.c).

bench_json() {
    local size
    for size in $(amount "10 40 1000" 10); do
        maxnpv generate --size "$size" --seed "$seed"
    done >"$out/json.jsonl"
    "$build/maxnpv-bench-json" "$out/json.jsonl" | awk -F, -v OFS=, '
        { print "json", $2 ": time of Jansson over ours", $1, $4 / $3 }
    ' >>"$out/measurements.csv"
}
