"""The package against the command line, which $MAXNPV names. Run from the top of the project."""

import copy
import datetime
import json
import multiprocessing
import os
import pickle
import re
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
import warnings
from pathlib import Path

import maxnpv

EXAMPLE = "data/paper-example.json"
HOUSE = "data/house.csv"
TERMS = "data/house-terms.json"
SHED = {"slack": 4, "discount_rate": 0.01,
        "tasks": [{"id": "frame", "duration": 8, "cost": 700, "value": 1000},
                  {"id": "<roof>\u2028é", "duration": 5, "cost": 600, "value": 800,
                   "predecessors": ["frame"]}]}
# Far more runs than could end within any test.
ENDLESS = {"method": "anneal", "runs": 1000, "effort": 100000}


def command(*words):
    printed = subprocess.run([os.environ["MAXNPV"], *words, "--quiet"], check=True,
                             capture_output=True, text=True).stdout
    return [json.loads(line) for line in printed.splitlines()]


def timeless(keys):
    return {**keys, "seconds": 0}


def run_python(program):
    return subprocess.Popen([sys.executable, "-c", f"import maxnpv\n{program}"], text=True,
                            stdout=subprocess.PIPE, stderr=subprocess.PIPE)


class Case(unittest.TestCase):
    def setUp(self):
        warnings.filterwarnings("ignore", ".*read as", maxnpv.MaxnpvWarning)
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)


class Solving(Case):
    def test_a_result_has_the_commands_keys(self):
        result = maxnpv.solve(Path(EXAMPLE), advance="20%", payment_events=[4, 6], yardstick=True)
        [wanted] = command("solve", EXAMPLE, "--advance=20%", "--payment-events=4,6",
                           "--yardstick", "--format=json")
        self.assertEqual(timeless(result.to_dict()), timeless(wanted))
        self.assertEqual((result.npv, result.parts), (wanted["npv"], wanted["parts"]))
        self.assertIn("peak_debt", dir(result))
        self.assertFalse(hasattr(result, "risk"))

    def test_attributes_are_the_keys_whatever_the_status(self):
        warnings.filterwarnings("ignore", category=maxnpv.MaxnpvWarning)
        results = [*maxnpv.solve_all([{**SHED, "name": "é\n"}, {"tasks": 3}]),
                   maxnpv.solve(EXAMPLE, deadline=5), maxnpv.solve(EXAMPLE, method="anneal"),
                   maxnpv.solve(EXAMPLE, method="paper", credit_limit=2000)]
        self.assertEqual([result.status for result in results],
                         ["optimal", "error", "infeasible", "feasible", "unknown"])
        for result in results:
            keys = result.to_dict()
            self.assertEqual({key: getattr(result, key) for key in keys}, keys)

    def test_dicts_do_for_instances_and_terms(self):
        result = maxnpv.solve(SHED, terms={"start_date": datetime.date(2027, 3, 1), "slack": 9},
                              weekdays="mon-fri", holidays=[datetime.date(2027, 3, 2)], seed=None)
        self.assertEqual(result.status, "optimal")
        self.assertEqual((result.critical_path, result.deadline_date), (18, "2027-03-27"))
        self.assertEqual([row["id"] for row in result.plan()], ["frame", "<roof>\u2028é"])

    def test_tables_add_up(self):
        result = maxnpv.solve("tests/cli/crews.json")
        price = result.terms["price"]
        self.assertAlmostEqual(sum(row["amount"] for row in result.payments()), price)
        self.assertAlmostEqual(max(row["debt"] for row in result.cash()), result.peak_debt)
        self.assertTrue(all(row["load"] <= row["limit"] for row in result.loads()))
        self.assertGreater(len(result.loads()), 0)

    def test_being_infeasible_is_a_result(self):
        result = maxnpv.solve(EXAMPLE, credit_limit=0)
        self.assertEqual((result.status, result.npv, result.plan()), ("infeasible", None, []))
        self.assertIn("start", result.plan().columns)

    def test_evaluate_takes_a_result_a_dict_or_a_file(self):
        result = maxnpv.solve(EXAMPLE, payment_count=1)
        result.write(self.scratch / "plan.csv")
        for schedule in (result, self.scratch / "plan.csv"):
            self.assertEqual(maxnpv.evaluate(EXAMPLE, schedule, payment_count=1).npv, result.npv)
        published = dict(zip(range(1, 11), [0, 15, 3, 5, 13, 21, 21, 33, 33, 39]))
        self.assertAlmostEqual(maxnpv.evaluate(EXAMPLE, published).npv, 1959.3557, 4)

    def test_a_planners_file_is_handed_back(self):
        with self.assertWarns(maxnpv.MaxnpvWarning):
            result = maxnpv.solve("data/footbridge.xer", terms="data/footbridge-terms.json")
            result.write(self.scratch / "planned.xer")
        self.assertTrue((self.scratch / "planned.xer").read_bytes().startswith(b"ERMHDR"))

    def test_a_failed_write_leaves_nothing(self):
        with self.assertRaises(maxnpv.Error):
            maxnpv.solve(EXAMPLE).write(self.scratch / "planned.xer")
        self.assertEqual(list(self.scratch.iterdir()), [])


class Faults(Case):
    def test_errors_are_exceptions(self):
        for kind, text, source, options in [
            (maxnpv.Error, "nowhere.json", "nowhere.json", {}),
            (maxnpv.InputError, "instance.*duration", {**SHED, "tasks": [{"duration": -1}]}, {}),
            (maxnpv.InputError, "^terms.json.*slak", SHED, {"terms": {"slak": 1}}),
            (maxnpv.UsageError, 'did you mean "time_limit"', SHED, {"timelimit": 1}),
            (maxnpv.UsageError, "no option of solve", SHED, {"vary": "slack=0,1"}),
            (maxnpv.UsageError, "advance", SHED, {"advance": 7}),
            (maxnpv.UsageError, "zero byte", "a\0b", {}),
            (maxnpv.UsageError, "a path or a dict", 7, {}),
            (maxnpv.UsageError, "no number", SHED, {"seed": object()}),
        ]:
            with self.subTest(text), self.assertRaisesRegex(kind, text):
                maxnpv.solve(source, **options)

    def test_warnings_blame_the_callers_line(self):
        with self.assertWarnsRegex(maxnpv.MaxnpvWarning, "financing_rate") as caught:
            maxnpv.solve(SHED, financing_rate=5)
        self.assertEqual(caught.filename, __file__)

    def test_help_comes_from_the_library(self):
        self.assertIn(maxnpv.OPTIONS["seed"].help, maxnpv.solve.__doc__)
        self.assertNotIn("vary=", maxnpv.solve.__doc__)

    def test_each_function_takes_its_commands_options(self):
        commands = {"solve_all": "solve", "read": "convert"}
        functions = [name for name in maxnpv.__all__ if name.islower()]
        self.assertGreater(len(functions), 10)
        for name in functions:
            usage = subprocess.run([os.environ["MAXNPV"], commands.get(name, name), "--help"],
                                   check=True, capture_output=True, text=True).stdout
            flags = {flag.replace("-", "_") for flag in re.findall(r"^  --([a-z-]+)", usage, re.M)}
            taken = re.findall(r"^    ([a-z_]+)=", getattr(maxnpv, name).__doc__, re.M)
            self.assertEqual(set(taken), flags & set(maxnpv.OPTIONS), name)


class Streams(Case):
    def test_generated_instances_are_the_commands_and_are_solved_in_order(self):
        instances = list(maxnpv.generate(size=10, count=300, factor={"advance": [0, 0.1]}))
        self.assertEqual(instances,
                         command("generate", "--size=10", "--count=300", "--factor=advance=0,0.1"))
        results = list(maxnpv.solve_all([EXAMPLE, *instances]))
        self.assertEqual([result.name for result in results[1:]],
                         [instance["name"] for instance in instances])
        self.assertEqual(results[7].npv, maxnpv.solve(instances[6]).npv)
        self.assertEqual(len(results[0].plan()), 17)

    def test_a_bad_instance_does_not_end_the_stream(self):
        with self.assertWarnsRegex(maxnpv.MaxnpvWarning, ":2"):
            statuses = [result.status for result in maxnpv.solve_all([SHED, {"tasks": 3}, SHED])]
        self.assertEqual(statuses, ["optimal", "error", "optimal"])

    def test_a_dropped_stream_ends_its_work(self):
        stream = maxnpv.generate(count=1000000)
        next(stream)
        del stream
        for thread in threading.enumerate():
            if thread.name == "maxnpv":
                thread.join(60)
                self.assertFalse(thread.is_alive())

    def test_an_open_stream_does_not_hold_up_the_exit(self):
        with run_python("stream = maxnpv.generate(count=1000000); next(stream)") as process:
            self.assertEqual((*process.communicate(timeout=60), process.returncode), ("", "", 0))

    def test_files_are_read_and_inspected(self):
        [house] = maxnpv.read(HOUSE, terms=TERMS)
        self.assertEqual(maxnpv.solve(house).npv, maxnpv.solve(HOUSE, terms=TERMS).npv)
        self.assertEqual(maxnpv.inspect(HOUSE), command("inspect", HOUSE, "--format=json"))


class Studies(Case):
    def test_a_sweep_is_the_commands(self):
        sweep = maxnpv.sweep(EXAMPLE, vary={"advance": "0:0.2:0.1", "slack": range(2)})
        self.assertEqual(sweep, command("sweep", EXAMPLE, "--vary=advance=0:0.2:0.1",
                                        "--vary=slack=0,1", "--format=json"))
        self.assertIn("Fits", str(sweep))

    def test_a_frontier_has_its_plans(self):
        frontier = maxnpv.frontier(HOUSE, terms=TERMS, slack=30, points=3)
        self.assertEqual(len(frontier), 3)
        self.assertEqual([row["npv"] for row in frontier], [plan.npv for plan in frontier.points])
        self.assertEqual(len(pickle.loads(pickle.dumps(frontier)).points[0].plan()), 16)

    def test_batches_are_sharded_and_merged(self):
        instances = list(maxnpv.generate(size=10, count=6))
        folder = maxnpv.batch(instances, self.scratch / "shards", shard="0/2")
        with self.assertRaises(maxnpv.IncompleteError):
            maxnpv.merge(folder)
        maxnpv.batch(instances, folder, shard="1/2")
        self.assertEqual([row["npv"] for row in maxnpv.merge(folder).results()],
                         [result.npv for result in maxnpv.solve_all(instances)])

    def test_a_comparison_is_the_commands(self):
        instances = list(maxnpv.generate(size=20, count=6))
        folders = [maxnpv.batch(instances, self.scratch / method, method=method, trace=True)
                   for method in ("exact", "paper")]
        comparison = maxnpv.compare(*folders, group_by="size")
        self.assertEqual(comparison, command("compare", *map(os.fspath, folders),
                                             "--group-by=size", "--format=json"))
        self.assertEqual(comparison, maxnpv.compare(folders, group_by=["size"]))
        self.assertIn("<svg", comparison.charts["gap-over-time"])
        self.assertIn("tabular", comparison.latex)


class Neighbours(Case):
    def test_ctrl_c_ends_a_solve_that_other_threads_run_beside(self):
        for call in ("maxnpv.solve", "lambda *a, **k: list(maxnpv.solve_all(*a, **k))"):
            # The timer's thread can only print if the solve has released the GIL.
            program = ("import signal, threading\n"
                       "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
                       "threading.Timer(0.2, print, ['busy'], {'flush': True}).start()\n"
                       f"try: ({call})({EXAMPLE!r}, **{ENDLESS})\n"
                       f"except KeyboardInterrupt: print(maxnpv.solve({EXAMPLE!r}).status)")
            with self.subTest(call), run_python(program) as process:
                self.assertEqual(process.stdout.readline(), "busy\n")
                time.sleep(0.05)
                process.send_signal(signal.SIGINT)
                self.assertEqual(process.communicate(timeout=60), ("optimal\n", ""))

    def test_multiprocessing_works_after_a_solve(self):
        first = maxnpv.solve(EXAMPLE, threads=2, runs=4)
        for method in ("fork", "spawn"):
            with multiprocessing.get_context(method).Pool(2) as pool:
                results = pool.map_async(maxnpv.solve, [EXAMPLE] * 3).get(60)
            self.assertEqual([result.npv for result in results], [first.npv] * 3)
            self.assertEqual(results[0].plan(), maxnpv.solve(EXAMPLE).plan())
        self.assertIn("optimal", str(copy.deepcopy(results[0])))
        self.assertRaisesRegex(maxnpv.UsageError, "pickled", results[0].report)

    def test_a_notebook_gets_the_report_and_no_markup_of_the_users(self):
        result = maxnpv.solve(SHED)
        self.assertIn("&lt;svg", result._repr_html_())
        self.assertIn("&lt;roof&gt;", result.plan()._repr_html_())
        self.assertNotIn("<roof>", result._repr_html_() + result.report())

    def test_pandas_goes_both_ways(self):
        import pandas
        tasks = pandas.DataFrame({"id": ["a", "b"], "duration": [2, 3], "value": [5.5, 6]})
        result = maxnpv.solve({**SHED, "tasks": tasks.to_dict("records")},
                              slack=tasks["duration"].max(), spread=pandas.Series([1, 1, 1]),
                              start_date=pandas.Timestamp("2027-03-01"))
        self.assertEqual(result.deadline, 6)
        self.assertEqual(list(result.plan().to_pandas()["duration"]), [2, 3])
        frame = maxnpv.batch(EXAMPLE, self.scratch / "one").to_pandas()
        self.assertEqual(frame["terms.price"][0], 22000)


if __name__ == "__main__":
    unittest.main()
