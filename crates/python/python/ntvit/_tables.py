"""Frames and rows as the CSV file that they would make, so that one set of rules reads them."""

import csv
import io
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from itertools import chain
from typing import Any

from ._errors import DataError, NtvitWarning
from ._native import heading_role

Row = Sequence[object]


def warn(name: str, line: int | None, doubt: str) -> None:
    """Blames the nearest caller outside this package."""
    level, caller = 2, sys._getframe(1)
    while caller.f_back and caller.f_globals.get("__package__") == __package__:
        level, caller = level + 1, caller.f_back
    place = name if line is None else f"{name}, line {line}"
    warnings.warn(NtvitWarning(f"{place}: {doubt}", name, line), stacklevel=level)


def utf8(text: str) -> bytes:
    """A lone surrogate becomes damaged bytes, and so a bad row."""
    return text.encode("utf-8", "surrogatepass")


def is_missing(value: object) -> bool:
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return hasattr(value, "is_integer") and value != value


def is_several(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping))


def is_frame(value: object) -> bool:
    """A library that has not been imported has made no frame."""
    modules = map(sys.modules.get, ("pandas", "polars"))
    return any(module and isinstance(value, module.DataFrame) for module in modules)


def is_named_series(value: Any) -> bool:
    """Whether it is a pandas series with an index of words, such as `groupby` makes."""
    pandas = sys.modules.get("pandas")
    return bool(pandas and isinstance(value, pandas.Series) and _word_levels(value.index))


def _role(heading: object) -> str | None:
    is_name = isinstance(heading, str) and heading.isprintable()
    return heading_role(str(heading)) if is_name else None


def is_header(names: Iterable[object]) -> bool:
    """Whether they name both the form and the lemma."""
    return set(map(_role, names)) >= {"inflected", "lemma"}


def _word_levels(index: Any) -> list[Any]:
    levels = map(index.get_level_values, range(index.nlevels))
    return [level for level in levels if level.dtype.kind in "OSU"]


def frame_rows(frame: Any, goes_by_place: bool) -> Iterator[Row]:
    """Its header and its rows.

    An index of words comes first, since it mostly holds the lemmas. That may come as a surprise if
    the reading `goes_by_place`, and not by headings. An index of numbers is left out.
    """
    if hasattr(type(frame), "iter_rows"):
        return table_rows(frame.columns, frame.iter_rows())
    index = _word_levels(frame.index)
    if goes_by_place and not all(_role(level.name) for level in index):
        remedy = "reset_index() confirms that, and reset_index(drop=True) leaves it out"
        warn("frame", None, f"read the index as the first column; {remedy}")
    rows = zip(*index, *(column for _, column in frame.items()), strict=True)
    return table_rows([*(level.name for level in index), *frame.columns], rows)


def table_rows(header: Row, rows: Iterable[Row]) -> Iterator[Row]:
    """A list in a cell is joined as tags are, which would make one word of several."""
    # A header with gaps would pass for a title, and the first row for the header.
    yield [_cell(heading).strip() or f"column_{place}" for place, heading in enumerate(header)]
    # Under a full header, the other columns hold no words.
    is_named = is_header(header)
    watched = [column for column, heading in enumerate(header) if _role(heading) or not is_named]
    for line, row in enumerate(rows, 2):
        for column in watched:
            if not isinstance(row[column], str) and is_several(row[column]):
                fault = f"the column {header[column]!r} holds a list"
                if _role(header[column]):
                    raise DataError(f"frame, line {line}: {fault}; explode() it", "frame", line)
                warn("frame", line, f"{fault}, joined as tags are; if it has words, explode() it")
                watched = [other for other in watched if other != column]
        yield row


def named_rows(first: Any, rest: Iterator[Any]) -> Iterator[Row] | None:
    """The table of named tuples or NumPy records, if their fields name the form and the lemma."""
    header = _field_names(first)
    if not header or not is_header(header):
        return None
    return table_rows(header, _fields(header, chain([first], rest)))


def _fields(header: Sequence[str], rows: Iterable[Any]) -> Iterator[Row]:
    for number, row in enumerate(rows, 1):
        if _field_names(row) != header:
            raise TypeError(f"pair {number}: expected the fields {', '.join(header)}, not {row!r}")
        yield tuple(row)


def _field_names(row: Any) -> Any:
    return getattr(row, "_fields", None) or getattr(getattr(row, "dtype", None), "names", None)


def as_csv(name: str, rows: Iterable[Row]) -> bytes:
    text, empty_lines = io.StringIO(), []
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    for line, row in enumerate(rows, 1):
        cells = list(map(_cell, row))
        writer.writerow(cells)
        if not any(cells):
            empty_lines.append(line)
    if empty_lines:
        warn(name, empty_lines[0], f"skipped a row without any value ({len(empty_lines)} in all)")
    return utf8(text.getvalue())


def tags_of(value: Iterable[Any]) -> Iterable[Any]:
    """A mapping gives `Case=Nom`. A set is sorted, since its order changes from run to run."""
    if isinstance(value, Mapping):
        return [f"{name}={_cell(each)}" for name, each in value.items() if not is_missing(each)]
    return sorted(value, key=str) if isinstance(value, Set) else value


def _cell(value: Any) -> str:
    if isinstance(value, str):
        # A tab is as bad in a word as a line break, and keeps each row on one line.
        return value.replace("\n", "\t").replace("\r", "\t")
    if is_missing(value):
        return ""
    if isinstance(value, bytes):
        return _cell(value.decode("utf-8", "surrogateescape"))
    if isinstance(value, Iterable):
        return ";".join(map(_cell, tags_of(value)))
    # pandas makes floats of whole numbers in a column with a missing value.
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)
