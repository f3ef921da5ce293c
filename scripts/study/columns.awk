# The columns of joined.tsv, and sums by size. Files of published figures end in ".csv".
BEGIN {
    NAME = 1; SIZE = 2; STATUS = 3; OPTIMUM = 4; YARDSTICK = 5; PRICE = 6; PROOF_SECONDS = 7
    FACTORS = 8
    # An annealer's columns count from its first, which repeats the name.
    PAPER = 9; OURS = 16
    RUNS = 1; BEST = 2; MEAN = 3; CV = 4; AT_BEST = 5; SECONDS = 6
    label[PAPER] = "published"
    label[OURS] = "ours"
    # The share of the price to which an optimum is proven.
    TOLERANCE = 1e-7
}

{ published = FILENAME ~ /\.csv$/ }

published && FNR == 1 { next }

!published && !($SIZE in is_size) {
    is_size[$SIZE] = 1
    sizes[++size_count] = $SIZE
}

END { sizes[++size_count] = "all" }

function note_in(size, key, value) {
    if (!count[size, key]++ || value > most[size, key]) {
        most[size, key] = value
    }
    sum[size, key] += value
}

function note(key, value) {
    note_in($SIZE, key, value + 0)
    note_in("all", key, value + 0)
}

function mean_of(size, key, format) {
    return count[size, key] ? sprintf(format, sum[size, key] / count[size, key]) : "-"
}

function most_of(size, key, format) {
    return count[size, key] ? sprintf(format, most[size, key]) : "-"
}
