"""Gives compare tables of coarse values and times, and works its figures out again with SciPy."""

import json
import subprocess
import sys

import numpy as np
from scipy import stats

MAXNPV, SCRATCH = sys.argv[1:]
SIZES = [2, 7, 12, 40, 300]
SHIFT = 0.5
BEST = 1024
random = np.random.default_rng(1)


def maxnpv(*arguments, text=None):
    return subprocess.run([MAXNPV, *arguments, "--quiet"], input=text, text=True, check=True,
                          stdout=subprocess.PIPE, cwd=SCRATCH).stdout


def make_folder():
    task = {"id": "t", "duration": 1, "cost": 0, "value": BEST}
    lines = [json.dumps({"name": f"{size}-{k}", "slack": k, "discount_rate": 0, "price": BEST,
                         "overhead": 0, "tasks": [{**task, "duration": size}],
                         "factors": {"n": size}}) for size in SIZES for k in range(size)]
    maxnpv("batch", "-", "--out", "folder", text="\n".join(lines))


def make_table(name, lead):
    """Few different values give ties and zeros; the times of the group of 40 give neither."""
    table = {}
    with open(f"{SCRATCH}/{name}", "w") as file:
        file.write("name,value,seconds\n")
        for size in SIZES:
            values = BEST - random.integers(0, 4 + lead, size)
            times = random.random(size) + lead / 9 if size == 40 else random.integers(0, 5, size)
            table[size] = {"primal_gap": (BEST - values) / BEST, "time": times}
            file.writelines(f"{size}-{k},{values[k]},{times[k]:.17g}\n" for k in range(size))
    return table


def signed_rank_sum(differences):
    return np.sum(np.sign(differences) * stats.rankdata(np.abs(differences)))


def wilcoxon(differences):
    """SciPy's exact law knows no ties, so with few differences it permutes their signs."""
    differences = np.round(differences, 12)
    kept = differences[differences != 0]
    if len(kept) < 2:
        return 1
    if len(kept) > 50:
        return stats.wilcoxon(differences, zero_method="wilcox", method="approx").pvalue
    if len(set(np.abs(kept))) == len(kept):
        return stats.wilcoxon(kept, method="exact").pvalue
    if len(kept) > 12:
        return None
    return stats.permutation_test((kept,), signed_rank_sum, permutation_type="samples",
                                  n_resamples=np.inf).pvalue


def geomean(times, axis=-1):
    return stats.gmean(times + SHIFT, axis=axis) - SHIFT


def ratio(own, first, axis=-1):
    return geomean(own, axis) / geomean(first, axis)


def difference(own, first, axis=-1):
    return np.mean(own - first, axis=axis)


def check_interval(row, key, samples, figure):
    np.testing.assert_allclose(row[key], figure(*samples), rtol=1e-9)
    low, high = stats.bootstrap(samples, figure, paired=True, method="percentile",
                                n_resamples=5000, random_state=random).confidence_interval
    np.testing.assert_allclose([row[key + "_low"], row[key + "_high"]], [low, high],
                               atol=0.05 * (high - low))


def check_row(row, own, first):
    """Returns the number of p-values that it checked."""
    np.testing.assert_allclose(row["geomean_seconds"], geomean(own["time"]), atol=1e-12)
    wanted = {
        "time_p": wilcoxon(np.log((own["time"] + SHIFT) / (first["time"] + SHIFT))),
        "primal_gap_p": wilcoxon(own["primal_gap"] - first["primal_gap"]),
    }
    known = {key: p for key, p in wanted.items() if p is not None}
    np.testing.assert_allclose([row[key] for key in known], list(known.values()), rtol=1e-9)
    if row["count"] >= 40:
        check_interval(row, "time_ratio", (own["time"], first["time"]), ratio)
        check_interval(row, "primal_gap_difference", (own["primal_gap"], first["primal_gap"]),
                       difference)
    return len(known)


def check_holm(rows, key):
    p = np.sort([row[key] for row in rows])
    wanted = np.minimum(1, np.maximum.accumulate(p * np.arange(len(p), 0, -1)))
    np.testing.assert_allclose([row[key + "_holm"] for row in sorted(rows, key=lambda r: r[key])],
                               wanted, rtol=1e-12)


def main():
    make_folder()
    tables = {f"{lead}.csv": make_table(f"{lead}.csv", lead) for lead in range(3)}
    output = maxnpv("compare", *tables, "folder", "--group-by", "n", "--time-shift", str(SHIFT),
                    "--resamples", "5000", "--format", "json")
    rows = [row for row in map(json.loads, output.splitlines())
            if row["group_by"] == "n" and row["folder"] != "0.csv"]
    checked = sum(check_row(row, tables[row["folder"]][row["level"]], tables["0.csv"][row["level"]])
                  for row in rows if row["folder"] in tables)
    assert checked >= 18, checked
    check_holm(rows, "time_p")
    check_holm(rows, "primal_gap_p")
    print(f"{checked} p-values agree with SciPy's")


main()
