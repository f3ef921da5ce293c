# shellcheck shell=bash disable=SC2154
# solve_all from Python against the command, both from start to exit and on all cores.

python_solves() {
    PYTHONPATH=$root/src/python MAXNPV_LIBRARY=$build/libmaxnpv.so python3 -c '
import sys, maxnpv
for result in maxnpv.solve_all(sys.argv[1]):
    print(result.name, result.status, result.npv)' "$1"
}

bench_python() {
    local round by_command by_python
    ensure_packages python3
    build_targets maxnpv_shared
    maxnpv generate --design paper --size "$(amount 10,20,30,40 10)" --count 1 --seed "$seed" >"$out/many.jsonl"
    for round in $(seq "$(amount 9 1)"); do
        by_command=$(seconds_of maxnpv solve "$out/many.jsonl" --format json)
        by_python=$(seconds_of python_solves "$out/many.jsonl")
        record "the command: s" "round $round" "$by_command"
        record "Python: time over the command's" "round $round" "$by_python / $by_command"
    done
}
