#!/usr/bin/env bash
# However a batch is stopped, the same command ends with the results of an undisturbed run.
source tests/support/shell.sh
source tests/support/batch.sh
input=$scratch/input.jsonl
count=240

"$MAXNPV" generate --size 20 --count "$count" >"$input"
batch=("$MAXNPV" batch "$input" --method anneal --runs 2 --effort 0.2 --threads 2 --out)
expect_status 0 "${batch[@]}" "$scratch/undisturbed"

# expect_resumed FOLDER: the rest is solved, and nothing is stored twice.
expect_resumed() {
    expect_status 0 "${batch[@]}" "$1"
    expect_same_results "$1" "$scratch/undisturbed"
    expect_equal "$(stored "$1/shard-0.journal")" "$count"
}

# Kills fall at start-up, while solving and while merging, again and again in one folder.
RANDOM=1
killed_midway=0
for round in 1 2 3; do
    folder=$scratch/killed$round
    before=0
    for ((kill = 0; kill < 15; kill++)); do
        "${batch[@]}" "$folder" &>/dev/null &
        if ((kill % 3 == 2)); then
            target=$((before + RANDOM % 50))
            await has_stored $((target < count ? target : count)) "$folder/shard-0.journal"
        else
            sleep "$(printf '0.%04d' $((RANDOM % 200)))"
        fi
        kill -KILL $! 2>/dev/null || true
        wait $! 2>/dev/null || true
        # The last line may be torn, and is then mended by the next run.
        now=$(stored "$folder/shard-0.journal")
        ((now >= before - 1)) || fail "results were lost: $before, then $now"
        ((now == before || now == count)) || ((++killed_midway))
        [[ ! -e $folder/results.jsonl ]] || expect_equal "$(wc -l <"$folder/results.jsonl")" "$count"
        before=$now
    done
    expect_resumed "$folder"
done
((killed_midway > 0)) || fail "no kill fell in the middle of a batch"

# A limit on file size, in KiB, fails a write as a full disk does.
for limit in 0 1 20 150; do
    status=0
    message=$(ulimit -f "$limit" && "${batch[@]}" "$scratch/full" 2>&1) || status=$?
    expect_equal "$status" 1
    expect_text <(echo "$message") "File too large"
done
has_stored 50 "$scratch/full/shard-0.journal" || fail "the results before the failure are gone"
expect_resumed "$scratch/full"
expect_text "$scratch/err" "torn or damaged record"

# A merge that fails leaves the earlier files as they were.
before=$(checksums "$scratch/full")
(ulimit -f 100 && expect_status 1 "$MAXNPV" merge "$scratch/full")
expect_text "$scratch/err" "results.jsonl: cannot write: File too large"
expect_equal "$(checksums "$scratch/full")" "$before"

# A pipe that stays open keeps a batch in mid-run: it holds the lock, and a signal stops it.
mkfifo "$scratch/pipe"
folder=$scratch/signalled
piped=("${batch[@]/#"$input"/-}" "$folder")
sent=0
for signal in INT TERM USR1 USR2; do
    sent=$((sent + 10))
    "${piped[@]}" <"$scratch/pipe" 2>"$scratch/stopped" &
    solver=$!
    exec 3>"$scratch/pipe"
    head -n "$sent" "$input" >&3
    await has_stored "$sent" "$folder/shard-0.journal"
    expect_status 1 "${batch[@]}" "$folder"
    expect_text "$scratch/err" "another process is solving this shard"
    kill -s "$signal" "$solver"
    status=0
    wait "$solver" || status=$?
    exec 3>&-
    expect_equal "$status" 3
    expect_text "$scratch/stopped" "To resume"
    expect_status 3 "$MAXNPV" merge "$folder"
done
expect_resumed "$folder"
expect_equal "$(csv_column solved "$folder/shards.csv")" "10 10 10 10 $((count - 40))"

# What finishes behind an endless instance is kept; the endless one is not stored as finished.
{
    "$MAXNPV" generate --size 2000 --financing overdraft
    "$MAXNPV" generate --size 6 --count 3
} >"$scratch/slow.jsonl"
"$MAXNPV" batch "$scratch/slow.jsonl" --method exact --threads 2 --out "$scratch/slow" 2>/dev/null &
await has_stored 3 "$scratch/slow/shard-0.journal"
kill -TERM $!
wait $! && fail "an interrupted batch exits 0"
expect_status 3 "$MAXNPV" merge "$scratch/slow" --partial
expect_equal "$(csv_column size "$scratch/slow/partial-results.csv")" "6 6 6"
