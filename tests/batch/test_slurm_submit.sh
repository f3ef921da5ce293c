#!/usr/bin/env bash
# What a one-node Slurm cannot show: several clusters, and a hidden partition. Stand-ins for
# Slurm's commands keep a queue for each cluster in a file.
source tests/support/shell.sh
export MAXNPV QUEUES=$scratch/queues PATH=$scratch/bin:$PATH
mkdir "$scratch/bin" "$QUEUES"
"$MAXNPV" generate --size 5 --count 6 >"$scratch/input.jsonl"

cat >"$scratch/bin/slurm" <<'END'
#!/usr/bin/env bash
named=$(grep -oP -- '--clusters=\K\S+' <<<"$*")
named=${named##*,}
queue=$QUEUES/${named:-home}
touch "$queue"
case ${0##*/} in
scontrol)
    echo "MaxArraySize            = 1001"
    [[ $named != far ]] || echo "SchedulerParameters     = bf_continue,max_array_tasks=2,defer"
    ;;
squeue)
    [[ -z $named ]] || echo "CLUSTER: $named"
    [[ " $* " != *" --all "* || -n ${SQUEUE_NAMES-} ]] || cat "$queue"
    ;;
sbatch)
    echo "${named:-home} $*" >>"$QUEUES/calls"
    job=$((100 + $(wc -l <"$queue")))
    if [[ $* =~ --array=([0-9]+)-?([0-9]*) ]]; then
        seq -f "$job %g PENDING" "${BASH_REMATCH[1]}" "${BASH_REMATCH[2]:-${BASH_REMATCH[1]}}" >>"$queue"
    fi
    cat >/dev/null
    [[ $* == *--test-only* || $* == *--quiet* ]] || echo "$job${named:+;$named}"
    ;;
esac
END
chmod +x "$scratch/bin/slurm"
for command in sbatch squeue scontrol; do
    ln -s slurm "$scratch/bin/$command"
done

# submit FOLDER SBATCH_OPTION...
submit() {
    : >"$QUEUES/calls"
    scripts/slurm-submit --shards 3 --out "$scratch/$1" "${@:2}" -- "$scratch/input.jsonl"
}

calls() {
    grep -oE -- '^[a-z]+|--(array|dependency)=\S+' "$QUEUES/calls" | xargs
}

expect_status 0 submit local --quiet
expect_equal "$(calls)" "home --array=0-2 home --dependency=afterany:100"
SQUEUE_NAMES=other expect_status 0 submit local
expect_equal "$(calls)" "home --dependency=afterany:100"

# Both clusters have a job 100. Of several, the one that takes the first array gets all.
expect_status 0 submit remote -M near,far
expect_equal "$(calls)" "far --array=0-1 far --array=0 far --dependency=afterany:100:102"
expect_equal "$(grep -c 'near,far' "$QUEUES/calls")" 1
expect_status 0 submit remote --clusters far
expect_equal "$(calls)" "far --dependency=afterany:100:102"
SLURM_CLUSTERS=far expect_status 0 submit remote
expect_equal "$(calls)" "far --dependency=afterany:100:102"
expect_status 1 submit remote
expect_text "$scratch/err" "in the queue of the cluster far"
: >"$QUEUES/far"
expect_status 0 submit remote --clusters=far
expect_equal "$(calls)" "far --array=0-1 far --array=0 far --dependency=afterany:100:102"

expect_status 1 submit trial --test-only
expect_text "$scratch/err" "no job id"
[[ ! -s $scratch/trial/slurm/arrays ]] || fail "a job without an id was noted"
