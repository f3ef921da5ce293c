# shellcheck shell=bash disable=SC2154
# The forward pass of each kernel against a plain scalar one (tests/bench/passes.c).

bench_passes() {
    local size
    for size in $(amount "30 120" 30); do
        maxnpv generate --size "$size" --count "$(amount 10 1)" --capacity-resources 4 \
            --resource-factor 0.75 --resource-strength 0.2 --seed "$seed" |
            "$build/maxnpv-bench-passes" - | record_against_scalar "$size tasks on " "ns a task"
    done
}
