# What was proven. It fails where the stages contradict each other, since no table would be sound.
function refuse(cause) {
    print "paper-study: " $NAME ": " cause > "/dev/stderr"
    failed = 1
    exit
}

function beats_optimum(annealer) {
    return $STATUS == "optimal" && $(annealer + BEST) != "" &&
        $(annealer + BEST) > $OPTIMUM + 2 * TOLERANCE * $PRICE
}

$PAPER != $NAME || $OURS != $NAME { refuse("the stages hold different instances") }
beats_optimum(PAPER) || beats_optimum(OURS) { refuse("an annealer beats the proven optimum") }

{
    note("optimal", $STATUS == "optimal")
    note("yardstick", $YARDSTICK != "")
    note("loss", $STATUS == "optimal" && $OPTIMUM <= 0)
    note("time", 1000 * $PROOF_SECONDS)
}

END {
    if (failed) {
        exit 1
    }
    row = "  %-5s %9s %9s %17s %9s %9s %9s\n"
    print "\nProofs (processor time for both of an instance's optima)"
    printf row, "Size", "Instances", "Optimal", "Without financing", "NPV <= 0", "Mean ms", "Max ms"
    for (k = 1; k <= size_count; k++) {
        size = sizes[k]
        printf row, size, count[size, "optimal"], sum[size, "optimal"], sum[size, "yardstick"],
            sum[size, "loss"], mean_of(size, "time", "%.2f"), most_of(size, "time", "%.1f")
    }
}
