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
    return ntvit.build("words.csv")


@pytest.fixture(scope="session")
def guessing() -> ntvit.Dictionary:
    stems = "walk talk jump kick look pull push paint hunt lift melt rest".split()
    endings = {"ed": "V;PST", "ing": "V;PTCP", "s": "V;3SG"}
    rows = [(stem + ending, stem, tags) for stem in stems for ending, tags in endings.items()]
    return ntvit.build(rows, guesser=True, generator=True)
