#!/usr/bin/env bash
# Runs each fuzz target briefly.
# packages: clang libclang-rt-dev
# lane: side
source tests/support/shell.sh

scripts/fuzz 5 | tee "$scratch/out"
expect_equal "$(grep -c 'no finding' "$scratch/out")" "$(find tests/fuzz -name 'fuzz_*.c' | wc -l)"
