# How far each annealer stays below the proven optimum, by size.
function gap(npv) {
    return npv < $OPTIMUM ? 100 * ($OPTIMUM - npv) / $PRICE : 0
}

function note_annealer(annealer,    is_optimal) {
    if ($STATUS != "optimal" || $(annealer + RUNS) == 0) {
        return
    }
    is_optimal = $(annealer + BEST) >= $OPTIMUM - TOLERANCE * $PRICE
    note(annealer "best optimal", 100 * is_optimal)
    note(annealer "run optimal", 100 * is_optimal * $(annealer + AT_BEST) / $(annealer + RUNS))
    note(annealer "best gap", gap($(annealer + BEST)))
    note(annealer "run gap", gap($(annealer + MEAN)))
    if ($(annealer + RUNS) > 1 && $(annealer + CV) != "") {
        note(annealer "cv", $(annealer + CV))
    }
}

function print_annealer(size, annealer) {
    printf row, size, label[annealer], mean_of(size, annealer "best optimal", "%.2f"),
        mean_of(size, annealer "best gap", "%.4f"), most_of(size, annealer "best gap", "%.4f"),
        mean_of(size, annealer "run optimal", "%.2f"), mean_of(size, annealer "run gap", "%.4f"),
        mean_of(size, annealer "cv", "%.4f")
}

{
    note_annealer(PAPER)
    note_annealer(OURS)
}

END {
    row = "  %-5s %-10s %10s %9s %9s %12s %9s %8s\n"
    print "\nTrue gaps (below the proven optimum, in % of the price)"
    printf "  %16s  %-31s %s\n", "", "Best of the runs", "A single run"
    printf row, "Size", "Annealer", "Optimal %", "Mean gap", "Max gap", "Optimal %", "Mean gap", "ACV"
    for (k = 1; k <= size_count; k++) {
        print_annealer(sizes[k], PAPER)
        print_annealer(sizes[k], OURS)
    }
}
