# Table 2: distance from the optimum without financing cost, time and stability, by size.
function note_rd(who, npv) {
    if (npv != "" && npv > 0 && $YARDSTICK != "") {
        note(who "rd", 100 * ($YARDSTICK - npv) / npv)
    }
}

function note_annealer(annealer) {
    if ($(annealer + RUNS) > 0) {
        note_rd(annealer, $(annealer + BEST))
        note(annealer "time", $(annealer + SECONDS) / $(annealer + RUNS))
    }
    if ($(annealer + RUNS) > 1 && $(annealer + CV) != "") {
        note(annealer "cv", $(annealer + CV))
    }
}

function print_ours(size, who, name) {
    printf row, size, name, mean_of(size, who "rd", "%.2f"), most_of(size, who "rd", "%.2f"),
        mean_of(size, who "time", "%.5f"), most_of(size, who "time", "%.5f"),
        mean_of(size, who "cv", "%.4f"), most_of(size, who "cv", "%.4f")
}

BEGIN { row = "  %-5s %-20s %8s %9s %9s %9s %8s %9s\n" }

published {
    printed[$1] = sprintf(row, $1, "in the paper", $2, $3, $4, $5, $6, $7)
    next
}

{
    note_annealer(PAPER)
    note_annealer(OURS)
    note_rd("optimum", $OPTIMUM)
}

END {
    print "\nTable 2 (RD of the best run, where its NPV is above 0; CT of one run)"
    printf row, "Size", "", "ARD %", "MRD %", "ACT s", "MCT s", "ACV", "MCV"
    for (k = 1; k <= size_count; k++) {
        printf "%s", printed[sizes[k]]
        print_ours(sizes[k], PAPER, "published annealer")
        print_ours(sizes[k], OURS, "our annealer")
        print_ours(sizes[k], "optimum", "proven optimum")
    }
}
