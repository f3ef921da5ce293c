"""Solving instances, and pricing schedules."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ._call import Call, Source, Sources, warn
from ._native import Handle, array_of, encode, lib
from ._stream import Stream
from .options import takes
from .result import Result


@takes("terms", "input", "search", "pool")
def solve(source: Source, /, **options: Any) -> Result:
    """Finds the best schedule of one instance: a file, or a dict in the JSON format."""
    with Call() as call:
        call.set("solve", options)
        instance = call.load(source)
        result = Handle(lib.maxnpv_result_free)
        return Result(call.run(result.make, lib.maxnpv_solve, instance, call.options))


@takes("terms", "input", "search", "pool")
def solve_all(sources: Sources, /, **options: Any) -> Iterator[Result]:
    """Yields the result of each instance of files, folders or dicts, in their order.

    The work begins with the first result that is asked for, and ends when the iterator is dropped.
    A bad instance gives a warning and a result of status "error", and the rest go on.
    """
    with Call() as call:
        call.set("solve_all", options)
        inputs = array_of(call.paths_of(sources))
        for result in Stream(call, Result._kept, lib.maxnpv_solve_all, *inputs, call.options):
            if result.status == "error":
                warn(str(result.message))
            yield result


@takes("terms", "input", "seed", "samples", "kernel", "pool")
def evaluate(source: Source, /, schedule: Source | Result, **options: Any) -> Result:
    """Checks and prices a schedule: a result, a dict from id to time, or a file.

    One that is broken gives a result of status "infeasible", whose message says why.
    """
    with Call() as call:
        call.set("evaluate", options)
        instance = call.load(source)
        given = schedule.to_dict() if isinstance(schedule, Result) else schedule
        path = call.file_of("schedule.json", [given]) if isinstance(given, Mapping) else given
        result = Handle(lib.maxnpv_result_free)
        return Result(
            call.run(result.make, lib.maxnpv_evaluate_file, instance, call.options, encode(path)))
