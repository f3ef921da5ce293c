"""Rows for people and for pandas."""

from __future__ import annotations

import html
import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

_MOST_SHOWN = 60
# The formats that a Study is made of.
FORMS = (b"json", b"text", b"html")


def page_in_notebook(page: str) -> str:
    """In a frame, so that the page's style and the notebook's stay apart."""
    return (f'<iframe sandbox style="width:100%;height:40em;border:0" '
            f'srcdoc="{html.escape(page)}"></iframe>')


def _html_row(tag: str, cells: Iterable[Any]) -> str:
    texts = (html.escape("" if cell is None else str(cell)) for cell in cells)
    return "<tr>" + "".join(f"<{tag}>{text}</{tag}>" for text in texts) + "</tr>"


class Table(list[dict[str, Any]]):
    """A list of rows, each a dict from column to value. What is not known is None."""

    def __init__(self, rows: Iterable[Mapping[str, Any]] = (), columns: Sequence[str] = ()) -> None:
        super().__init__(dict(row) for row in rows)
        self.columns = list(dict.fromkeys([*columns, *(name for row in self for name in row)]))

    def to_pandas(self) -> Any:
        """As a DataFrame."""
        import pandas
        return pandas.DataFrame(list(self), columns=self.columns)

    def _repr_html_(self) -> str:
        rows = (_html_row("td", map(row.get, self.columns)) for row in self[:_MOST_SHOWN])
        rest = f"<p>and {len(self) - _MOST_SHOWN} more rows</p>" if len(self) > _MOST_SHOWN else ""
        return f"<table>{_html_row('th', self.columns)}{''.join(rows)}</table>{rest}"


def rows_of(lines: str) -> list[dict[str, Any]]:
    """Of JSON Lines. Only a newline ends one, whatever else a name may hold."""
    return [json.loads(line) for line in lines.split("\n") if line]


class Study(Table):
    """A table that also comes as the text and the report that the command would write."""

    def __init__(self, lines: str, text: str, report: str) -> None:
        super().__init__(rows_of(lines))
        self._text = text
        self._report = report

    def report(self) -> str:
        """A page of HTML."""
        return self._report

    def __str__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        return page_in_notebook(self._report)
