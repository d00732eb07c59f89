"""Converts ntvit's results to a pandas or Polars frame."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from ._native import Alignment
from ._records import Paradigm, SetAlignment

if TYPE_CHECKING:
    import pandas
    import polars

_PAIR_COLUMNS = ("inflected", "lemma", "aligned_inflected", "aligned_lemma", "ops", "cost")


def to_pandas(results: Alignment | Iterable[object]) -> "pandas.DataFrame":
    """A frame of entries, answers, alignments, tokens or other results, with a row for each.

    A set of words or a paradigm has a row for each word. Lists of results may be nested.
    """
    import pandas

    return pandas.DataFrame(_columns(results))


def to_polars(results: Alignment | Iterable[object]) -> "polars.DataFrame":
    """The same frame as `to_pandas` makes, for Polars."""
    import polars

    return polars.DataFrame(_columns(results))


def _columns(results: Alignment | Iterable[object]) -> dict[str, list[object]]:
    # A named tuple is iterable too, but is one result.
    if isinstance(results, Alignment) or hasattr(results, "_fields"):
        results = [results]
    columns: dict[str, list[object]] = {}
    for result in results:
        for row in _rows(result):
            if columns and row.keys() != columns.keys():
                raise TypeError("a frame takes results of one kind")
            for name, value in row.items():
                cell = list(value) if isinstance(value, tuple) else value
                columns.setdefault(name, []).append(cell)
    return columns


def _rows(result: Any) -> Iterator[dict[str, object]]:
    """The rows of one result, each with its cells by their headings."""
    if isinstance(result, Alignment):
        yield {name: getattr(result, name) for name in _PAIR_COLUMNS}
    elif isinstance(result, SetAlignment):
        shared = {"cost": result.cost, "proven_best": result.proven_best}
        for word, aligned in zip(result.words, result.aligned, strict=True):
            yield {"set": result.name, "word": word, "aligned": aligned, **shared}
    elif isinstance(result, Paradigm):
        yield from (form._asdict() for form in result.forms)
    elif isinstance(result, list):
        for each in result:
            yield from _rows(each)
    elif hasattr(result, "_asdict"):
        yield result._asdict()
    else:
        raise TypeError(f"expected a result of ntvit, not {type(result).__name__}")
