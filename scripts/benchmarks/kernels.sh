# shellcheck shell=bash disable=SC2154
# Each kernel against full scalar re-evaluation of the same moves (tests/bench/kernels.c).

bench_kernels() {
    paper_sample 40 "$(amount 40 4)" >"$out/kernels.jsonl"
    "$build/maxnpv-bench-kernels" "$out/kernels.jsonl" | sed -E 's/,([^,]*,[^,]*)$/ moves on \1/' |
        record_against_scalar "" "ns a move"
}
