# shellcheck shell=bash disable=SC2154
# Large and awkward networks: how far a time limit is overrun, and how long auto takes.

# awkward SHAPE TASKS prints an instance. In a chain each task holds the one before it by a maximal
# lag; a web has a hundred links a task.
awkward() {
    awk -v shape="$1" -v n="$2" -v seed="$seed" 'BEGIN {
        srand(seed)
        printf "{\"slack\":20,\"discount_rate\":1e-5,\"financing_rate\":0.05,"
        printf "\"payment_events\":[%d,%d],\"tasks\":[", n / 3, n * 2 / 3
        for (k = 0; k < n; k++) {
            links = ""
            if (shape == "chain" && k > 0) links = ",{\"id\":" k - 1 ",\"type\":\"SS\",\"lag\":1}"
            if (shape == "chain" && k < n - 1) links = links ",{\"id\":" k + 1 ",\"type\":\"SS\",\"lag\":-2}"
            for (i = 0; shape == "web" && k > 0 && i < 100; i++) links = links "," int(rand() * k)
            printf "%s{\"id\":%d,\"duration\":1,\"cost\":%d,\"value\":%d,\"predecessors\":[%s]}",
                (k > 0 ? "," : ""), k, 10 + rand() * 10, 15 + rand() * 15, substr(links, 2)
        }
        print "]}"
    }'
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
