"""One instance, solved many times."""

from __future__ import annotations

from typing import Any

from ._call import Call, Source
from ._native import Handle, lib, written
from .options import takes
from .result import Result
from .table import FORMS, Study


@takes("terms", "input", "sweep", "search", "pool")
def sweep(source: Source, /, **options: Any) -> Study:
    """A row for each value of each varied term, as in vary={"advance": [0, 0.1, 0.2]}."""
    with Call() as call:
        call.set("sweep", options)
        made = Handle(lib.maxnpv_sweep_free)
        call.run(made.make, lib.maxnpv_sweep_run, call.load(source), call.options)
        return Study(*(written(lib.maxnpv_sweep_write, made, form) for form in FORMS))


class Frontier(Study):
    """A row for each point; `points` has their results. Without any, one row says why."""

    def __init__(self, made: Handle) -> None:
        super().__init__(*(written(lib.maxnpv_frontier_write, made, form, None) for form in FORMS))
        self.points = [Result._kept(lib.maxnpv_frontier_point(made, index))
                       for index in range(lib.maxnpv_frontier_count(made))]


@takes("terms", "input", "frontier", "method", "runs", "seed", "time_limit", "effort", "kernel",
       "pool")
def frontier(source: Source, /, **options: Any) -> Frontier:
    """The best NPV for each peak debt, or for each finish."""
    with Call() as call:
        call.set("frontier", options)
        made = Handle(lib.maxnpv_frontier_free)
        call.run(made.make, lib.maxnpv_frontier_run, call.load(source), call.options)
        return Frontier(made)
