"""Many instances, in folders that can be resumed, sharded and compared."""

from __future__ import annotations

import itertools
import json
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ._call import Call, FilePath, Sources
from ._native import Handle, array_of, decode, encode, lib, written
from .options import takes
from .table import FORMS, Study, page_in_notebook


class Batch:
    """A folder of results. It stands for its path, and prints as its summary."""

    def __init__(self, folder: FilePath, summary: str) -> None:
        self.folder = Path(folder)
        self.summary = summary

    def results(self) -> Iterator[dict[str, Any]]:
        """Yields the keys of each result. Shards have them once they are merged."""
        with (self.folder / "results.jsonl").open(encoding="utf-8", newline="\n") as lines:
            yield from map(json.loads, lines)

    def to_pandas(self) -> Any:
        """The results as a DataFrame, with a column for each scalar, such as "runs.cv"."""
        import pandas
        nested = ("schedule", "modes")
        return pandas.json_normalize([{key: result[key] for key in result if key not in nested}
                                      for result in self.results()])

    def __fspath__(self) -> str:
        return str(self.folder)

    def __str__(self) -> str:
        return self.summary

    def _repr_html_(self) -> str | None:
        report = self.folder / "report.html"
        return page_in_notebook(report.read_text("utf-8")) if report.exists() else None


@takes("terms", "input", "search", "pool", "batch", "merge")
def batch(sources: Sources, /, out: FilePath, **options: Any) -> Batch:
    """Solves files, folders or dicts into the folder `out`, and resumes what that holds.

    Bad instances become rows of status "error", and raise InputError once all else is done.
    """
    with Call() as call:
        call.set("batch", options)
        inputs = array_of(call.paths_of(sources))
        return Batch(out, call.run(written, lib.maxnpv_batch, *inputs, encode(out), call.options))


@takes("merge")
def merge(folder: FilePath, /, **options: Any) -> Batch:
    """Gathers the shards of a batch. It raises IncompleteError where some are missing."""
    with Call() as call:
        call.set("merge", options)
        return Batch(folder, call.run(written, lib.maxnpv_merge, encode(folder), call.options))


class Comparison(Study):
    """A row for each folder and group. `latex` has the tables, and `charts` each SVG by name."""

    def __init__(self, made: Handle) -> None:
        super().__init__(*(written(lib.maxnpv_comparison_write, made, form) for form in FORMS))
        self.latex = written(lib.maxnpv_comparison_write, made, b"latex")
        names = (lib.maxnpv_comparison_chart_name(made, index) for index in itertools.count())
        self.charts = {decode(name): written(lib.maxnpv_comparison_write_chart, made, index)
                       for index, name in enumerate(itertools.takewhile(bool, names))}


@takes("compare", "group_by", "encoding", "seed", "threads")
def compare(*folders: FilePath | Sequence[FilePath], **options: Any) -> Comparison:
    """Sets batch folders, or tables of another solver's results, beside the first of them."""
    paths = [os.fspath(path) for given in folders
             for path in ([given] if isinstance(given, (str, os.PathLike)) else given)]
    with Call() as call:
        call.set("compare", options)
        made = Handle(lib.maxnpv_comparison_free)
        call.run(made.make, lib.maxnpv_comparison_run, *array_of(paths), call.options)
        return Comparison(made)
