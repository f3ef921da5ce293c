# shellcheck shell=bash disable=SC2154
# solve_all from Python against the command, both from start to exit and on all cores.

# python_solves INTERPRETER FILE, as an installed package does: from bytecode, into a buffered stream.
python_solves() {
    PYTHONUNBUFFERED='' PYTHONDONTWRITEBYTECODE='' PYTHONPYCACHEPREFIX=$out/bytecode \
        PYTHONPATH=$root/src/python MAXNPV_LIBRARY=$build/libmaxnpv.so "$1" -c '
import sys, maxnpv
for result in maxnpv.solve_all(sys.argv[1]):
    print(result.name, result.status, result.npv)' "$2"
}

bench_python() {
    local round by_command by_python interpreter
    ensure_packages python3
    build_targets maxnpv_shared
    maxnpv generate --design paper --size "$(amount 10,20,30,40 10)" --count 1 --seed "$seed" >"$out/many.jsonl"
    # What the path has as python3 may be a version manager's launcher.
    interpreter=$(python3 -c 'import sys; print(sys.executable)')
    python_solves "$interpreter" "$root/data/paper-example.json" >/dev/null
    for round in $(seq "$(amount 20 1)"); do
        by_command=$(seconds_of maxnpv solve "$out/many.jsonl" --format json)
        by_python=$(seconds_of python_solves "$interpreter" "$out/many.jsonl")
        record "the command: s" "round $round" "$by_command"
        record "Python: time over the command's" "round $round" "$by_python / $by_command"
    done
}
