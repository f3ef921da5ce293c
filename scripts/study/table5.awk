# Table 5: reads the published rows, and then the CSV of the sweep.
BEGIN {
    row = "  %-17s %6s %9s %10s %10s\n"
    print "\nTable 5 (the paper's example, on the reconstructed network)"
    printf row, "Term", "Value", "Published", "Optimum", "Difference"
}

NR == FNR {
    printed[$1, $2 + 0] = $3
    next
}

FNR == 1 {
    for (k = 1; k <= NF; k++) {
        column[$k] = k
    }
    next
}

{
    term = $column["term"]
    value = $column["value"]
    difference = $column["npv"] - printed[term, value + 0]
    printf row, term == last ? "" : term, value, printed[term, value + 0],
        sprintf("%.2f", $column["npv"]), sprintf("%+.2f", difference)
    # The paper prints whole numbers.
    above += difference < -1
    below += difference > 1
    if (term != last) {
        fits = fits sprintf("  %-17s %12.2f %9.5f %15.5f\n", term, $column["slope"],
            $column["linear_r2"], $column["exponential_r2"])
    }
    last = term
}

END {
    printf "  Of %d published values, %d lie within 1 of the optimum, %d lie below it and %d above\n",
        FNR - 1, FNR - 1 - below - above, below, above
    printf "\n  %-17s %12s %9s %15s\n%s", "Term", "Slope", "Line R2", "Exponential R2", fits
}
