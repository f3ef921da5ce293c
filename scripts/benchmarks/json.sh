# shellcheck shell=bash disable=SC2154
# Our own JSON code against Jansson doing the same (tests/bench/json.c).

bench_json() {
    local size name work ours theirs
    for size in $(amount "10 40 1000" 10); do
        maxnpv generate --size "$size" --seed "$seed"
    done >"$out/json.jsonl"
    "$build/maxnpv-bench-json" "$out/json.jsonl" | while IFS=, read -r name work ours theirs; do
        record "$work: time of Jansson over ours" "$name" "$theirs / $ours"
    done
}
