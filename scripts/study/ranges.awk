# Turns the rows of Table 5 into the arguments of a sweep, one a line.
NR > 1 && $1 != term { printf "%s--vary\n%s=%s", (term == "" ? "" : "\n"), $1, $2 }
NR > 1 && $1 == term { printf ",%s", $2 }
NR > 1 { term = $1 }
END { print "" }
