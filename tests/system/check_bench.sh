#!/usr/bin/env bash
# The quick benchmark runs and measures every part. Its figures are not judged.
# packages: coinor-cbc time jq git python3
source tests/support/shell.sh

mkdir -p "$scratch/published/own"
cp tests/formats/samples/network.rcp "$scratch/published/own"
printf 'file,critical_path,lower_bound,best_known\nown/network.rcp,10,1,99\n' >"$scratch/published/makespans.csv"
expect_status 0 scripts/bench --quick --out "$scratch/bench" --published "$scratch/published"
for part in kernels passes annealers cbc threads scale site risk questions makespan limits journal timing python json beside hard; do
    grep -q "^$part,.*,[0-9]" "$scratch/bench/measurements.csv" || fail "nothing measured for $part"
done
expect_text "$scratch/out" "exact is this many times as fast"
expect_text "$scratch/out" "Gap to the best known"
expect_status 2 scripts/bench nonsense
