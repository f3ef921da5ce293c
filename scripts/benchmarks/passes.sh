# shellcheck shell=bash disable=SC2154
# The forward pass of each kernel against a plain scalar one (tests/bench/passes.c).

bench_passes() {
    local size
    for size in $(amount "30 120" 30); do
        maxnpv generate --size "$size" --count "$(amount 10 1)" --capacity-resources 4 \
            --resource-factor 0.75 --resource-strength 0.2 --seed "$seed" |
            "$build/maxnpv-bench-passes" - | awk -F, -v OFS=, -v label="$size tasks on " '
            $2 == "scalar" { scalar = $3 }
            { print "passes", label $2 ": ns a task", $1, $3 }
            $2 != "scalar" { print "passes", label $2 ": times as fast as scalar", $1, scalar / $3 }'
    done >>"$out/measurements.csv"
}
