#!/usr/bin/env bash
# Fails the allocations of a solve, a frontier and a comparison one by one: none may crash or leak.
source tests/support/shell.sh
source scripts/setup.sh

build_targets system_allocation_failures
"$MAXNPV" batch data/paper-example.json --trace --out "$scratch/traced" >/dev/null
TRACED_FOLDER=$scratch/traced "$build/tests/system_allocation_failures"
