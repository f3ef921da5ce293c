"""What is known of one instance after solving it."""

from __future__ import annotations

import ctypes
import itertools
import json
import math
from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from ._call import Call, FilePath
from ._native import Handle, captured, check, decode, draft_of, encode, lib
from ._native import written as written_by
from .errors import UsageError
from .table import Table, page_in_notebook, rows_of

_LISTINGS = ("plan", "payments", "cash", "loads")
_FORMATS = {".html": "html", ".json": "json", ".csv": "plan", ".txt": "text"}
_STATUSES = ("optimal", "feasible", "infeasible", "unknown", "error")


def _amount(key: bytes, result: Handle) -> float | None:
    number: float = lib.maxnpv_result_number(result, key)
    return None if math.isnan(number) else number


# What a loop over thousands of results reads. All other keys take a detour through JSON.
_DIRECT: dict[str, Callable[[Handle], Any]] = {
    "name": lambda result: decode(lib.maxnpv_result_name(result)),
    "status": lambda result: _STATUSES[lib.maxnpv_result_status(result)],
    **{key: partial(_amount, encode(key)) for key in ("npv", "bound", "gap", "seconds")},
}


def _write(result: Handle, form: str, stream: int) -> None:
    writer = ctypes.c_void_p()
    check(lib.maxnpv_writer_open, encode(form), stream, ctypes.byref(writer))
    try:
        check(lib.maxnpv_writer_add, writer, result)
    finally:
        check(lib.maxnpv_writer_close, writer)


def _list(result: Handle, what: str) -> Table:
    listing = Handle(lib.maxnpv_listing_free).make(lib.maxnpv_result_list, result, encode(what))
    names = (lib.maxnpv_listing_column(listing, index) for index in itertools.count())
    return Table(rows_of(written_by(lib.maxnpv_listing_write, listing, b"json")),
                 [decode(name) for name in itertools.takewhile(bool, names)])


class Result:
    """The keys of a JSON result are its attributes. What is not known is None.

    It can be pickled, as multiprocessing does. The copy has the keys, the tables and the text, but
    no report, and cannot be written.
    """

    name: str
    status: str
    message: str | None
    npv: float | None
    bound: float | None
    gap: float | None
    schedule: dict[str, int] | None
    finish: int | None
    peak_debt: float | None
    client_cost: float | None
    seconds: float

    def __init__(self, handle: Handle) -> None:
        self._handle: Handle | None = handle
        self._tables: dict[str, Table] = {}

    @classmethod
    def _kept(cls, lent: int) -> Result:
        return cls(Handle(lib.maxnpv_result_free, lib.maxnpv_result_keep(lent)))

    def _live(self) -> Handle:
        if self._handle is None:
            raise UsageError("a result that was pickled has no report and cannot be written; "
                             "do that in the process that solves it")
        return self._handle

    def _as(self, form: str) -> str:
        return captured(lambda stream: _write(self._live(), form, stream))

    @cached_property
    def _keys(self) -> dict[str, Any]:
        return dict(json.loads(self._as("json")))

    @cached_property
    def _text(self) -> str:
        return self._as("text")

    def _table(self, what: str) -> Table:
        return self._tables[what] if what in self._tables else _list(self._live(), what)

    def to_dict(self) -> dict[str, Any]:
        """All keys, as `solve --format json` prints them."""
        return dict(self._keys)

    def plan(self) -> Table:
        """A row for each activity. Like the other tables, it is empty without a schedule."""
        return self._table("plan")

    def payments(self) -> Table:
        """A row for each amount that the client pays."""
        return self._table("payments")

    def cash(self) -> Table:
        """A row for each period of the ledger."""
        return self._table("cash")

    def loads(self) -> Table:
        """A row for each capacity and period, and one for each total."""
        return self._table("loads")

    def report(self) -> str:
        """A page of HTML."""
        return self._as("html")

    def write(self, path: FilePath) -> None:
        """By its ending: a report (.html), the plan (.csv), the keys (.json), the text (.txt), or
        the plan for P6 (.xer) or MS Project (.xml). The file appears whole or not at all."""
        ending = Path(path).suffix.lower()
        if ending not in (*_FORMATS, ".xer", ".xml"):
            raise UsageError(f"{path}: the name must end in .html, .csv, .json, .txt, .xer or .xml")
        with Call() as call, draft_of(path) as stream:
            if ending in _FORMATS:
                _write(self._live(), _FORMATS[ending], stream)
            else:
                check(lib.maxnpv_result_write, self._live(), encode(ending[1:]), call.options,
                      stream)

    def __getattr__(self, key: str) -> Any:
        if key in _DIRECT and self._handle is not None:
            return _DIRECT[key](self._handle)
        if key.startswith("_") or key not in self._keys:
            raise AttributeError(f"this result has no key {key!r}")
        return self._keys[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._keys]

    def __getstate__(self) -> dict[str, Any]:
        return {"_handle": None, "_keys": self._keys, "_text": self._text,
                "_tables": {what: self._table(what) for what in _LISTINGS}}

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return f"<Result {self.name!r}: {self.status}, npv={self.npv}>"

    def _repr_html_(self) -> str | None:
        return None if self._handle is None else page_in_notebook(self.report())
