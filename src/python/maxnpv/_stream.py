"""Turns a function that calls back into an iterator."""

from __future__ import annotations

import atexit
import os
import queue
import threading
import weakref
from collections.abc import Callable, Iterator
from concurrent.futures import wait
from typing import Any, Generic, TypeVar

from ._call import Call
from ._native import INTERRUPTED, OK, ItemCallback, check

Item = TypeVar("Item")

# How far the library may get ahead of a slow reader.
_MOST_WAITING = 256


class Stream(Generic[Item]):
    """`function` ends with a callback, its context and the error. `take` keeps what it is lent."""

    def __init__(self, call: Call, take: Callable[[int], Item], function: Any,
                 *arguments: Any) -> None:
        self._call = call
        self._take = take
        self._process = os.getpid()
        self._items: queue.SimpleQueue[Item | None] = queue.SimpleQueue()
        self._room = threading.Semaphore(_MOST_WAITING)
        self._failure: BaseException | None = None
        self._outcome = call.start(check, function, *arguments, ItemCallback(self._deliver), None)
        self._outcome.add_done_callback(lambda _: self._items.put(None))
        _live.add(self)

    def _deliver(self, _context: int, lent: int, _error: int) -> int:
        if self._call.cancelled.value:
            return INTERRUPTED
        try:
            self._room.acquire()
            self._items.put(self._take(lent))
        except BaseException as failure:
            self._failure = failure
            return INTERRUPTED
        return OK

    def stop(self) -> None:
        """A child of fork has none of the stream's threads to wait for."""
        if os.getpid() == self._process and not self._outcome.done():
            self._call.cancelled.value = 1
            self._room.release()
            wait([self._outcome])

    def __iter__(self) -> Iterator[Item]:
        try:
            while (item := self._items.get()) is not None:
                self._room.release()
                self._call.pass_on_warnings()
                yield item
        finally:
            self.stop()
        if self._failure is not None:
            raise self._failure
        self._outcome.result()


_live: weakref.WeakSet[Stream[Any]] = weakref.WeakSet()


@atexit.register
def _stop_all() -> None:
    """Workers must not call back into an interpreter that is ending."""
    for stream in list(_live):
        stream.stop()
