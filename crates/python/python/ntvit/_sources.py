"""From what a caller gives as a word list to paths, bytes or entries."""

import io
import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any

from ._errors import SettingsError

_Row = tuple[str, str, list[str], int | None]
_PATHS = (str, os.PathLike)
_ROW = "(inflected, lemma[, tags[, count]])"


def prepare(source: Any, reading: dict[str, Any] | None) -> tuple[str, object, dict[str, Any]]:
    """The kind of source, its content, and the keywords to read it with."""
    reading = {name: value for name, value in (reading or {}).items() if value is not None}
    if isinstance(source, _PATHS):
        return "paths", [source], reading
    if (rows := _frame_rows(source)) is not None:
        _refuse(reading.keys() & {"delimiter", "encoding", "header", "sheet"}, "a frame")
        known = {"delimiter": ",", "encoding": "utf-8", "header": True}
        return "bytes", ("frame", _csv(source.columns, rows)), known | reading
    if hasattr(source, "read"):
        content, name = source.read(), getattr(source, "name", None)
        if isinstance(content, str):
            content, reading = _utf8(content), reading | {"encoding": "utf-8"}
        return "bytes", (name if isinstance(name, str) else "file", content), reading
    if isinstance(source, bytes) or not isinstance(source, Iterable):
        kind = type(source).__name__
        raise TypeError(f"a word list is a path, a file, a frame or pairs, not {kind}")
    items = iter(source.items() if isinstance(source, Mapping) else source)
    for first in items:
        items = chain([first], items)
        if isinstance(first, _PATHS):
            return "paths", list(items), reading
        break
    _refuse(reading.keys() - {"skip_bad"}, "pairs")
    return "entries", _entries(items), reading


def _refuse(names: set[str], source: str) -> None:
    if names:
        raise SettingsError(f"{min(names)}= is no setting for {source}")


def _utf8(text: str) -> bytes:
    """A lone surrogate becomes damaged bytes, and so a bad row."""
    return text.encode("utf-8", "surrogatepass")


def _is_missing(value: object) -> bool:
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return hasattr(value, "is_integer") and value != value


def word(value: object) -> str:
    """A missing value is the empty word."""
    if isinstance(value, str):
        return value
    if _is_missing(value):
        return ""
    raise TypeError(f"a word is a str, not {type(value).__name__}: {value!r}")


def _entries(items: Iterable[Any]) -> Iterator[_Row]:
    for number, item in enumerate(items, 1):
        try:
            yield _entry(item)
        except TypeError as error:
            raise TypeError(f"pair {number}: {error}") from None


def _entry(item: Any) -> _Row:
    # A string of two letters, a set and a dict would unpack too.
    if not isinstance(item, tuple) and isinstance(item, (str, bytes, set, frozenset, Mapping)):
        raise TypeError(f"expected {_ROW}, not {type(item).__name__}")
    cells = tuple(item)
    if len(cells) == 2:
        return word(cells[0]), word(cells[1]), [], None
    if len(cells) not in (3, 4):
        raise TypeError(f"expected {_ROW}, not {item!r}")
    inflected, lemma, tags, count = (*cells, None)[:4]
    if isinstance(tags, str) or _is_missing(tags):
        tags = [tags]
    return word(inflected), word(lemma), [word(tag) for tag in tags], _count(count)


def _count(value: Any) -> int | None:
    if _is_missing(value):
        return None
    if isinstance(value, str) or not 0 <= value < 2**64 or value != int(value):
        raise TypeError(f"a count is a whole number from 0, not {value!r}")
    return int(value)


def _frame_rows(source: Any) -> Iterable[tuple[object, ...]] | None:
    """A library that has not been imported has made no frame."""
    pandas, polars = sys.modules.get("pandas"), sys.modules.get("polars")
    rows: Iterable[tuple[object, ...]] | None = None
    if pandas and isinstance(source, pandas.DataFrame):
        rows = source.itertuples(index=False, name=None)
    elif polars and isinstance(source, polars.DataFrame):
        rows = source.iter_rows()
    return rows


def _csv(names: Iterable[object], rows: Iterable[Iterable[object]]) -> bytes:
    """The frame as a file, so that its columns are found by the same rules."""
    import csv

    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    writer.writerows(map(_cell, row) for row in chain([names], rows))
    return _utf8(text.getvalue())


def _cell(value: Any) -> str:
    if isinstance(value, str):
        # A tab is as bad in a word as a line break, and keeps each row on one line.
        return value.replace("\n", "\t").replace("\r", "\t")
    if _is_missing(value):
        return ""
    if isinstance(value, bytes):
        return _cell(value.decode("utf-8", "surrogateescape"))
    if isinstance(value, Iterable):
        return ";".join(map(_cell, value))
    # pandas makes floats of whole numbers in a column with a missing value.
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)
