#!/usr/bin/env bash
# The tests, means and intervals of compare agree with SciPy's, on samples with ties and zeros.
# packages: python3-scipy
# lane: side
source tests/support/shell.sh

# Debian's own Python is the one that has its SciPy.
/usr/bin/python3 tests/system/against_scipy.py "$MAXNPV" "$scratch"
