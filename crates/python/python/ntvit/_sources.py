"""From what a caller gives as a word list to paths, bytes or entries."""

import os
from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import chain
from typing import Any

from ._errors import SettingsError
from ._records import Entry
from ._tables import (
    Row,
    as_csv,
    frame_rows,
    is_frame,
    is_header,
    is_missing,
    is_named_series,
    is_several,
    named_rows,
    tags_of,
    utf8,
    warn,
)

_Row = tuple[str, str, list[str], int | None]
_Prepared = tuple[str, object, dict[str, Any]]
_PATHS = (str, os.PathLike)
_ROW = "(inflected, lemma[, tags[, count]])"
_AS_WRITTEN = {"delimiter": ",", "encoding": "utf-8"}
# With more keys, a mapping that has "form" and "lemma" among them is a vocabulary.
_MAX_COLUMNS = 20


def prepare(source: Any, reading: dict[str, Any] | None, items_are: str) -> _Prepared:
    """The kind of source, its content, and the keywords to read it with.

    The items of an iterable are "pairs", "sets", or "grouped" pairs, which will make sets.
    """
    reading = {name: value for name, value in (reading or {}).items() if value is not None}
    if isinstance(source, _PATHS):
        return "paths", [source], reading
    is_series = is_named_series(source)
    if is_series or isinstance(source, Mapping):
        if items_are != "pairs" and any(is_several(value) for _, value in source.items()):
            names, sets = zip(*source.items(), strict=True)
            return _sets(sets, list(map(str, names)), reading)
        source = source.to_frame() if is_series else _pairs(source)
        items_are = "pairs"
    if is_frame(source):
        has_places = "columns" in reading and "=" not in str(reading["columns"])
        return _table(frame_rows(source, has_places or items_are == "sets"), reading)
    if hasattr(source, "read"):
        content, name = source.read(), getattr(source, "name", None)
        if isinstance(content, str):
            content, reading = utf8(content), reading | {"encoding": "utf-8"}
        return "bytes", (name if isinstance(name, str) else "file", content), reading
    if isinstance(source, bytes) or not isinstance(source, Iterable):
        kind = type(source).__name__
        raise TypeError(f"a word list is a path, a file, a frame or pairs, not {kind}")
    items = iter(source)
    for first in items:
        if isinstance(first, _PATHS):
            return "paths", [first, *items], reading
        if isinstance(first, Entry):
            items_are = "pairs"
        elif (rows := named_rows(first, items)) is not None:
            return _table(rows, reading)
        items = chain([first], items)
        break
    if items_are == "sets":
        return _sets(items, None, reading)
    _refuse(reading.keys() - {"skip_bad"}, "pairs")
    return "entries", _entries(items), reading


def _table(rows: Iterable[Row], reading: dict[str, Any]) -> _Prepared:
    _refuse(reading.keys() & {"delimiter", "encoding", "header", "sheet"}, "a frame")
    return "bytes", ("frame", as_csv("frame", rows)), _AS_WRITTEN | {"header": True} | reading


def _sets(sets: Iterable[object], names: list[str] | None, reading: dict[str, Any]) -> _Prepared:
    _refuse(reading.keys() - {"skip_bad"}, "sets")
    content = as_csv("sets", map(_set, sets))
    return "sets", (content, names), _AS_WRITTEN | {"header": False} | reading


def _refuse(names: set[str], source: str) -> None:
    if names:
        raise SettingsError(f"{min(names)}= is no setting for {source}")


def _pairs(mapping: Mapping[Any, Any]) -> Iterator[tuple[object, object]]:
    """A form may have several lemmas."""
    ambiguous = 0
    for form, value in mapping.items():
        lemmas = list(value) if is_several(value) else [value]
        ambiguous += len(lemmas) > 1
        for lemma in lemmas or [None]:
            yield form, lemma
    if len(mapping) <= _MAX_COLUMNS and is_header(mapping):
        remedy = "if they are columns, make a frame of it"
    elif 2 * ambiguous > len(mapping):
        remedy = "if they are lemmas, give (inflected, lemma) pairs"
    else:
        return
    warn("pairs", None, f"read the keys of the mapping as inflected forms; {remedy}")


def _set(item: Any) -> list[str]:
    if not is_several(item) or is_frame(item):
        raise TypeError(f"a set is several words, not {type(item).__name__}")
    return [word(each) for each in item]


def word(value: object) -> str:
    """A missing value is the empty word."""
    if isinstance(value, str):
        return value
    if is_missing(value):
        return ""
    raise TypeError(f"a word is a str, not {type(value).__name__}: {value!r}")


def _entries(items: Iterable[Any]) -> Iterator[_Row]:
    for number, item in enumerate(items, 1):
        try:
            entry = _entry(item)
        except TypeError as error:
            raise TypeError(f"pair {number}: {error}") from None
        if number == 1 and is_header(entry[:2]):
            remedy = "if it is a header, give the file or a frame"
            warn("pairs", 1, f"read {entry[:2]} as (inflected, lemma); {remedy}")
        yield entry


def _entry(item: Any) -> _Row:
    # A string of two letters, a set, a dict and a frame would unpack too.
    if not isinstance(item, (tuple, list)) and (
        not is_several(item) or isinstance(item, Set) or is_frame(item)
    ):
        raise TypeError(f"expected {_ROW}, not {type(item).__name__}")
    cells = tuple(item)
    if len(cells) == 2:
        return word(cells[0]), word(cells[1]), [], None
    if len(cells) not in (3, 4):
        raise TypeError(f"expected {_ROW}, not {item!r}")
    inflected, lemma, tags, count = (*cells, None)[:4]
    if isinstance(tags, str) or is_missing(tags):
        tags = [tags]
    elif not isinstance(tags, Iterable):
        raise TypeError(f"expected {_ROW}, not {item!r}")
    return word(inflected), word(lemma), [word(tag) for tag in tags_of(tags)], _count(count)


def _count(value: Any) -> int | None:
    if is_missing(value):
        return None
    if isinstance(value, str) or not 0 <= value < 2**64 or value != int(value):
        raise TypeError(f"a count is a whole number from 0, not {value!r}")
    return int(value)
