"""The results that are plain data. The compiled module fills their fields in this order."""

from typing import Literal, NamedTuple

from . import _display

Source = Literal["exact", "case", "marks", "guess"]


class Entry(NamedTuple):
    """One pair of a list or a dictionary."""

    inflected: str
    lemma: str
    tags: tuple[str, ...] = ()
    count: int | None = None  # type: ignore[assignment]


class Answer(NamedTuple):
    """One analysis of a form, or one form of a lemma.

    `source` says how the word was found: as given, in another letter case, with other marks such
    as accents, or by a guess. A guess has a `cost`, the negative natural logarithm of its
    probability. A ranked answer has a `count`.
    """

    inflected: str
    lemma: str
    tags: tuple[str, ...]
    source: Source
    cost: float | None
    count: int | None  # type: ignore[assignment]


class BadRow(NamedTuple):
    """A row that gave no pair. Lines count from 1."""

    file: str
    line: int
    fault: str


class Difference(NamedTuple):
    """The pairs that only the list has, and those that only the dictionary has."""

    missing: list[tuple[str, str]]
    extra: list[tuple[str, str]]


class Score(NamedTuple):
    """How many words were looked up and how many were right, in all and among the guessed."""

    words: int
    right: int
    guessed: int
    guessed_right: int


class Token(NamedTuple):
    """A word, number or punctuation mark at `start:end` of a text.

    If `source` is None, no lemma was found, and `lemma` is the text itself.
    """

    text: str
    lemma: str
    source: Source | None
    start: int
    end: int


class Coverage(NamedTuple):
    """How many tokens and words a text has. Each word is `known`, `guessed` or `unchanged`."""

    tokens: int
    words: int
    known: int
    guessed: int
    unchanged: int


class Suspect(NamedTuple):
    """A pair that may be a mistake, with a sentence in `details` for each of its `reasons`."""

    file: str
    line: int
    inflected: str
    lemma: str
    tags: tuple[str, ...]
    reasons: tuple[str, ...]
    details: tuple[str, ...]


class Gap(NamedTuple):
    """A form that a lemma seems to lack, spelled after the example of the lemma `like`.

    The lemma was compared with `alike` similar lemmas, and `having` of them have such a form.
    """

    inflected: str
    lemma: str
    tags: tuple[str, ...]
    like: str
    alike: int
    having: int


class InflectionClass(NamedTuple):
    """Lemmas that differ only in their stems, and the `outliers` that differ in one cell too.

    A cell is a set of tags, such as `V+PTCP`. `model` is the member that stands for the class.
    Each of its `forms` has its tags in `cells`, and its edit pattern in `patterns`.
    """

    model: str
    forms: tuple[str, ...]
    cells: tuple[str, ...]
    patterns: tuple[str, ...]
    members: tuple[str, ...]
    outliers: tuple[str, ...]


class Form(NamedTuple):
    """One row of a paradigm. `source` and `cost` are as for an answer."""

    inflected: str
    lemma: str
    tags: tuple[str, ...]
    aligned: str
    source: Source
    cost: float | None


class Paradigm(NamedTuple):
    """The forms of one lemma, and their table as text and as HTML."""

    lemma: str
    forms: tuple[Form, ...]
    text: str
    html: str

    def __str__(self) -> str:
        return self.text.rstrip("\n")

    def __repr__(self) -> str:
        return f"<ntvit.Paradigm of {self.lemma!r}, forms: {len(self.forms)}>"

    def _repr_html_(self) -> str:
        return _display.without_mathematics(self.html)


class Transduction(NamedTuple):
    """What one path writes. `weight_text` also holds a probability too small for a float."""

    outputs: tuple[str, ...]
    weight: float
    weight_text: str
    path: str | None


class SetAlignment(NamedTuple):
    """Several words, one above the other.

    `rows` has each word's symbol in each column, or None for a gap. A set from a list has its
    lemma or line as its `name`. A set that is too large to be `proven_best` is aligned
    progressively.
    """

    name: str | None
    words: tuple[str, ...]
    aligned: tuple[str, ...]
    rows: tuple[tuple[str | None, ...], ...]
    cost: float
    proven_best: bool

    def __str__(self) -> str:
        return "\n".join(self.aligned)

    def _repr_html_(self) -> str:
        return _display.stack(self.rows)


class Trellis(NamedTuple):
    """A picture of a pair's trellis, with its best path."""

    svg: str

    def __repr__(self) -> str:
        return f"<ntvit.Trellis, characters of SVG: {len(self.svg)}>"

    def _repr_svg_(self) -> str:
        return self.svg
