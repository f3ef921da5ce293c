#!/usr/bin/env bash
# Optima that other solvers have proven.
source tests/support/shell.sh
source tests/support/optima.sh

folder=tests/solve/reference
expect_optima $folder/instances.jsonl $folder/optima.csv --method exact
expect_optima $folder/instances.jsonl $folder/optima.csv --method auto --kernel portable

sed '2s/,/,1/' $folder/optima.csv >"$scratch/wrong.csv"
if (expect_optima $folder/instances.jsonl "$scratch/wrong.csv") 2>/dev/null; then
    fail "a wrong optimum goes unnoticed"
fi
