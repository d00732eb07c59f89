from collections.abc import Iterable, Iterator, Mapping, Sequence
from os import PathLike
from typing import IO, Any, Literal, Protocol, TypeAlias, TypedDict, final, type_check_only

from typing_extensions import Unpack

from ._records import (
    Answer,
    Coverage,
    Difference,
    Entry,
    Gap,
    InflectionClass,
    Paradigm,
    Score,
    SetAlignment,
    Suspect,
    Token,
    Transduction,
    Trellis,
)

__all__ = [
    "VERSION",
    "Aligner",
    "Alignment",
    "Dictionary",
    "LearnedModel",
    "Lemmatizer",
    "Machine",
    "Report",
    "Runner",
    "align",
    "build",
    "command",
    "heading_role",
    "learn",
    "names_form_and_lemma",
    "read",
    "report",
]

@type_check_only
class _Frame(Protocol):
    @property
    def columns(self) -> Any: ...

_Path: TypeAlias = str | PathLike[str]
_Source: TypeAlias = (
    _Path
    | Iterable[_Path]
    | IO[Any]
    | _Frame
    | Iterable[Sequence[object]]
    | Mapping[str, str | Iterable[str]]
)
_Strings: TypeAlias = str | Iterable[str]
_Model: TypeAlias = Literal["paper", "stems", "sounds"]
_Symbol: TypeAlias = Literal["graphemes", "chars", "spaces", "ipa"]
_Symbols: TypeAlias = _Symbol | Sequence[_Symbol]
_Normalize: TypeAlias = Literal["nfc", "nfd", "none"]

@type_check_only
class _Reading(TypedDict, total=False):
    format: str | None
    columns: _Strings | None
    delimiter: str | None
    encoding: str | None
    sheet: int | _Strings | None
    header: bool | None
    fill_down: bool
    skip_bad: bool

@type_check_only
class _Query(TypedDict, total=False):
    ignore_case: bool
    ignore_marks: bool
    guess: int
    rank: bool
    some_tags: bool
    tags: _Strings | None

@type_check_only
class _Inflecting(TypedDict, total=False):
    guess: bool
    like: str | None
    tags: _Strings | None

@type_check_only
class _Loading(TypedDict, total=False):
    semiring: Literal["tropical", "max-plus", "probability"]
    tapes: int | None
    labels: Literal["symbols", "strings"] | None
    symbols: _Symbols | None
    normalize: _Normalize | None

VERSION: str

def command(arguments: Sequence[str]) -> int: ...
def heading_role(heading: str) -> Literal["inflected", "lemma", "tags"] | None: ...
def names_form_and_lemma(headings: list[str]) -> bool: ...
def read(source: _Source, **reading: Unpack[_Reading]) -> list[Entry]: ...
def build(
    source: _Source,
    *,
    guesser: bool = False,
    generator: bool = False,
    with_lemmas: bool = False,
    count_repeats: bool = False,
    fastest: bool = False,
    smallest: bool = False,
    aligner: Aligner | None = None,
    **reading: Unpack[_Reading],
) -> Dictionary: ...
def align(inflected: str, lemma: str, model: _Model | None = None) -> Alignment: ...
def learn(
    source: _Source,
    model: _Model | None = None,
    *,
    symbols: _Symbols | None = None,
    normalize: _Normalize | None = None,
    **reading: Unpack[_Reading],
) -> LearnedModel: ...
def report(
    source: _Source,
    *,
    checked: _Source | None = None,
    aligner: Aligner | None = None,
    **reading: Unpack[_Reading],
) -> Report: ...
@final
class Dictionary:
    @staticmethod
    def open(path: _Path) -> Dictionary: ...
    @staticmethod
    def from_bytes(data: bytes) -> Dictionary: ...
    def to_bytes(self) -> bytes: ...
    def save(self, path: _Path) -> None: ...
    def lookup(self, word: str, **options: Unpack[_Query]) -> list[Answer]: ...
    def forms(self, lemma: str, **options: Unpack[_Query]) -> list[Answer]: ...
    def lookup_many(
        self, words: Iterable[str | None], *, reverse: bool = False, **options: Unpack[_Query]
    ) -> list[tuple[str, ...]]: ...
    def paradigm(self, lemma: str, **options: Unpack[_Inflecting]) -> Paradigm: ...
    def paradigms(
        self, lemmas: Iterable[str], **options: Unpack[_Inflecting]
    ) -> list[Paradigm]: ...
    def export(
        self,
        path: _Path,
        to: str,
        *,
        invert: bool = False,
        both_spellings: bool = False,
        weights: bool = False,
        skip_bad: bool = False,
        words: _Strings | None = None,
    ) -> None: ...
    def compare(self, source: _Source, **reading: Unpack[_Reading]) -> Difference: ...
    def score(
        self, source: _Source, *, reverse: bool = False, **reading: Unpack[_Reading]
    ) -> Score: ...
    @property
    def has_guesser(self) -> bool: ...
    @property
    def has_generator(self) -> bool: ...
    @property
    def has_counts(self) -> bool: ...
    @property
    def notes(self) -> list[str]: ...
    def __len__(self) -> int: ...
    def __contains__(self, key: str, /) -> bool: ...
    def __iter__(self) -> Iterator[Entry]: ...

@final
class Alignment:
    @property
    def inflected(self) -> str: ...
    @property
    def lemma(self) -> str: ...
    @property
    def aligned_inflected(self) -> str: ...
    @property
    def aligned_lemma(self) -> str: ...
    @property
    def ops(self) -> str: ...
    @property
    def cost(self) -> float: ...
    @property
    def columns(self) -> tuple[tuple[str | None, str | None], ...]: ...
    def __eq__(self, value: object, /) -> bool: ...
    def __hash__(self) -> int: ...
    def _repr_html_(self) -> str: ...

@final
class Aligner:
    def __new__(
        cls,
        model: _Model | LearnedModel | None = None,
        *,
        machine: _Path | None = None,
        insert: float | None = None,
        delete: float | None = None,
        substitute: float | None = None,
        forbid: _Strings | None = None,
        require: _Strings | None = None,
        no_filter: bool = False,
        gap: str | None = None,
        symbols: _Symbols | None = None,
        normalize: _Normalize | None = None,
        max_length: int | None = None,
        max_nodes: int | None = None,
    ) -> Aligner: ...
    def align(self, inflected: str, lemma: str) -> Alignment: ...
    def nbest(self, inflected: str, lemma: str, count: int) -> list[Alignment]: ...
    def align_list(self, source: _Source, **reading: Unpack[_Reading]) -> list[Alignment]: ...
    def align_set(self, words: Iterable[str]) -> SetAlignment: ...
    def nbest_set(self, words: Iterable[str], count: int) -> list[SetAlignment]: ...
    def align_sets(
        self,
        source: _Source | Iterable[Iterable[str | None]] | Mapping[Any, Iterable[str | None]],
        *,
        by: Literal["lemmas", "rows"] | None = None,
        **reading: Unpack[_Reading],
    ) -> list[SetAlignment]: ...
    def trellis(self, inflected: str, lemma: str) -> Trellis: ...
    def machine_for(self, words: Iterable[str]) -> Machine: ...

@final
class LearnedModel:
    def save(self, path: _Path) -> None: ...
    @property
    def pairs(self) -> int: ...

@final
class Lemmatizer:
    def __new__(cls, dictionary: Dictionary) -> Lemmatizer: ...
    @property
    def dictionary(self) -> Dictionary: ...
    def lemmatize(self, text: str) -> list[Token]: ...
    def lemmatize_tokens(
        self, tokens: Iterable[str], tags: Iterable[str | None] | None = None
    ) -> list[Token]: ...
    def lemmatize_file(
        self,
        source: _Path | Iterable[_Path],
        output: _Path,
        *,
        format: Literal["tsv", "text", "jsonl", "conllu"] | None = None,
        tokens: bool = False,
        missing: _Path | None = None,
        encoding: str | None = None,
    ) -> Coverage: ...

@final
class Report:
    def suspects(self) -> list[Suspect]: ...
    def gaps(self) -> list[Gap]: ...
    def classes(self) -> list[InflectionClass]: ...
    def page(self) -> str: ...
    def save(self, path: _Path) -> None: ...
    def save_suspects(self, path: _Path) -> None: ...
    def save_gaps(self, path: _Path) -> None: ...

@final
class Machine:
    def __new__(cls, text: str, **settings: Unpack[_Loading]) -> Machine: ...
    @staticmethod
    def open(path: _Path, **settings: Unpack[_Loading]) -> Machine: ...
    @property
    def tapes(self) -> int: ...
    def runner(
        self,
        input: Sequence[int] | None = None,
        output: Sequence[int] | None = None,
        *,
        paths: bool = False,
        max_nodes: int | None = None,
    ) -> Runner: ...
    def to_att(self) -> str: ...
    def to_dot(self) -> str: ...

@final
class Runner:
    def best(self, *inputs: str) -> Transduction | None: ...
    def nbest(self, *inputs: str, count: int) -> list[Transduction]: ...
