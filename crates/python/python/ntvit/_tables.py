"""Frames and rows as the CSV file that they would make, so that one set of rules reads them."""

import csv
import io
import sys
import warnings
from collections.abc import Iterable, Iterator
from typing import Any

from ._errors import NtvitWarning

Row = Iterable[object]


def utf8(text: str) -> bytes:
    """A lone surrogate becomes damaged bytes, and so a bad row."""
    return text.encode("utf-8", "surrogatepass")


def is_missing(value: object) -> bool:
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return hasattr(value, "is_integer") and value != value


def frame_rows(source: Any) -> Iterator[Row] | None:
    """Its header and its rows. A library that has not been imported has made no frame."""
    pandas, polars = sys.modules.get("pandas"), sys.modules.get("polars")
    if pandas and isinstance(source, pandas.DataFrame):
        return _pandas_rows(source)
    if polars and isinstance(source, polars.DataFrame):
        return iter([source.columns, *source.iter_rows()])
    return None


def _pandas_rows(frame: Any) -> Iterator[Row]:
    """An index of words comes first, since it mostly holds the lemmas. One of numbers is left out."""
    levels = map(frame.index.get_level_values, range(frame.index.nlevels))
    words = [level for level in levels if level.dtype.kind in "OSU"]
    yield [*(level.name for level in words), *frame.columns]
    yield from zip(*words, *(column for _, column in frame.items()), strict=True)


def as_csv(name: str, rows: Iterable[Row]) -> bytes:
    text, empty_lines = io.StringIO(), []
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    for line, row in enumerate(rows, 1):
        cells = list(map(_cell, row))
        writer.writerow(cells)
        if not any(cells):
            empty_lines.append(line)
    if empty_lines:
        line, count = empty_lines[0], len(empty_lines)
        message = f"{name}, line {line}: skipped a row without any value ({count} in all)"
        warnings.warn(NtvitWarning(message, name, line), stacklevel=3)
    return utf8(text.getvalue())


def _cell(value: Any) -> str:
    if isinstance(value, str):
        # A tab is as bad in a word as a line break, and keeps each row on one line.
        return value.replace("\n", "\t").replace("\r", "\t")
    if is_missing(value):
        return ""
    if isinstance(value, bytes):
        return _cell(value.decode("utf-8", "surrogateescape"))
    if isinstance(value, Iterable):
        return ";".join(map(_cell, value))
    # pandas makes floats of whole numbers in a column with a missing value.
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)
