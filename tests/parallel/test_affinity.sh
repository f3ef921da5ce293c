#!/usr/bin/env bash
# Where the workers of the real program may run, as the kernel tells it.
source tests/support/shell.sh
source tests/support/batch.sh
unset OMP_NUM_THREADS OMP_PROC_BIND OMP_PLACES OMP_THREAD_LIMIT

mapfile -t cpus < <(sed -n 's/^Cpus_allowed_list:\t//p' /proc/self/status | tr , '\n' |
    while IFS=- read -r low high; do seq "$low" "${high:-$low}"; done)
((${#cpus[@]} >= 2)) || exit 77
first=${cpus[-2]}
second=${cpus[-1]}
both=$(taskset -c "$first,$second" sed -n 's/^Cpus_allowed_list:\t//p' /proc/self/status)
mkfifo "$scratch/pipe"

has_masks() {
    [[ $(sed -n 's/^Cpus_allowed_list:\t//p' /proc/"$1"/task/*/status | sort -n | xargs) == "$2" ]]
}

# expect_masks MASKS CPUS OPTION...: an open pipe keeps the workers alive to be looked at.
expect_masks() {
    rm -rf "$scratch/folder"
    taskset -c "$2" "$MAXNPV" batch - --out "$scratch/folder" "${@:3}" <"$scratch/pipe" >/dev/null &
    local solver=$!
    exec 3>"$scratch/pipe"
    "$MAXNPV" generate --size 6 --count 4 >&3
    await has_stored 4 "$scratch/folder/shard-0.journal"
    await has_masks "$solver" "$1"
    exec 3>&-
    wait "$solver"
}

expect_masks "$first $second" "$both"
expect_text "$scratch/folder/shards.csv" ",$first $second"
expect_masks "$second" "$second"
expect_masks "$second $second $second" "$second" --threads 3
expect_masks "$both $both" "$both" --no-pin
# Two such processes must be free to take a processor each.
expect_masks "$both" "$both" --threads 1
OMP_NUM_THREADS=1 expect_masks "$both" "$both"
# The runtime has pinned the main thread by the time that the program starts.
OMP_PROC_BIND=true OMP_PLACES=threads expect_masks "$first $second" "$both"
expect_text "$scratch/folder/shards.csv" ",openmp"
OMP_PROC_BIND=true expect_masks "$second $second" "$second" --threads 2
# The runtime would follow this list out of the mask, and end the process at a processor that is not there.
GOMP_CPU_AFFINITY="$first $second 1000" expect_masks "$second $second" "$second" --threads 2
GOMP_CPU_AFFINITY=$second expect_masks "$second" "$both"

# What is recorded is what runs.
OMP_DYNAMIC=true expect_masks "$second $second $second" "$second" --threads 3
expect_equal "$(csv_column threads "$scratch/folder/shards.csv")" 3
OMP_THREAD_LIMIT=2 expect_masks "$second $second" "$second" --threads 3
expect_equal "$(csv_column threads "$scratch/folder/shards.csv")" 2
OMP_MAX_ACTIVE_LEVELS=0 expect_masks "$second" "$second" --threads 3
expect_equal "$(csv_column threads "$scratch/folder/shards.csv")" 1

# No machine has room for stacks of this size.
OMP_STACKSIZE=1000000G expect_status 1 "$MAXNPV" solve data/paper-example.json --threads 3
expect_text "$scratch/err" "maxnpv: cannot start 3 threads, only 1"
