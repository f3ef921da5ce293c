"""Project schedules of highest net present value under cash-flow balance.

    result = maxnpv.solve("site.xer", terms="contract.json", time_limit=5)
    result.npv, result.schedule, result.plan()

Each function takes the options of its command as keywords, and help() lists them.
"""

from ._native import decode as _decode
from ._native import lib as _lib
from .batches import Batch, Comparison, batch, compare, merge
from .errors import Error, FileError, IncompleteError, InputError, MaxnpvWarning, UsageError
from .instances import generate, inspect, read
from .options import OPTIONS, Option
from .result import Result
from .solving import evaluate, solve, solve_all
from .studies import Frontier, frontier, sweep
from .table import Study, Table

__version__: str = _decode(_lib.maxnpv_version())

__all__ = [
    "OPTIONS", "Batch", "Comparison", "Error", "FileError", "Frontier", "IncompleteError",
    "InputError", "MaxnpvWarning", "Option", "Result", "Study", "Table", "UsageError",
    "batch", "compare", "evaluate", "frontier", "generate", "inspect", "merge", "read", "solve",
    "solve_all", "sweep",
]
