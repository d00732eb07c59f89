"""From what a caller gives as a word list to paths, bytes or entries."""

import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any

from ._errors import SettingsError
from ._records import Entry
from ._tables import as_csv, frame_rows, is_missing, utf8

_Row = tuple[str, str, list[str], int | None]
_Prepared = tuple[str, object, dict[str, Any]]
_PATHS = (str, os.PathLike)
_ROW = "(inflected, lemma[, tags[, count]])"
_AS_WRITTEN = {"delimiter": ",", "encoding": "utf-8"}


def prepare(source: Any, reading: dict[str, Any] | None, holds_sets: bool) -> _Prepared:
    """The kind of source, its content, and the keywords to read it with.

    If it `holds_sets`, each item of an iterable is a set of words, and not a pair.
    """
    reading = {name: value for name, value in (reading or {}).items() if value is not None}
    if isinstance(source, _PATHS):
        return "paths", [source], reading
    if (rows := frame_rows(source)) is not None:
        _refuse(reading.keys() & {"delimiter", "encoding", "header", "sheet"}, "a frame")
        return "bytes", ("frame", as_csv("frame", rows)), _AS_WRITTEN | {"header": True} | reading
    if hasattr(source, "read"):
        content, name = source.read(), getattr(source, "name", None)
        if isinstance(content, str):
            content, reading = utf8(content), reading | {"encoding": "utf-8"}
        return "bytes", (name if isinstance(name, str) else "file", content), reading
    if isinstance(source, bytes) or not isinstance(source, Iterable):
        kind = type(source).__name__
        raise TypeError(f"a word list is a path, a file, a frame or pairs, not {kind}")
    if isinstance(source, Mapping):
        source, holds_sets = _pairs(source, holds_sets), False
    items = iter(source)
    for first in items:
        items = chain([first], items)
        if isinstance(first, _PATHS):
            return "paths", list(items), reading
        holds_sets &= not isinstance(first, Entry)
        break
    _refuse(reading.keys() - {"skip_bad"}, "sets" if holds_sets else "pairs")
    if holds_sets:
        content = as_csv("sets", map(_set, items))
        return "sets", ("sets", content), _AS_WRITTEN | {"header": False} | reading
    return "entries", _entries(items), reading


def _refuse(names: set[str], source: str) -> None:
    if names:
        raise SettingsError(f"{min(names)}= is no setting for {source}")


def _is_several(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping))


def _pairs(mapping: Mapping[Any, Any], holds_sets: bool) -> Iterator[tuple[object, object]]:
    """A form may have several lemmas. A set's name stands for a lemma."""
    for key, value in mapping.items():
        if not _is_several(value):
            yield key, value
        else:
            for each in list(value) or [None]:
                yield (each, key) if holds_sets else (key, each)


def _set(item: Any) -> list[str]:
    if not _is_several(item):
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
    if isinstance(tags, str) or is_missing(tags):
        tags = [tags]
    return word(inflected), word(lemma), [word(tag) for tag in tags], _count(count)


def _count(value: Any) -> int | None:
    if is_missing(value):
        return None
    if isinstance(value, str) or not 0 <= value < 2**64 or value != int(value):
        raise TypeError(f"a count is a whole number from 0, not {value!r}")
    return int(value)
