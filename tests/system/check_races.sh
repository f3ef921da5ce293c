#!/usr/bin/env bash
# The pool under ThreadSanitizer. It takes Clang and libomp: with libgomp it reports false races.
# packages: clang libomp-dev libclang-rt-dev
source tests/support/shell.sh
source scripts/setup.sh

folder=$root/build-races
configure "$folder" -DMAXNPV_TESTS=ON -DCMAKE_BUILD_TYPE=RelWithDebInfo -DCMAKE_C_COMPILER=clang \
    -DCMAKE_C_FLAGS=-fsanitize=thread
compile "$folder" maxnpv api_threads api_callbacks

export TSAN_OPTIONS=ignore_noninstrumented_modules=1:halt_on_error=1:exitcode=99
# Archer tells the sanitizer how libomp's threads wait for each other.
OMP_TOOL_LIBRARIES=$(clang -print-resource-dir)/../../libarcher.so
export OMP_TOOL_LIBRARIES
maxnpv=$folder/maxnpv

expect_status 0 "$folder/tests/api_threads"
expect_status 0 "$folder/tests/api_callbacks"

"$MAXNPV" generate --count 24 >"$scratch/small.jsonl"
echo '{"name": "bad"}' >>"$scratch/small.jsonl"
expect_status 1 "$maxnpv" batch "$scratch/small.jsonl" --out "$scratch/batch" --threads 4
expect_equal "$(wc -l <"$scratch/batch/results.jsonl")" 25
expect_status 1 "$maxnpv" solve "$scratch/small.jsonl" --method anneal --runs 6 --threads 5
expect_status 0 "$maxnpv" sweep data/paper-example.json --vary slack=0:8:1 --threads 3

"$MAXNPV" generate --size 60 --form arcs >"$scratch/hard.json"
expect_status 0 "$maxnpv" solve "$scratch/hard.json" --method exact --threads 4 --time-limit 10
