"""Converts what a caller gives as a word list to paths, bytes or entries.

A *frame* is a table of pandas or Polars. A *set* is several words that are to be aligned together.
"""

import os
from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import chain, islice
from typing import Any, Literal, NamedTuple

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

# An entry as the compiled module takes it: the form, the lemma, the tags and any count.
_Row = tuple[str, str, list[str], int | None]
# The keywords that say how to read a list, such as `columns` and `skip_bad`.
_Keywords = dict[str, Any]
# What the items of an iterable are. "grouped" means pairs that will make a set for each lemma.
_Items = Literal["pairs", "grouped", "sets"]

_PATHS = (str, os.PathLike)
_ROW = "(inflected, lemma[, tags[, count]])"
# Frames and sets reach the library as CSV, which these keywords describe.
_AS_WRITTEN = {"delimiter": ",", "encoding": "utf-8"}
# A mapping with the keys "form" and "lemma" may be meant as columns. With more keys than this,
# which is set by hand, those two are taken for ordinary words.
_MAX_COLUMNS = 20
# The library stores a count in 64 bits.
_COUNT_LIMIT = 2**64


class Prepared(NamedTuple):
    """A word list in one of the four forms that the compiled module reads.

    | kind | content |
    |---|---|
    | "paths" | a list of paths |
    | "bytes" | a name for messages, and the bytes of a file |
    | "sets" | the bytes of a CSV file with a set in each row, and the sets' names or None |
    | "entries" | an iterator of `_Row` |
    """

    kind: Literal["paths", "bytes", "sets", "entries"]
    content: object
    keywords: _Keywords


def prepare(source: Any, keywords: _Keywords | None, items_are: _Items) -> Prepared:
    """Tells what kind of thing `source` is, and converts it."""
    keywords = {name: value for name, value in (keywords or {}).items() if value is not None}
    if isinstance(source, _PATHS):
        return Prepared("paths", [source], keywords)
    if is_named_series(source) or isinstance(source, Mapping):
        return _from_mapping(source, keywords, items_are)
    if is_frame(source):
        return _from_frame(source, keywords, items_are)
    if hasattr(source, "read"):
        return _from_file(source, keywords)
    if isinstance(source, bytes) or not isinstance(source, Iterable):
        kind = type(source).__name__
        raise TypeError(f"a word list is a path, a file, a frame or pairs, not {kind}")
    return _from_iterable(source, keywords, items_are)


def _from_mapping(mapping: Any, keywords: _Keywords, items_are: _Items) -> Prepared:
    """Reads a mapping or a series as named sets if sets are wanted, and else as pairs."""
    if items_are != "pairs" and any(is_several(value) for _, value in mapping.items()):
        names, sets = zip(*mapping.items(), strict=True)
        return _from_sets(sets, [str(name) for name in names], keywords)
    if is_named_series(mapping):
        return _from_frame(mapping.to_frame(), keywords, "pairs")
    return _from_iterable(_pairs(mapping), keywords, "pairs")


def _from_frame(frame: Any, keywords: _Keywords, items_are: _Items) -> Prepared:
    # `columns="lemma,inflected"` names columns by their places, and `"lemma=Verb"` by heading.
    has_roles_by_place = "columns" in keywords and "=" not in str(keywords["columns"])
    return _from_rows(frame_rows(frame, has_roles_by_place or items_are == "sets"), keywords)


def _from_file(file: Any, keywords: _Keywords) -> Prepared:
    content = file.read()
    if isinstance(content, str):
        content = utf8(content)
        keywords = keywords | {"encoding": "utf-8"}
    name = getattr(file, "name", None)
    if not isinstance(name, str):
        name = "file"
    return Prepared("bytes", (name, content), keywords)


def _from_iterable(source: Iterable[Any], keywords: _Keywords, items_are: _Items) -> Prepared:
    """The first item tells whether these are paths, rows with named fields, sets or pairs."""
    items = iter(source)
    head = list(islice(items, 1))
    if head and isinstance(head[0], _PATHS):
        return Prepared("paths", [*head, *items], keywords)
    if head and isinstance(head[0], Entry):
        items_are = "pairs"
    elif head and (rows := named_rows(head[0], items)) is not None:
        return _from_rows(rows, keywords)

    all_items = chain(head, items)
    if items_are == "sets":
        return _from_sets(all_items, None, keywords)
    _refuse(keywords.keys() - {"skip_bad"}, "pairs")
    return Prepared("entries", _entries(all_items), keywords)


def _from_rows(rows: Iterable[Row], keywords: _Keywords) -> Prepared:
    """The first of the rows is their header."""
    _refuse(keywords.keys() & {"delimiter", "encoding", "header", "sheet"}, "a frame")
    content = as_csv("frame", rows)
    return Prepared("bytes", ("frame", content), _AS_WRITTEN | {"header": True} | keywords)


def _from_sets(sets: Iterable[object], names: list[str] | None, keywords: _Keywords) -> Prepared:
    _refuse(keywords.keys() - {"skip_bad"}, "sets")
    content = as_csv("sets", map(_set, sets))
    return Prepared("sets", (content, names), _AS_WRITTEN | {"header": False} | keywords)


def _refuse(unfit_keywords: set[str], source: str) -> None:
    if unfit_keywords:
        raise SettingsError(f"{min(unfit_keywords)}= is no setting for {source}")


def _pairs(mapping: Mapping[Any, Any]) -> Iterator[tuple[object, object]]:
    """Pairs each form with each of its lemmas, and warns if the keys do not look like forms."""
    ambiguous_forms = 0
    for form, value in mapping.items():
        lemmas = list(value) if is_several(value) else [value]
        if len(lemmas) > 1:
            ambiguous_forms += 1
        # A form without lemmas must become a bad row, and not vanish.
        for lemma in lemmas or [None]:
            yield form, lemma
    if len(mapping) <= _MAX_COLUMNS and is_header(mapping):
        remedy = "if they are columns, make a frame of it"
    elif ambiguous_forms > len(mapping) / 2:
        remedy = "if they are lemmas, give (inflected, lemma) pairs"
    else:
        return
    warn("pairs", None, f"read the keys of the mapping as inflected forms; {remedy}")


def _set(item: Any) -> list[str]:
    if not is_several(item) or is_frame(item):
        raise TypeError(f"a set is several words, not {type(item).__name__}")
    return [word(each) for each in item]


def word(value: object) -> str:
    """`value` as a word. A missing value, such as None or NaN, is the empty word."""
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


def _is_row(item: Any) -> bool:
    """Whether `item` is a row. A string, a set, a dict and a frame are not, though they unpack."""
    if isinstance(item, (tuple, list)):
        return True
    return is_several(item) and not isinstance(item, Set) and not is_frame(item)


def _entry(item: Any) -> _Row:
    if not _is_row(item):
        raise TypeError(f"expected {_ROW}, not {type(item).__name__}")
    cells = tuple(item)
    if len(cells) == 2:
        return word(cells[0]), word(cells[1]), [], None
    if len(cells) not in (3, 4):
        raise TypeError(f"expected {_ROW}, not {item!r}")
    inflected, lemma, tags = cells[:3]
    count = cells[3] if len(cells) == 4 else None
    if isinstance(tags, str) or is_missing(tags):
        tags = [tags]
    elif not isinstance(tags, Iterable):
        raise TypeError(f"expected {_ROW}, not {item!r}")
    return word(inflected), word(lemma), [word(tag) for tag in tags_of(tags)], _count(count)


def _count(value: Any) -> int | None:
    if is_missing(value):
        return None
    if isinstance(value, str) or not 0 <= value < _COUNT_LIMIT or value != int(value):
        raise TypeError(f"a count is a whole number from 0, not {value!r}")
    return int(value)
