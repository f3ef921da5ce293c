#!/usr/bin/env bash
# The library in a program whose locale has a decimal comma.
# packages: locales
source tests/support/shell.sh
source scripts/setup.sh

localedef --inputfile de_DE --charmap UTF-8 "$scratch/de_DE.UTF-8"
build_targets system_comma_locale
LOCPATH=$scratch "$build/tests/system_comma_locale"
