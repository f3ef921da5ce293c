#!/usr/bin/env bash
# The four stopping signals end any command with status 3.
source tests/support/shell.sh
example=data/paper-example.json
endless=(--method paper --runs 100000 --steps 1000000)

# Bit 15 of the mask is SIGTERM, whose handler is the last to be installed.
handles_signals() {
    local mask
    mask=$(sed -n 's/^SigCgt:\t//p' "/proc/$1/status")
    [[ /proc/$1/exe -ef $MAXNPV ]] && ((0x$mask & 1 << 14))
}

# stop SIGNAL ARGUMENT...
stop() {
    local status=0
    "$MAXNPV" "${@:2}" <&0 >/dev/null 2>"$scratch/err" &
    until handles_signals $!; do
        sleep 0.01
    done
    sleep 0.1
    kill -s "$1" $!
    wait $! || status=$?
    expect_equal "$status, after $*" "3, after $*"
    expect_text "$scratch/err" interrupted
}

for signal in INT TERM USR1 USR2; do
    stop "$signal" batch "$example" --out "$scratch/batch" "${endless[@]}"
    expect_text "$scratch/err" "To resume, run the same command again"
done
stop INT solve "$example" "${endless[@]}" --report "$scratch/report.html"
stop INT sweep "$example" --vary slack=0:5:1 "${endless[@]}" --report "$scratch/report.html"
expect_equal "$(find "$scratch" -maxdepth 1 -name 'report*')" ""
stop TERM generate --count 100000000

# Input that never ends must not hold the process, whichever worker waits for it.
mkfifo "$scratch/pipe"
exec 3<>"$scratch/pipe"
stop TERM convert - --to json <&3
stop TERM batch - --out "$scratch/piped" <&3
for threads in 1 2 5; do
    "$MAXNPV" generate --count 3 >&3
    stop TERM solve - --threads "$threads" <&3
done
