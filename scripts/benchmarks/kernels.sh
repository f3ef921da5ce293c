# shellcheck shell=bash disable=SC2154
# Each kernel against full scalar re-evaluation of the same moves (tests/bench/kernels.c).

bench_kernels() {
    paper_sample 40 "$(amount 40 4)" >"$out/kernels.jsonl"
    "$build/maxnpv-bench-kernels" "$out/kernels.jsonl" | awk -F, -v OFS=, '
        $3 == "scalar" { scalar = $4 }
        { print "kernels", $2 " moves on " $3 ": ns a move", $1, $4 }
        $3 != "scalar" { print "kernels", $2 " moves on " $3 ": times as fast as scalar", $1, scalar / $4 }
    ' >>"$out/measurements.csv"
}
