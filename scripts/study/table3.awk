# Table 3: the mean optimum at each level of each term, and whether it moves as published.
published {
    level = $1 "=" $2
    if (!($1 in level_count)) {
        terms[++term_count] = $1
    }
    levels[$1, ++level_count[$1]] = level
    printed[level] = $3
    is_middle[level] = level_count[$1] == 2
    next
}

$STATUS == "optimal" {
    factor_count = split($FACTORS, factors, " ")
    off_middle = 0
    for (k = 1; k <= factor_count; k++) {
        off_middle += is_off_middle(factors[k])
    }
    for (k = 1; k <= factor_count; k++) {
        note_in(factors[k], "all", $OPTIMUM + 0)
        if (off_middle == is_off_middle(factors[k])) {
            note_in(factors[k], "middle", $OPTIMUM + 0)
        }
    }
}

# A factor that the paper lacks has no middle level, and is averaged over.
function is_off_middle(level) {
    return (substr(level, 1, index(level, "=") - 1) in level_count) && !is_middle[level]
}

# Whether the mean moves from one level to the next as the published one does.
function agrees(from, to, key,    change) {
    change = sum[to, key] / count[to, key] - sum[from, key] / count[from, key]
    return change * (printed[to] - printed[from]) > 0
}

function verdict(term,    k, from, to, holds) {
    holds = 1
    for (k = 2; k <= level_count[term]; k++) {
        from = levels[term, k - 1]
        to = levels[term, k]
        if (!count[from, "middle"] || !count[to, "middle"]) {
            return "not tested"
        }
        holds = holds && agrees(from, to, "middle") && agrees(from, to, "all")
    }
    held += holds
    return holds ? "holds" : "DOES NOT HOLD"
}

function print_term(term,    k, level, rises, remark) {
    rises = printed[levels[term, 2]] + 0 > printed[levels[term, 1]] + 0
    for (k = 1; k <= level_count[term]; k++) {
        level = levels[term, k]
        remark = k == 1 ? "  " (rises ? "rising: " : "falling: ") verdict(term) : ""
        printf row, k == 1 ? term : "", substr(level, length(term) + 2), printed[level],
            mean_of(level, "middle", "%.2f"), mean_of(level, "all", "%.2f"), remark
    }
}

END {
    row = "  %-26s %6s %9s %17s %11s%s\n"
    print "\nTable 3 (mean NPV; ours are proven optima)"
    printf row, "Term", "Level", "Published", "Others at middle", "All others", "  Direction"
    for (t = 1; t <= term_count; t++) {
        print_term(terms[t])
    }
    printf "  %d of %d directions hold\n", held, term_count
}
