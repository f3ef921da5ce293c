# shellcheck shell=bash disable=SC2154
# A shard, which writes its journal, against `solve` writing the same results to a file.

bench_journal() {
    local repeat plain journalled
    maxnpv generate --design paper --count 1 --size "$(amount 10,20,30,40 20)" --seed "$seed" \
        >"$out/many.jsonl"
    for repeat in $(seq "$(amount 9 1)"); do
        rm -rf "$out/journal"
        plain=$(seconds_of maxnpv solve "$out/many.jsonl" --format json)
        journalled=$(seconds_of maxnpv batch "$out/many.jsonl" --shard 0/1 --out "$out/journal")
        record "time with the journal over time without" "$repeat" "$journalled / $plain"
    done
}
