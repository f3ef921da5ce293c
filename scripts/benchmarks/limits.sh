# shellcheck shell=bash disable=SC2154
# Large and awkward networks: how far a time limit is overrun, and how long auto takes.

# awkward SHAPE TASKS prints an instance. In a chain each task holds the one before it by a maximal
# lag; a web has a hundred links a task.
awkward() {
    jq --null-input --compact-output --arg shape "$1" --argjson n "$2" --argjson seed "$seed" '
        def draws($count): [foreach range($count) as $_ (.; . * 48271 % 2147483647)];
        def links($k):
            if $shape == "web" then map(select($k > 0) | . * $k / 2147483647 | floor)
            else [{id: ($k - 1), lag: 1}, {id: ($k + 1), lag: -2} | select(.id >= 0 and .id < $n) | .type = "SS"]
            end;
        {slack: 20, discount_rate: 1e-5, financing_rate: 0.05, payment_events: [$n / 3, $n * 2 / 3 | floor],
         tasks: [foreach range($n) as $k ([$seed % 2147483646 + 1];
             .[-1] | draws(if $shape == "web" then 102 else 2 end);
             {id: $k, duration: 1, cost: (10 + .[0] % 10), value: (15 + .[1] % 15),
              predecessors: (.[2:] | links($k))})]}'
}

# measure_limits LABEL, on $out/one.json
measure_limits() {
    local seconds
    seconds=$(seconds_of maxnpv solve "$out/one.json" --method exact --time-limit 1 --format json)
    record "$1: s under a time limit of 1 s" all "$seconds"
    maxnpv solve "$out/one.json" --effort "$(amount 1 0.01)" --format json |
        record_each "$1: processor s of auto" .seconds
}

bench_limits() {
    awkward chain "$(amount 80000 300)" >"$out/one.json"
    measure_limits "a chain of maximal lags"
    awkward web "$(amount 10000 100)" >"$out/one.json"
    measure_limits "a hundred links a task"
    maxnpv generate --size "$(amount 20000 100)" --seed "$seed" >"$out/one.json"
    measure_limits "a generated network"
}
