"""Instances as dicts in the JSON format."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from ._call import Call, Sources
from ._native import array_of, lib, written
from ._stream import Stream
from .options import takes
from .table import Table, rows_of


def _dict_of(instance: int) -> dict[str, Any]:
    return dict(json.loads(written(lib.maxnpv_instance_write, instance, b"json")))


@takes("terms", "generate", "seed")
def generate(**options: Any) -> Iterator[dict[str, Any]]:
    """Yields random instances."""
    with Call() as call:
        call.set("generate", options)
        yield from Stream(call, _dict_of, lib.maxnpv_generate, call.options)


@takes("terms", "input", "seed")
def read(sources: Sources, /, **options: Any) -> Iterator[dict[str, Any]]:
    """Yields the instances of files in any format, to be looked at or changed."""
    with Call() as call:
        call.set("read", options)
        inputs = array_of(call.paths_of(sources))
        yield from Stream(call, _dict_of, lib.maxnpv_read, *inputs, call.options)


@takes("terms", "input", "seed")
def inspect(sources: Sources, /, **options: Any) -> Table:
    """A row for each instance: what was read, and what it still lacks. It needs no terms."""
    with Call() as call:
        call.set("inspect", options)
        inputs = array_of(call.paths_of(sources))
        return Table(rows_of(call.run(written, lib.maxnpv_inspect, *inputs, call.options, b"json")))
