# shellcheck shell=bash disable=SC2154
# What a timing study costs: the traces of the study's proofs, and comparing two large folders.

# Both sides include their merge, and they swap who starts. Many short turns cancel drift best.
measure_trace() {
    local repeat traced order=(false true) proofs=(batch "$out/study.jsonl" --method exact --yardstick --threads 1)
    local -A seconds
    for repeat in $(seq "$(amount 20 1)"); do
        for traced in "${order[@]}"; do
            rm -rf "$out/traced"
            seconds[$traced]=$(processor_seconds_of maxnpv "${proofs[@]}" --trace="$traced" --out "$out/traced")
        done
        order=("${order[1]}" "${order[0]}")
        record "the study's proofs: processor s" "$repeat" "${seconds[false]}"
        record "processor time with --trace over that without" "$repeat" "(${seconds[true]}) / (${seconds[false]})"
    done
}

# What a comparison costs does not depend on how long its results took, so they are quick ones.
measure_compare() {
    local side repeat wall user system kilobytes
    maxnpv generate --design paper --count "$(amount 100 1)" --size "$(amount 10,20,30,40 10)" --seed "$seed" \
        >"$out/large.jsonl"
    for side in 1 2; do
        rm -rf "$out/large-$side"
        maxnpv batch "$out/large.jsonl" --out "$out/large-$side" --shard 0/1 --seed "$side" --trace \
            --method paper --runs 1 --steps 1 >/dev/null
    done
    for repeat in $(seq "$(amount 3 1)"); do
        "$(type -P time)" -f '%e %U %S %M' -o "$out/memory" "$build/maxnpv" compare "$out"/large-{1,2} \
            --group-by size --report "$out/large.html" --quiet >"$out/last"
        read -r wall user system kilobytes <"$out/memory"
        record "comparing two traced folders: s" "$repeat" "$wall"
        record "comparing two traced folders: processor s" "$repeat" "$user + $system"
        record "comparing two traced folders: MB" "$repeat" "$kilobytes / 1024"
    done
    rm -r "$out"/large{-1,-2,.jsonl}
}

bench_timing() {
    ensure_packages time
    maxnpv generate --design paper --count 1 --size "$(amount 10,20,30,40 10)" --seed "$seed" |
        sed -n '0~4p' >"$out/study.jsonl"
    measure_trace
    measure_compare
}
