# shellcheck shell=bash
# expect_optima INSTANCES OPTIMA OPTION... solves the instances and compares each result with its
# row of name, optimum and, where the third is a number, optimum without financing, to 1e-6 of the price.
expect_optima() {
    local instances=$1 optima=$2 wrong
    shift 2
    wrong=$("$MAXNPV" solve "$instances" --yardstick --format json --quiet "$@" |
        jq -r --slurp --rawfile table "$optima" '
            INDEX(.name) as $results
            | $table | split("\n")[1:][] | select(. != "") | split(",") as [$name, $optimum, $third]
            | (if $third | test("^-?[0-9]") then $third else "" end) as $free
            | $results[$name] as $result
            | def near($got; $wanted): ($got - ($wanted | tonumber) | fabs) <= 1e-6 * $result.terms.price;
            select(
                if $optimum == "infeasible" then $result.status == "infeasible"
                else $result.status == "optimal" and near($result.npv; $optimum)
                    and near($result.bound; $optimum)
                    and ($free == "" or near($result.optimum_without_financing; $free))
                end | not)
            | $name')
    [[ -z $wrong ]] || fail "not the proven optimum of $optima: $wrong"
}
