"""Lemmatising tokens with tags, and whole files."""

import gzip
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

import pytest

import ntvit
from ntvit import Coverage, Dictionary, Lemmatizer

from .common import TIMEOUT_SECONDS, command

TEXT = "Häuser swam off.\r\nsaw\r\n"
# This is a sentence of one noun, with a placeholder for its lemma.
CONLLU = "# sent_id = 1\n1\tsaw\t{}\tNOUN\t_\t_\t0\troot\t_\t_\n\n"


@pytest.fixture
def lemmatizer(words: Dictionary) -> Lemmatizer:
    """A lemmatiser for `words`. It also writes `TEXT` to text.txt."""
    Path("text.txt").write_bytes(TEXT.encode())
    return Lemmatizer(words)


def test_tags_choose_among_lemmas(lemmatizer: Lemmatizer) -> None:
    tokens = lemmatizer.lemmatize_tokens(["saw"] * 4, [None, "NOUN", "", "V;PST"])
    assert [token.lemma for token in tokens] == ["see", "saw", "see", "see"]
    assert (tokens[1].start, tokens[1].end) == (4, 7)
    missing: list[Any] = [float("nan"), "NOUN"]
    tokens = lemmatizer.lemmatize_tokens(["saw"] * 2, missing)
    assert [token.lemma for token in tokens] == ["see", "saw"]
    for tags in [], ["N", "N"]:
        with pytest.raises(ntvit.SettingsError, match="each of the 1 tokens"):
            lemmatizer.lemmatize_tokens(["saw"], tags)


@pytest.mark.parametrize("name", ["out.tsv", "out.jsonl", "out.txt", "out.tsv.gz"])
def test_a_file_gives_what_the_command_gives(lemmatizer: Lemmatizer, name: str) -> None:
    coverage = lemmatizer.lemmatize_file(Path("text.txt"), name, missing="new.csv")
    assert coverage == Coverage(tokens=5, words=4, known=3, guessed=0, unchanged=1)
    lemmatizer.dictionary.save("words.ntv")
    command("lemmatize", "words.ntv", "text.txt", "-o", f"theirs-{name}", "--missing", "theirs.csv")
    assert Path(name).read_bytes() == Path(f"theirs-{name}").read_bytes()
    assert Path("new.csv").read_bytes() == Path("theirs.csv").read_bytes()
    assert [entry.inflected for entry in ntvit.read("new.csv")] == ["off"]


def test_conllu_and_tokens_are_read_with_their_tags(lemmatizer: Lemmatizer) -> None:
    Path("a.conllu.gz").write_bytes(gzip.compress(CONLLU.format("_").encode()))
    lemmatizer.lemmatize_file(["a.conllu.gz"] * 2, "b.conllu")
    assert Path("b.conllu").read_text() == CONLLU.format("saw") * 2
    Path("tokens.txt").write_text("saw\tN\nsaw\n")
    lemmatizer.lemmatize_file("tokens.txt", "out.txt", tokens=True, format="text")
    assert Path("out.txt").read_text() == "saw\tN\nsee\n"


def test_a_guessed_encoding_is_a_warning(lemmatizer: Lemmatizer) -> None:
    Path("text.txt").write_bytes(TEXT.encode("cp1252"))
    with pytest.warns(ntvit.NtvitWarning, match="text.txt is not UTF-8"):
        lemmatizer.lemmatize_file("text.txt", "out.txt", format="text")
    lemmatizer.lemmatize_file("text.txt", "out.txt", format="text", encoding="windows-1252")
    assert Path("out.txt").read_bytes() == b"Haus swim off.\r\nsee\r\n"


def test_a_mistake_is_an_exception_and_writes_nothing(lemmatizer: Lemmatizer) -> None:
    before = sorted(os.listdir())
    with pytest.raises(ntvit.SettingsError, match="refusing"):
        lemmatizer.lemmatize_file("text.txt", "text.txt")
    with pytest.raises(ntvit.SettingsError, match="tsv, text, jsonl, conllu"):
        lemmatizer.lemmatize_file("text.txt", "out.txt", format="xml")  # type: ignore[arg-type]
    with pytest.raises(ntvit.DataError, match=r"text\.txt, line 1"):
        lemmatizer.lemmatize_file("text.txt", "out.conllu")
    with pytest.raises(FileNotFoundError):
        lemmatizer.lemmatize_file(["text.txt", "absent.txt"], "out.tsv")
    with open("text.txt") as file, pytest.raises(TypeError):
        lemmatizer.lemmatize_file(file, "out.tsv")
    assert sorted(os.listdir()) == before
    assert Path("text.txt").read_bytes() == TEXT.encode()


# The script lemmatises a pipe that never ends, and sends itself Ctrl-C once the pipe is open.
INTERRUPTED_SCRIPT = """
import contextlib, os, signal, threading, ntvit

def feed():
    with contextlib.suppress(BrokenPipeError), open("pipe", "wb", buffering=0) as pipe:
        os.kill(os.getpid(), signal.SIGINT)
        while True:
            pipe.write(b"swam " * 10_000)

lemmatizer = ntvit.Lemmatizer(ntvit.build("words.csv"))
signal.signal(signal.SIGINT, signal.default_int_handler)
threading.Thread(target=feed).start()
try:
    lemmatizer.lemmatize_file("pipe", "out.tsv")
except KeyboardInterrupt:
    print("interrupted")
"""


def test_an_interrupt_stops_the_reading_and_leaves_no_output() -> None:
    os.mkfifo("pipe")
    # The feeding thread needs the GIL, and ends only once the pipe has been closed.
    printed = subprocess.check_output(
        [sys.executable, "-c", INTERRUPTED_SCRIPT], timeout=TIMEOUT_SECONDS
    )
    assert printed == b"interrupted\n"
    assert not Path("out.tsv").exists()
