"""One call of the library, with its options, its warnings and its scratch files."""

from __future__ import annotations

import ctypes
import itertools
import json
import os
import sys
import tempfile
import threading
import warnings
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Future, wait
from pathlib import Path
from typing import Any, TypeVar, Union

from ._native import Handle, WarningCallback, check, decode, encode, lib
from .errors import Error, MaxnpvWarning, UsageError
from .options import plain, spelled

FilePath = Union[str, os.PathLike[str]]
Source = Union[FilePath, Mapping[str, Any]]
Sources = Union[Source, Iterable[Source]]
Value = TypeVar("Value")


def _to_json(content: Mapping[str, Any]) -> str:
    return json.dumps(dict(content), default=plain)


def _is_path(source: Any) -> bool:
    if not isinstance(source, (str, os.PathLike, Mapping)):
        raise UsageError(f"a path or a dict is needed, not {type(source).__name__}")
    return not isinstance(source, Mapping)


def warn(message: str) -> None:
    """Blames the first line outside this package."""
    level = 1
    frame = sys._getframe()
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        level += 1
    warnings.warn(message, MaxnpvWarning, stacklevel=level)


class Call:
    """A context. The library works in a thread of its own, so that Ctrl-C reaches the caller's."""

    def __init__(self) -> None:
        self.options = Handle(lib.maxnpv_options_free, lib.maxnpv_options_new())
        if not self.options._as_parameter_:
            raise MemoryError
        self.cancelled = ctypes.c_int(0)
        self._scratch: tempfile.TemporaryDirectory[str] | None = None
        self._files = itertools.count(1)
        messages: deque[bytes] = deque()
        self._messages = messages
        self._on_warning = WarningCallback(lambda _, message: messages.append(message))
        lib.maxnpv_options_on_warning(self.options, self._on_warning, None)
        lib.maxnpv_options_on_cancel(self.options, lib.maxnpv_cancel_on_flag,
                                     ctypes.byref(self.cancelled))

    def __enter__(self) -> Call:
        return self

    def __exit__(self, kind: object, failure: BaseException | None, trace: object) -> None:
        if isinstance(failure, Error):
            failure.args = (self._without_scratch(str(failure)),)
        try:
            self.pass_on_warnings()
        finally:
            if self._scratch is not None:
                self._scratch.cleanup()

    def _without_scratch(self, message: str) -> str:
        return message.replace(self._scratch.name + os.sep, "") if self._scratch else message

    def pass_on_warnings(self) -> None:
        while self._messages:
            warn(self._without_scratch(decode(self._messages.popleft())))

    def set(self, function: str, options: Mapping[str, Any]) -> None:
        if isinstance(options.get("terms"), Mapping):
            options = {**options, "terms": self.file_of("terms.json", [options["terms"]])}
        for name, value in spelled(function, options):
            check(lib.maxnpv_options_set, self.options, name, value)

    def file_of(self, name: str, contents: Iterable[Mapping[str, Any]]) -> str:
        """A scratch file with a line for each dict."""
        if self._scratch is None:
            self._scratch = tempfile.TemporaryDirectory(prefix="maxnpv-")
        path = Path(self._scratch.name, name)
        with path.open("w", encoding="utf-8") as file:
            file.writelines(_to_json(content) + "\n" for content in contents)
        return str(path)

    def paths_of(self, sources: Sources) -> list[str]:
        is_many = isinstance(sources, Iterable) and not isinstance(sources, (str, Mapping))
        given: Any = sources
        paths: list[str] = []
        for are_paths, group in itertools.groupby(given if is_many else [given], _is_path):
            if are_paths:
                paths += map(os.fspath, group)
            else:
                paths.append(self.file_of(f"dicts-{next(self._files)}.jsonl", group))
        return paths

    def load(self, source: Source) -> Handle:
        instance = Handle(lib.maxnpv_instance_free)
        if isinstance(source, Mapping):
            text = encode(_to_json(source))
            return self.run(instance.make, lib.maxnpv_instance_parse, text, b"instance",
                            self.options)
        [path] = self.paths_of([source])
        return self.run(instance.make, lib.maxnpv_instance_load, encode(path), self.options)

    def start(self, work: Callable[..., Value], *arguments: Any) -> Future[Value]:
        """The work holds on to the call, so that its options outlive it whatever happens."""
        outcome: Future[Value] = Future()

        def run(_: Call) -> None:
            try:
                outcome.set_result(work(*arguments))
            except BaseException as failure:
                outcome.set_exception(failure)

        threading.Thread(target=run, args=(self,), name="maxnpv", daemon=True).start()
        return outcome

    def run(self, work: Callable[..., Value], *arguments: Any) -> Value:
        outcome = self.start(work, *arguments)
        try:
            return outcome.result()
        except BaseException:
            self.cancelled.value = 1
            wait([outcome])
            raise
