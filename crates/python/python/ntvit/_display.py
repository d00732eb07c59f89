"""HTML for notebooks. Words are text there, never markup or mathematics."""

from collections.abc import Iterable, Sequence

# The symbols of one aligned word, with None for a gap.
Row = Sequence[str | None]

# The style of a column in which the words differ.
_CHANGED = ";background:rgba(230,159,0,.25)"
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"})


def _cell(text: str | None, style: str = "") -> str:
    content = (text or "").translate(_ESCAPES)
    return f'<td style="text-align:center;white-space:pre{style}">{content}</td>'


def _symbols(rows: Sequence[Row]) -> list[str]:
    """The HTML cells of each row. The columns in which the words differ are highlighted."""
    styles = [_CHANGED if len(set(column)) > 1 else "" for column in zip(*rows, strict=True)]
    return ["".join(map(_cell, row, styles)) for row in rows]


def _table(rows: Iterable[str]) -> str:
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    return without_mathematics(f'<table dir="ltr">{body}</table>')


def without_mathematics(html: str) -> str:
    """Keeps MathJax from reading what is between two dollar signs."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{html}</div>'


def stack(rows: Sequence[Row]) -> str:
    """A table of aligned words, one above the other."""
    return _table(_symbols(rows))


def pair(columns: Sequence[Row], ops: str) -> str:
    """A table of two aligned words, given column by column, with their steps below them."""
    words = list(zip(*columns, strict=True))
    steps = "".join(_cell(step, ";opacity:.6") for step in ops)
    return _table([*_symbols(words), steps])
