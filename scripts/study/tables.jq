# Lays out the study's tables. Their figures come from maxnpv:
#   $compared   compare, of the proofs, the published annealer and ours, by size
#   $summary    merge, of the proofs: by size, by each varied term, and by all those crossed
#   $sweep      the sweep of the paper's example
# $table2, $table3 and $table5 are the published files.
include "layout";

def sizes: ($compared[] | select(.group_by == "size" and .label == "proof") | .level), "all";
def standing($size; $who): first($compared[] | select(.level == $size and .label == $who));
def percent($decimals): times(100) | fixed($decimals);

# No table would be sound if the stages contradicted each other.
def check($merged):
  standing("all"; "proof")
  | if .count != ($merged[0].count | number) then error("the stages hold different instances")
    elif .refuted > 0 then error("an annealer beats the proven optimum")
    else empty end;

def proofs($merged):
  "\nProofs (processor time for both of an instance's optima)",
  ((["Size", "Instances", "Optimal", "Without financing", "NPV <= 0", "Mean ms", "Max ms"],
    (sizes as $size
     | first($merged[] | select(.level == "\($size)" and (.group_by | IN("size", "all"))))
     | [$size, .count, .optimal, standing($size; "proof").yardstick_count, .npv_not_positive,
        (.mean_seconds | number | times(1000) | fixed(2)), (.max_seconds | number | times(1000) | fixed(1))]))
   | row([-5, 9, 9, 17, 9, 9, 9]));

def table2:
  "\nTable 2 (RD of the best run, where its NPV is above 0; CT of one run)",
  ((["Size", "", "ARD %", "MRD %", "ACT s", "MCT s", "ACV", "MCV"],
    (sizes as $size
     | ($table2 | csv_objects[] | select(.size == "\($size)")
        | [$size, "in the paper", .ard_percent, .mrd_percent, .act_seconds, .mct_seconds, .acv, .mcv]),
       ((["published", "published annealer"], ["ours", "our annealer"]) as [$who, $name]
        | standing($size; $who)
        | [$size, $name, (.ard, .mrd | percent(2)), (.mean_run_seconds, .max_run_seconds | fixed(5)),
           (.mean_cv, .max_cv | fixed(4))]),
       (standing($size; "proof") | [$size, "proven optimum", (.ard, .mrd | percent(2)), "-", "-", "-", "-"])))
   | row([-5, -20, 8, 9, 9, 9, 8, 9]));

def gaps:
  "\nTrue gaps (below the proven optimum, in % of the price)",
  (["", "Best of the runs", "A single run"] | row([17, -31, -1])),
  ((["Size", "Annealer", "Optimal %", "Mean gap", "Max gap", "Optimal %", "Mean gap", "ACV"],
    (sizes as $size | standing($size; "published", "ours")
     | [$size, .label, (if .found > 0 then .at_best / .found else null end | percent(2)),
        (.mean_gap_share, .max_gap_share | percent(4)), (.run_at_best_share | percent(2)),
        (.mean_run_gap_share | percent(4)), (.mean_cv | fixed(4))]))
   | row([-5, -10, 10, 9, 9, 12, 9, 8]));

# The mean NPV of the summary's row with those levels of those terms.
def mean_at($merged; $terms; $levels):
  ($terms | join(",")) as $key
  | first(($merged[] | select(.group_by == $key and (.level | split(", ") | map(tonumber?)) == $levels)
           | .mean_npv | number), null);

# Adds our two means to each published row of Table 3.
def with_means($merged):
  (map({key: .[0].term, value: (.[1].level | number)}) | from_entries) as $middle
  | map(map(. as $row | (.level | number) as $level
            | if $varied | index([$row.term]) then
                .all = mean_at($merged; [.term]; [$level])
                | .middle = mean_at($merged; $varied; $varied | map(if . == $row.term then $level else $middle[.] end))
              else . end));

def steps(f): map(f) | [.[1:], .[:-1]] | transpose | map(.[0] - .[1]);

# Whether both means move from each level to the next as the published one does.
def verdict:
  if any(.middle == null) then "not tested"
  elif [steps(.published | number), steps(.middle), steps(.all)] | transpose | all(.[0] * .[1] > 0 and .[0] * .[2] > 0)
  then "holds"
  else "DOES NOT HOLD" end;

def table3($merged):
  ($table3 | csv_objects | by_term | with_means($merged)) as $terms
  | "\nTable 3 (mean NPV; ours are proven optima)",
    ((["Term", "Level", "Published", "Others at middle", "All others", " Direction"],
      ($terms[]
       | " \(if steps(.published | number)[0] > 0 then "rising" else "falling" end): \(verdict)" as $remark
       | to_entries[] | (.key == 0) as $leads | .value
       | [if $leads then .term else "" end, .level, .published, (.middle, .all | fixed(2)),
          if $leads then $remark else "" end]))
     | row([-26, 6, 9, 17, 11, -1])),
    "  \($terms | map(select(verdict == "holds")) | length) of \($terms | length) directions hold";

# The sweep has a row for each published one, in the same order. The paper prints whole numbers.
def table5:
  ([$sweep, $table5 | csv_objects] | transpose
   | map(.[0] + {published: .[1].published, difference: ((.[0].npv | number) - (.[1].published | number))})) as $rows
  | ($rows | map(select(.difference > 1)) | length) as $below
  | ($rows | map(select(.difference < -1)) | length) as $above
  | "\nTable 5 (the paper's example, on the reconstructed network)",
    ((["Term", "Value", "Published", "Optimum", "Difference"],
      ($rows | by_term[] | to_entries[] | (.key == 0) as $leads | .value
       | [if $leads then .term else "" end, .value, .published, (.npv | number | fixed(2)),
          (.difference | (if . < 0 then "" else "+" end) + fixed(2))]))
     | row([-17, 6, 9, 10, 10])),
    "  Of \($rows | length) published values, \(($rows | length) - $below - $above) lie within 1 of the optimum, \($below) lie below it and \($above) above\n",
    ((["Term", "Slope", "Line R2", "Exponential R2"],
      ($rows | by_term[][0] | [.term, (.slope | number | fixed(2)), (.linear_r2, .exponential_r2 | number | fixed(5))]))
     | row([-17, 12, 9, 15]));

($summary | csv_objects) as $merged
| check($merged), proofs($merged), table2, gaps, table3($merged), table5
