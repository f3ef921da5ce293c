# Figures and rows as text, for the tables of scripts/paper-study and scripts/bench.

def repeated($count): if $count > 0 then . * $count else "" end;

# With that many decimals; "-" for null.
def fixed($decimals):
  if . == null then "-" else
    (fabs * pow(10; $decimals) | round | tostring) as $digits
    | (("0" | repeated($decimals + 1 - ($digits | length))) + $digits) as $padded
    | (if . < 0 then "-" else "" end) + $padded[:($padded | length) - $decimals]
      + (if $decimals > 0 then "." + $padded[-$decimals:] else "" end)
  end;

def significant($digits):
  if . == null then "-"
  elif . == 0 then "0"
  elif fabs < 1e-4 then (fabs | log10 | floor) as $power | "\(. / pow(10; $power) | significant($digits))e\($power)"
  else
    fixed([0, $digits - 1 - (fabs | log10 | floor)] | max) | sub("(?<kept>\\.\\d*?)0*$"; .kept) | rtrimstr(".")
  end;

def times($factor): if . == null then null else . * $factor end;

# An array of cells as a line. A negative width aligns its cell to the left.
def row($widths):
  [., $widths] | transpose
  | map((.[0] // "" | tostring) as $cell
        | . as [$_, $width]
        | (" " | repeated(($width | fabs) - ($cell | length))) as $blanks
        | if $width < 0 then $cell + $blanks else $blanks + $cell end)
  | "  " + join(" ") | sub(" +$"; "");

# The text of a CSV file as objects. No cell may hold a quote or a line break.
def csv_objects:
  [splits("\n") | select(. != "") | [(. + ",") | scan("(?:\"([^\"]*)\"|([^,]*)),") | .[0] // .[1] // ""]]
  | .[0] as $names
  | .[1:] | map([$names, .] | transpose | map({key: .[0], value: .[1]}) | from_entries);

def number: if . == "" then null else tonumber end;

# Rows gathered by their term, in their order.
def by_term: reduce .[] as $row ([]; if .[-1][0].term == $row.term then .[-1] += [$row] else . + [[$row]] end);
