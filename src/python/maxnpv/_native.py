"""The functions of maxnpv.h. ctypes releases the GIL for each call."""

from __future__ import annotations

import ctypes
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from ctypes import c_bool, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path
from typing import Any

from .errors import Error, FileError, IncompleteError, InputError, UsageError

OK = 0
INTERRUPTED = 5
_EXCEPTIONS: dict[int, type[Exception]] = {
    1: InputError, 2: UsageError, 3: FileError, 4: MemoryError, 6: IncompleteError}


class CError(ctypes.Structure):
    _fields_ = [("code", c_int), ("message", ctypes.c_char * 2048)]


class OptionInfo(ctypes.Structure):
    _fields_ = [(name, c_char_p) for name in ("name", "group", "argument", "fallback", "help")]


WarningCallback = ctypes.CFUNCTYPE(None, c_void_p, c_char_p)
ItemCallback = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p, c_void_p)

# A letter for each type, the return value's first.
_TYPES: dict[str, Any] = {
    "-": None, "b": c_bool, "d": c_double, "i": c_int, "n": c_size_t, "p": c_void_p, "s": c_char_p}
_SIGNATURES = {
    "version": "s",
    "options_new": "p",
    "options_free": "-p",
    "options_set": "ipssp",
    "options_on_warning": "-ppp",
    "options_on_cancel": "-ppp",
    "option_describe": "bnp",
    "option_repeats": "bs",
    "instance_load": "isppp",
    "instance_parse": "issppp",
    "instance_write": "ipspp",
    "instance_free": "-p",
    "read": "ipnpppp",
    "inspect": "ipnpspp",
    "generate": "ipppp",
    "solve": "ipppp",
    "solve_all": "ipnpppp",
    "evaluate_file": "ippspp",
    "result_keep": "pp",
    "result_free": "-p",
    "result_status": "ip",
    "result_name": "sp",
    "result_number": "dps",
    "result_list": "ipspp",
    "result_write": "ipsppp",
    "listing_column": "spn",
    "listing_write": "ipspp",
    "listing_free": "-p",
    "writer_open": "isppp",
    "writer_add": "ippp",
    "writer_close": "ipp",
    "draft_open": "ispp",
    "draft_stream": "pp",
    "draft_commit": "ipp",
    "draft_free": "-p",
    "sweep_run": "ipppp",
    "sweep_write": "ipspp",
    "sweep_free": "-p",
    "frontier_run": "ipppp",
    "frontier_count": "np",
    "frontier_point": "ppn",
    "frontier_write": "ipsspp",
    "frontier_free": "-p",
    "batch": "ipnsppp",
    "merge": "isppp",
    "comparison_run": "ipnppp",
    "comparison_write": "ipspp",
    "comparison_chart_name": "spn",
    "comparison_write_chart": "ipnpp",
    "comparison_free": "-p",
}


def _declare(function: Any, signature: str) -> None:
    function.restype = _TYPES[signature[0]]
    function.argtypes = [_TYPES[letter] for letter in signature[1:]]


def _load() -> ctypes.CDLL:
    path = os.environ.get("MAXNPV_LIBRARY") or str(Path(__file__).with_name("libmaxnpv.so"))
    try:
        library = ctypes.CDLL(path)
    except OSError as failure:
        raise ImportError(f"maxnpv cannot load its C library: {failure}. On Debian that needs: "
                          "apt-get install libjansson4 libhwloc15 libxxhash0 libcsv3 libzip4 "
                          "libexpat1 libgomp1") from failure
    for name, signature in _SIGNATURES.items():
        _declare(getattr(library, f"maxnpv_{name}"), signature)
    return library


lib = _load()
_libc = ctypes.CDLL(None)
_declare(_libc.open_memstream, "ppp")
_declare(_libc.fclose, "ip")
_declare(_libc.free, "-p")


def decode(text: bytes) -> str:
    """The library's text is UTF-8, but a message may hold a path or be cut short."""
    return text.decode(errors="replace")


def encode(text: str | os.PathLike[str]) -> bytes:
    encoded = os.fspath(text).encode(errors="surrogateescape")
    if b"\0" in encoded:
        raise UsageError(f"{text!r} holds a zero byte")
    return encoded


def array_of(texts: Sequence[str]) -> tuple[Any, int]:
    return (c_char_p * len(texts))(*map(encode, texts)), len(texts)


def check(function: Any, *arguments: Any) -> None:
    """Calls a function whose last parameter is the error."""
    error = CError()
    code = function(*arguments, ctypes.byref(error))
    if code != OK:
        raise _EXCEPTIONS.get(code, Error)(decode(error.message))


class Handle:
    """Owns what a function has made, and can be passed wherever its pointer can."""

    def __init__(self, free: Any, pointer: int | None = None) -> None:
        self._free = free
        self._as_parameter_ = c_void_p(pointer)

    def make(self, function: Any, *arguments: Any) -> Handle:
        """Calls a function whose last parameters are the place for a handle, and the error."""
        check(function, *arguments, ctypes.byref(self._as_parameter_))
        return self

    def free(self) -> None:
        pointer, self._as_parameter_ = self._as_parameter_, c_void_p()
        self._free(pointer)

    def __del__(self) -> None:
        self.free()


def captured(write: Callable[[int], None]) -> str:
    """What a function writes to a C stream."""
    text = c_void_p()
    size = c_size_t()
    stream = _libc.open_memstream(ctypes.byref(text), ctypes.byref(size))
    if not stream:
        raise MemoryError
    try:
        try:
            write(stream)
        finally:
            is_whole = _libc.fclose(stream) == 0
        if not is_whole or not text:
            raise MemoryError
        return decode(ctypes.string_at(text, size.value))
    finally:
        _libc.free(text)


def written(function: Any, *arguments: Any) -> str:
    """The text of a function whose last parameters are a stream and the error."""
    return captured(lambda stream: check(function, *arguments, stream))


@contextmanager
def draft_of(path: str | os.PathLike[str]) -> Iterator[int]:
    """A C stream whose file appears whole, or not at all."""
    draft = Handle(lib.maxnpv_draft_free).make(lib.maxnpv_draft_open, encode(path))
    try:
        yield lib.maxnpv_draft_stream(draft)
        check(lib.maxnpv_draft_commit, draft)
    finally:
        draft.free()
