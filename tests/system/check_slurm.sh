#!/usr/bin/env bash
# On a real one-node Slurm: submit an array, cancel a task mid-run, submit again, merge, compare.
# packages: slurmctld slurmd slurm-client munge
source tests/support/shell.sh
source tests/support/batch.sh
PATH=$PATH:/usr/sbin
cluster=$scratch/cluster
export MAXNPV SLURM_CONF=$cluster/slurm.conf
daemons=()

stop_cluster() {
    local status=$?
    ((status == 0)) || tail -n 15 "$cluster"/log/* "$scratch"/*/slurm/*.log >&2 || true
    if ((${#daemons[@]} == 3)); then
        timeout 10 scancel --user "$(id -un)" || true
    fi
    kill "${daemons[@]}" || true
    wait
    rm -rf "$scratch"
}

node_is_idle() {
    kill -0 "${daemons[@]}" || fail "a daemon has ended"
    [[ $(sinfo --noheader --format %T 2>/dev/null) == idle ]]
}

start_cluster() {
    # munged insists that all can reach its socket.
    chmod 755 "$scratch"
    mkdir -p "$cluster"/{state,spool,log,run,tmp}
    mkdir -m 700 "$cluster/key"
    local hardware
    hardware=$(slurmd -C | sed -n '1s/.*\(CPUs=.*\) RealMemory.*/\1/p')
    sed -e "s|@DIR@|$cluster|g; s|@HOST@|$(hostname -s)|g; s|@USER@|$(id -un)|g" \
        -e "s|@HARDWARE@|$hardware|" tests/system/slurm.conf >"$SLURM_CONF"
    mungekey --create --keyfile "$cluster/key/munge.key"
    trap stop_cluster EXIT
    munged --foreground --socket="$cluster/run/munge.sock" --key-file="$cluster/key/munge.key" \
        --pid-file="$cluster/run/munged.pid" --seed-file="$cluster/key/seed" --origin=127.0.0.1 \
        &>"$cluster/log/munged.log" &
    daemons+=($!)
    await test -S "$cluster/run/munge.sock"
    slurmctld -D -c &>/dev/null &
    daemons+=($!)
    slurmd -D &>/dev/null &
    daemons+=($!)
    await node_is_idle
}

queue_is_empty() {
    sleep 0.2
    [[ -z $(squeue --noheader) ]]
}

# A shard should take a few seconds on any machine, so that there is a middle to cancel it in.
input="$scratch/the input.jsonl"
"$MAXNPV" generate --size 20 --count 80 >"$input"
runs=$(head -n 1 "$input" | "$MAXNPV" solve - --method anneal --runs 20 --format json |
    jq '0.1 * 20 / .seconds | ceil')
arguments=("$input" --method anneal --runs "$runs" --group-by size)
"$MAXNPV" batch "${arguments[@]}" --out "$scratch/undisturbed" --quiet >/dev/null

start_cluster
out="$scratch/it's 100% shards"
submit=(scripts/slurm-submit --shards 4 --out "$out" --time 5 --comment=passed --
    "${arguments[@]}")

# Held jobs stay in the queue, and a second call must not submit them again.
expect_status 0 "${submit[0]}" --hold "${submit[@]:1}"
expect_text "$scratch/out" "Submitted shards 0-2 as job"
expect_text "$scratch/out" "Submitted shards 3 + 0 as job"
array=$(awk '{ print $1; exit }' "$out/slurm/arrays")
expect_equal "$(squeue --noheader --format %k | sort -u)" passed
SQUEUE_STATES=RUNNING SQUEUE_PARTITION=other expect_status 0 "${submit[@]}"
expect_equal "$(grep -c 'Submitted shards' "$scratch/out")" 0
scontrol release "$(squeue --noheader --format %F | sort -u | paste -sd ,)"

await has_stored 2 "$out/shard-1.journal"
scancel "${array}_1"
await queue_is_empty
kept=$(stored "$out/shard-1.journal")
expect_text "$out/slurm/${array}_1.log" "To resume"
expect_text <(cat "$out"/slurm/merge-*.log) "1 of 4 shards missing"
[[ ! -e $out/results.jsonl ]] || fail "an incomplete batch was merged"
expect_status 3 "$MAXNPV" merge "$out"
expect_equal "$(cat "$scratch/out")" 1

expect_status 1 "${submit[@]}" --seed 2
expect_text "$scratch/err" "seed was 1 and is now 2"
queue_is_empty || fail "a command that does not fit the folder was submitted"

expect_status 0 "${submit[0]}" --quiet "${submit[@]:1}"
expect_equal "$(cat "$scratch/out")" ""
expect_equal "$(grep -cE '^[0-9]+ [03] -$' "$out/slurm/arrays")" 3
await queue_is_empty
expect_same_results "$out" "$scratch/undisturbed"
expect_equal "$(csv_column state "$out/shards.csv")" "finished stopped finished finished finished"
expect_equal "$(csv_column solved "$out/shards.csv")" "20 $kept $((20 - kept)) 20 20"
echo "cancelled shard 1 after $kept of 20 instances; resumed; merged as if undisturbed"
