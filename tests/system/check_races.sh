#!/usr/bin/env bash
# The pool under ThreadSanitizer. It takes Clang and libomp: with libgomp it reports false races.
# packages: clang libomp-dev libclang-rt-dev
source tests/support/shell.sh
source tests/support/batch.sh
source scripts/setup.sh

folder=$root/build-races
configure "$folder" -DMAXNPV_TESTS=ON -DCMAKE_BUILD_TYPE=RelWithDebInfo -DCMAKE_C_COMPILER=clang \
    -DCMAKE_C_FLAGS=-fsanitize=thread -DCMAKE_C_FLAGS_RELWITHDEBINFO="-O1 -g1 -DNDEBUG"
compile "$folder" maxnpv api_threads api_callbacks

export TSAN_OPTIONS=ignore_noninstrumented_modules=1:halt_on_error=1:exitcode=99
# Archer tells the sanitizer how libomp's threads wait for each other.
OMP_TOOL_LIBRARIES=$(clang -print-resource-dir)/../../libarcher.so
export OMP_TOOL_LIBRARIES
maxnpv=$folder/maxnpv

expect_status 0 "$folder/tests/api_threads"
expect_status 0 "$folder/tests/api_callbacks"

# A frontier's command repeats --threads.
without_seconds() {
    sed 's/,"seconds":[^,}]*//; s/ --threads [0-9]* --point/ --point/' "$1"
}

# expect_same STATUS THREADS COMMAND...: the threads give what the plain build gives on one.
expect_same() {
    expect_status "$1" "$MAXNPV" "${@:3}" --format json --threads 1
    without_seconds "$scratch/out" >"$scratch/wanted"
    [[ -s $scratch/wanted ]] || fail "no results of: ${*:3}"
    expect_status "$1" "$maxnpv" "${@:3}" --format json --threads "$2"
    without_seconds "$scratch/out" | cmp - "$scratch/wanted" || fail "other results on $2 threads: ${*:3}"
}

"$MAXNPV" generate --count 24 >"$scratch/small.jsonl"
echo '{"name": "bad"}' >>"$scratch/small.jsonl"
expect_status 1 "$maxnpv" batch "$scratch/small.jsonl" --out "$scratch/batch" --threads 4
expect_status 1 "$MAXNPV" batch "$scratch/small.jsonl" --out "$scratch/plain" --threads 1
expect_same_results "$scratch/batch" "$scratch/plain"
expect_same 1 5 solve "$scratch/small.jsonl" --method anneal --runs 6
expect_same 0 3 sweep data/paper-example.json --vary slack=0:8:1
expect_same 0 3 frontier data/house.csv --terms data/house-terms.json --against finish --payment-count 1

"$MAXNPV" generate --size 60 --slack 15 --seed 4 >"$scratch/hard.json"
expect_same 0 4 solve "$scratch/hard.json" --method exact
jq -e '.nodes > 1000' "$scratch/out" >/dev/null || fail "the proof is too short to be shared"

"$MAXNPV" generate --size 24 --capacity-resources 2 --modes 2 --start-date 2027-03-01 --weekdays mon-fri \
    --accrual even --seed 4 >"$scratch/site.json"
expect_same 0 4 solve "$scratch/site.json" --effort 0.02
expect_same 0 3 solve "$scratch/site.json" --effort 0.02 --objective finish
