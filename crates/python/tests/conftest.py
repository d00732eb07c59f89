"""The fixtures: a working folder for each test, and two small dictionaries."""

from pathlib import Path

import pytest

import ntvit

from .common import DATA, WORDS


@pytest.fixture(autouse=True)
def folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> Path:
    """Each test works in a folder of its own, which has the sample data and words.csv."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "data").symlink_to(DATA)
    (tmp_path / "words.csv").write_text(WORDS, encoding="utf-8")
    return tmp_path


@pytest.fixture
def words() -> ntvit.Dictionary:
    """The dictionary of the five rows of `WORDS`, with their tags and counts."""
    return ntvit.build("words.csv")


@pytest.fixture(scope="session")
def guessing() -> ntvit.Dictionary:
    """A dictionary of regular verbs, with a guesser and a generator. It lacks "bark"."""
    stems = "walk talk jump kick look pull push paint hunt lift melt rest".split()
    endings = {"ed": "V;PST", "ing": "V;PTCP", "s": "V;3SG"}
    rows = []
    for stem in stems:
        for ending, tags in endings.items():
            rows.append((stem + ending, stem, tags))
    return ntvit.build(rows, guesser=True, generator=True)
