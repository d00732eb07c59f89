"""A spaCy component that sets each token's lemma. spaCy finds it without an import:

nlp.add_pipe("ntvit_lemmatizer", config={"dictionary": "words.ntv"})
"""

from collections.abc import Iterable
from pathlib import Path

from spacy.language import Language
from spacy.tokens import Doc

from ._errors import SettingsError
from ._native import Dictionary, Lemmatizer

# The name of the dictionary in the folder of a saved pipeline.
_FILE = "words.ntv"


class Component:
    """Sets `token.lemma_`. A saved pipeline holds its own copy of the dictionary."""

    def __init__(self, path: str | None, overwrite: bool) -> None:
        self.overwrite = overwrite
        # The file is not opened yet, because a pipeline being loaded may name one that is gone.
        self._path = None if path is None else Path(path).absolute()
        self._lemmatizer: Lemmatizer | None = None

    @property
    def dictionary(self) -> Dictionary:
        return self._loaded().dictionary

    @dictionary.setter
    def dictionary(self, dictionary: Dictionary) -> None:
        self._lemmatizer = Lemmatizer(dictionary)

    def _loaded(self) -> Lemmatizer:
        if self._lemmatizer is None:
            if self._path is None:
                raise SettingsError('the component needs config={"dictionary": PATH}')
            self._lemmatizer = Lemmatizer(Dictionary.open(self._path))
        return self._lemmatizer

    def __call__(self, doc: Doc) -> Doc:
        lemmatizer = self._loaded()
        sentences = doc.sents if doc.has_annotation("SENT_START") else [doc[:]]
        for sentence in sentences:
            # spaCy makes tokens of extra white space, which would separate neighbouring words.
            words = [token for token in sentence if not token.is_space]
            texts = [token.text for token in words]
            tags = [token.pos_ or None for token in words]
            results = iter(lemmatizer.lemmatize_tokens(texts, tags))
            for token in sentence:
                lemma = token.text if token.is_space else next(results).lemma
                if self.overwrite or not token.lemma:
                    token.lemma_ = lemma
        return doc

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return self.dictionary.to_bytes()

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "Component":
        self.dictionary = Dictionary.from_bytes(data)
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        self.dictionary.save(Path(path) / _FILE)

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Component":
        self.dictionary = Dictionary.open(Path(path) / _FILE)
        return self


@Language.factory(
    "ntvit_lemmatizer",
    assigns=["token.lemma"],
    default_config={"dictionary": None, "overwrite": True},
)
def make_component(nlp: Language, name: str, dictionary: str | None, overwrite: bool) -> Component:
    return Component(dictionary, overwrite)
