#!/usr/bin/env bash
# Fails the allocations of a solve one by one: none may crash or leak.
source tests/support/shell.sh
source scripts/setup.sh

build_targets system_allocation_failures
"$build/tests/system_allocation_failures"
