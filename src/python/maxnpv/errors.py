"""What the library's error codes and warnings become."""

from __future__ import annotations


class Error(Exception):
    """A call has failed. Being infeasible or out of time is a result, and no error."""


class InputError(Error, ValueError):
    """A file or an instance is malformed."""


class UsageError(Error, ValueError):
    """An option or an argument is unknown or out of range."""


class FileError(Error, OSError):
    """A read or a write has failed."""


class IncompleteError(Error):
    """A batch folder lacks results."""


class MaxnpvWarning(UserWarning):
    """A doubt about the input or a result, or a note on how a file was read."""
