"""The library's options as keyword arguments."""

from __future__ import annotations

import ctypes
import datetime
import difflib
import numbers
import os
import textwrap
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, NamedTuple, TypeVar

from ._native import OptionInfo, decode, encode, lib
from .errors import UsageError


class Option(NamedTuple):
    """One row of the library's table."""

    name: str
    group: str
    argument: str | None
    default: str | None
    help: str
    repeats: bool


def _describe() -> Iterator[Option]:
    info = OptionInfo()
    index = 0
    while lib.maxnpv_option_describe(index, ctypes.byref(info)):
        yield Option(decode(info.name), decode(info.group), info.argument and decode(info.argument),
                     info.fallback and decode(info.fallback), decode(info.help),
                     lib.maxnpv_option_repeats(info.name))
        index += 1


OPTIONS: Mapping[str, Option] = {option.name: option for option in _describe()}
"""Every option, by name."""

Function = TypeVar("Function", bound=Callable[..., Any])
_taken: dict[str, dict[str, Option]] = {}


def _help_of(option: Option) -> str:
    default = f" (default: {option.default})" if option.argument and option.default else ""
    return textwrap.fill(f"{option.name}={option.argument or 'True'}: {option.help}{default}",
                         width=96, initial_indent="    ", subsequent_indent="        ")


def takes(*groups: str) -> Callable[[Function], Function]:
    """Says which groups of options, or single ones, a function takes, and adds their help."""
    taken = {name: option for name, option in OPTIONS.items()
             if option.group in groups or name in groups}

    def describe(function: Function) -> Function:
        _taken[function.__name__] = taken
        lines = "\n".join(map(_help_of, taken.values()))
        function.__doc__ = f"{(function.__doc__ or '').rstrip()}\n\n    Options:\n\n{lines}\n"
        return function

    return describe


def _find(function: str, name: str) -> Option:
    taken = _taken[function]
    if name in taken:
        return taken[name]
    if name in OPTIONS:
        raise UsageError(f"{name} is no option of {function}")
    nearest = difflib.get_close_matches(name, taken, n=1)
    hint = f'; did you mean "{nearest[0]}"?' if nearest else ""
    raise UsageError(f'unknown option "{name}"{hint}')


def plain(value: Any) -> Any:
    """A date, a path, or a value of NumPy or pandas, as one of JSON's types."""
    if isinstance(value, datetime.date):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Iterable) and not isinstance(value, bytes):
        return list(value)
    raise UsageError(f"{value!r} is no number, text, date or list")


def _text_of(value: Any) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (str, numbers.Real)):
        return str(value)
    if isinstance(value, list):
        return ",".join(map(_text_of, value))
    if isinstance(value, Mapping):
        raise UsageError(f"{value!r} is no number, text, date or list")
    return _text_of(plain(value))


def _texts_of(option: Option, value: Any) -> list[str]:
    if not option.repeats or isinstance(value, str) or not isinstance(value, Iterable):
        return [_text_of(value)]
    if isinstance(value, Mapping):
        return [f"{key}={_text_of(item)}" for key, item in value.items()]
    return [_text_of(item) for item in value]


def spelled(function: str, options: Mapping[str, Any]) -> Iterator[tuple[bytes, bytes]]:
    """Each name and value as the command line has them. None leaves an option out."""
    for name, value in options.items():
        option = _find(function, name)
        for text in [] if value is None else _texts_of(option, value):
            yield encode(name), encode(text)
