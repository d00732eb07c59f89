"""Turns frames and named rows into the CSV file that they would make.

A pandas or Polars frame is not read here. It is written as CSV in memory and given to the same
reader as a file, so that one set of rules finds its header, its columns and its tags. This module
only settles what CSV cannot say: missing values, an index, and lists in cells such as ["N", "PL"].
"""

import csv
import io
import sys
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from itertools import chain
from typing import Any

from ._errors import DataError, NtvitWarning
from ._native import heading_role, names_form_and_lemma

Row = Sequence[object]

# The header is line 1 of the CSV file, and messages count a frame's rows in the same way.
_FIRST_DATA_LINE = 2
# These are NumPy's codes for the types that may hold words: objects, bytes and strings.
_TEXT_DTYPE_KINDS = "OSU"


def warn(name: str, line: int | None, doubt: str) -> None:
    """Issue a warning about the list `name`, and blame the nearest caller outside this package."""
    caller = sys._getframe(1)
    stack_level = 2
    while caller.f_back and caller.f_globals.get("__package__") == __package__:
        caller = caller.f_back
        stack_level += 1
    place = name if line is None else f"{name}, line {line}"
    warnings.warn(NtvitWarning(f"{place}: {doubt}", name, line), stacklevel=stack_level)


def utf8(text: str) -> bytes:
    """Encode `text`. A lone surrogate becomes damaged bytes, and so makes a bad row."""
    return text.encode("utf-8", "surrogatepass")


def is_missing(value: object) -> bool:
    """Whether `value` is None, NaN, or one of the missing values of pandas."""
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    # The floats of Python and of NumPy all have this method, and only NaN differs from itself.
    is_number = hasattr(value, "is_integer")
    return is_number and value != value


def is_several(value: object) -> bool:
    """Whether `value` is a collection of values, such as a list. A string is one value."""
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes, Mapping))


def is_frame(value: object) -> bool:
    """Whether `value` is a pandas or Polars frame."""
    for library in ("pandas", "polars"):
        # A library that has not been imported has made no frame, so none is imported here.
        module = sys.modules.get(library)
        if module is not None and isinstance(value, module.DataFrame):
            return True
    return False


def is_named_series(value: Any) -> bool:
    """Whether `value` is a pandas series with an index of words, such as `groupby` makes."""
    pandas = sys.modules.get("pandas")
    if pandas is None or not isinstance(value, pandas.Series):
        return False
    return len(_word_levels(value.index)) > 0


def is_header(names: Iterable[object]) -> bool:
    """Whether `names` would be a file's header, by naming both the form and the lemma."""
    return names_form_and_lemma([_heading_text(name) for name in names])


def _names_words(heading: object) -> bool:
    """Whether `heading` says that its column holds the forms or the lemmas."""
    return heading_role(_heading_text(heading)) in ("inflected", "lemma")


def _heading_text(label: object) -> str:
    """A column's label as a heading. It is empty for a number or a tuple, which name nothing."""
    if isinstance(label, str) and label.isprintable():
        return str(label)
    return ""


def _word_levels(index: Any) -> list[Any]:
    """The levels of a pandas index that may hold words, unlike the usual row numbers."""
    levels = [index.get_level_values(number) for number in range(index.nlevels)]
    return [level for level in levels if level.dtype.kind in _TEXT_DTYPE_KINDS]


def frame_rows(frame: Any, goes_by_place: bool) -> Iterator[Row]:
    """The header and the rows of a frame.

    An index of words comes first, since it mostly holds the lemmas. That shifts the other columns,
    so it may bring a warning if the reading `goes_by_place`, which means by position and not by
    heading. An index of numbers is left out.
    """
    # The type is asked, because a pandas frame has an attribute for each of its columns.
    is_polars = hasattr(type(frame), "iter_rows")
    if is_polars:
        return _table_rows(frame.columns, frame.iter_rows())

    index_levels = _word_levels(frame.index)
    index_names = [level.name for level in index_levels]
    if goes_by_place and not all(_names_words(name) for name in index_names):
        remedy = "reset_index() confirms that, and reset_index(drop=True) leaves it out"
        warn("frame", None, f"read the index as the first column; {remedy}")
    columns = [column for _, column in frame.items()]
    rows = zip(*index_levels, *columns, strict=True)
    return _table_rows([*index_names, *frame.columns], rows)


def _table_rows(header: Row, rows: Iterable[Row]) -> Iterator[Row]:
    """The header and then the rows, which are checked for lists where words may belong."""
    # Empty headings get names. Otherwise the header would pass for a title, and the first row for
    # the header.
    yield [_cell(heading).strip() or f"column_{place}" for place, heading in enumerate(header)]

    watched_columns = _possible_word_columns(header)
    for line, row in enumerate(rows, _FIRST_DATA_LINE):
        for column in watched_columns:
            value = row[column]
            # Nearly every value is a string, and the first test is the quicker.
            if not isinstance(value, str) and is_several(value):
                _object_to_list(header[column], line)
                # One warning is enough for a column.
                watched_columns = [other for other in watched_columns if other != column]
        yield row


def _possible_word_columns(header: Row) -> list[int]:
    """The columns that may be read as words: all, unless the header names form and lemma."""
    if not is_header(header):
        return list(range(len(header)))
    return [column for column, heading in enumerate(header) if _names_words(heading)]


def _object_to_list(heading: object, line: int) -> None:
    """Refuse a list in a column of words, and warn of one in a column that may have words.

    A list is joined as tags are, which would make the one word "is;was" of ["is", "was"].
    """
    fault = f"the column {heading!r} holds a list"
    if _names_words(heading):
        raise DataError(f"frame, line {line}: {fault}; explode() it", "frame", line)
    warn("frame", line, f"{fault}, joined as tags are; if it has words, explode() it")


def named_rows(first: Any, rest: Iterator[Any]) -> Iterator[Row] | None:
    """The table of named tuples or NumPy records, if their fields name the form and the lemma."""
    header = _field_names(first)
    if not header or not is_header(header):
        return None
    return _table_rows(header, _field_values(header, chain([first], rest)))


def _field_values(header: Sequence[str], records: Iterable[Any]) -> Iterator[Row]:
    """The values of each record, all of which must have the fields in `header`."""
    for number, record in enumerate(records, 1):
        if _field_names(record) != header:
            fields = ", ".join(header)
            raise TypeError(f"pair {number}: expected the fields {fields}, not {record!r}")
        yield tuple(record)


def _field_names(record: Any) -> Any:
    """The names of the fields of a named tuple or a NumPy record, and None for anything else."""
    tuple_fields = getattr(record, "_fields", None)
    if tuple_fields:
        return tuple_fields
    dtype = getattr(record, "dtype", None)
    return getattr(dtype, "names", None)


def as_csv(name: str, rows: Iterable[Row]) -> bytes:
    """The CSV file that has one line for each of the `rows`. Warnings call it `name`."""
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    empty_lines = []
    for line, row in enumerate(rows, 1):
        cells = list(map(_cell, row))
        writer.writerow(cells)
        if not any(cells):
            empty_lines.append(line)
    # The reader skips an empty line in silence, but in a frame it means that values are missing.
    if empty_lines:
        warn(name, empty_lines[0], f"skipped a row without any value ({len(empty_lines)} in all)")
    return utf8(text.getvalue())


def tags_of(value: Iterable[Any]) -> Iterable[Any]:
    """The tags in a collection. The mapping {"Case": "Nom"} gives the tag `Case=Nom`."""
    if isinstance(value, Mapping):
        return [f"{name}={_cell(each)}" for name, each in value.items() if not is_missing(each)]
    if isinstance(value, Set):
        # The order of a set changes from run to run.
        return sorted(value, key=str)
    return value


def _cell(value: Any) -> str:
    """The text that stands for `value` in a CSV file."""
    if isinstance(value, str):
        # A line break becomes a tab. The row is still refused, but stays on one line, so that line
        # numbers stay right.
        return value.replace("\n", "\t").replace("\r", "\t")
    if is_missing(value):
        return ""
    if isinstance(value, bytes):
        return _cell(value.decode("utf-8", "surrogateescape"))
    if isinstance(value, Iterable):
        return ";".join(map(_cell, tags_of(value)))
    if isinstance(value, float) and value.is_integer():
        # pandas makes floats of whole numbers in a column with a missing value.
        return str(int(value))
    return str(value)
