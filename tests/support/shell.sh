# shellcheck shell=bash
# The frame of every test script: a scratch folder in $scratch, and assertions.
set -euo pipefail

MAXNPV=${MAXNPV:-$PWD/build/maxnpv}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# For a build that is about names, files or links rather than speed. It takes a third of the time.
# shellcheck disable=SC2034 # for those who source this
unoptimised=-DCMAKE_C_FLAGS_RELEASE=-DNDEBUG

fail() {
    echo "FAILED: $*" >&2
    exit 1
}

# expect_status STATUS COMMAND... leaves the output in $scratch/out and $scratch/err.
expect_status() {
    local wanted=$1 status=0
    shift
    "$@" >"$scratch/out" 2>"$scratch/err" || status=$?
    ! grep -F "internal error" "$scratch/err" >&2 || fail "a claim was withdrawn: $*"
    [[ $status == "$wanted" ]] || fail "exit $status, not $wanted: $* $(head -c 2000 "$scratch/err")"
}

# expect_text FILE TEXT
expect_text() {
    grep -qF -- "$2" "$1" || fail "\"$2\" is not in $1: $(head -c 2000 "$1")"
}

# expect_equal ACTUAL WANTED
expect_equal() {
    [[ $1 == "$2" ]] || fail "got \"$1\", not \"$2\""
}
