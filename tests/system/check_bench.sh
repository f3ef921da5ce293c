#!/usr/bin/env bash
# The quick benchmark runs and measures every part. Its figures are not judged.
# packages: coinor-cbc time jq git
source tests/support/shell.sh

expect_status 0 scripts/bench --quick --out "$scratch/bench"
for part in kernels annealers cbc threads scale limits journal json beside; do
    grep -q "^$part,.*,[0-9]" "$scratch/bench/measurements.csv" || fail "nothing measured for $part"
done
expect_text "$scratch/out" "exact is this many times as fast"
expect_status 2 scripts/bench nonsense
