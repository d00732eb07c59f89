"""Building, lookup, exports and text, with the command as their oracle."""

import itertools
import random
from pathlib import Path
from typing import Any

import pandas
import pytest

import ntvit
from ntvit import Answer, Dictionary, Token

from .common import command


@pytest.mark.parametrize("option", ["with_lemmas", "count_repeats", "fastest", "smallest"])
def test_a_build_has_the_same_bytes_as_that_of_the_command(option: str) -> None:
    options: dict[str, Any] = {option: True}
    command("build", "data/english.csv", "-o", "theirs.ntv", "--" + option.replace("_", "-"))
    ntvit.build("data/english.csv", **options).save("ours.ntv")
    assert Path("ours.ntv").read_bytes() == Path("theirs.ntv").read_bytes()
    assert Dictionary.open("ours.ntv").to_bytes() != ntvit.build("data/english.csv").to_bytes()


def test_a_build_takes_an_aligner() -> None:
    command("build", "words.csv", "-o", "theirs.ntv", "--substitute", "1")
    ours = ntvit.build("words.csv", aligner=ntvit.Aligner(substitute=1))
    assert ours.to_bytes() == Path("theirs.ntv").read_bytes()


def test_lookup_goes_both_ways(words: Dictionary) -> None:
    assert words.lookup("swum") == [
        Answer("swum", "swim", ("V", "PTCP"), source="exact", cost=None, count=None)
    ]
    assert [answer.inflected for answer in words.forms("swim")] == ["swam", "swum"]
    assert [answer.inflected for answer in words.forms("swim+PST", some_tags=True)] == ["swam"]
    assert words.lookup("swim") == words.forms("swim+PST") == []
    assert "swum" in words
    assert "swim" not in words
    assert list(words) == sorted(ntvit.read("words.csv"))
    assert len(words) == 5


def test_the_options_of_a_lookup(words: Dictionary, guessing: Dictionary) -> None:
    assert words.lookup("SWUM", ignore_case=True)[0].source == "case"
    assert words.lookup("Hauser", ignore_marks=True)[0].source == "marks"
    assert [answer.count for answer in words.lookup("saw", rank=True)] == [90, 10]
    assert [answer.lemma for answer in words.lookup("saw", tags=["V", "PST"])] == ["see"]
    (guess,) = guessing.lookup("barked", guess=True)
    assert (guess.lemma, guess.source) == ("bark", "guess")
    assert guess.cost is not None
    assert guessing.has_guesser
    assert words.has_counts
    assert not guessing.has_counts
    with pytest.raises(ntvit.DataError, match="no guesser"):
        words.lookup("swum", guess=True)
    with pytest.raises(ntvit.DataError, match="no guesser"):
        words.lookup_many([], guess=True)


# A batch is searched in runs that start at 64 words and may double, so runs can end at 64 and 192.
@pytest.mark.parametrize("size", [0, 1, 63, 64, 65, 192, 20_000])
@pytest.mark.parametrize("fastest", [False, True])
def test_a_batch_has_the_answers_of_each_word(size: int, fastest: bool) -> None:
    words = ntvit.build("words.csv", fastest=fastest)
    answers = {"saw": ("saw+N", "see+V+PST"), "x": (), "Häuser": ("Haus+N+PL",), "": (), None: ()}
    asked = (list(answers) * size)[:size]
    assert words.lookup_many(iter(asked)) == [answers[word] for word in asked]


def test_a_batch_keeps_apart_the_words_that_sort_alike() -> None:
    # A batch is sorted by a key of each word's first twelve letters, without the first byte of a
    # letter that has several. In UTF-8, ä, Ф and Ĥ differ only in that byte.
    stems = ["", "a" * 9, "ä" * 10, "a" * 12]
    letters = ["", "a", "\0", "ä", "Ф", "Ĥ"]
    all_words = ["".join(parts) for parts in itertools.product(stems, letters, letters, letters)]
    listed = [word for word in all_words[::2] if word and "\0" not in word]
    lemmas = {word: str(number // 2) for number, word in enumerate(listed)}
    words = ntvit.build(lemmas)
    asked = random.Random(1).choices(all_words, k=5000)
    expected = [(lemmas[word],) if word in lemmas else () for word in asked]
    assert words.lookup_many(asked) == expected


def test_a_batch_may_be_longer_than_a_block(words: Dictionary) -> None:
    # A block holds at most 2**20 words or 32 MiB.
    assert words.lookup_many(["x", "Häuser"] * 600_000) == [(), ("Haus+N+PL",)] * 600_000
    assert words.lookup_many(["x" * 2**20, "Häuser"] * 40) == [(), ("Haus+N+PL",)] * 40


def test_a_batch_takes_options_and_a_frames_column(words: Dictionary) -> None:
    column = pandas.Series(["SWIM", float("nan")])
    assert words.lookup_many(column, reverse=True, ignore_case=True) == [("swam", "swum"), ()]
    with pytest.raises(TypeError, match="several"):
        words.lookup_many("swum")


def test_the_generator_inflects_a_new_lemma(words: Dictionary, guessing: Dictionary) -> None:
    assert guessing.has_generator
    assert not words.has_generator
    (guess,) = guessing.forms("bark+V+PST", guess=True)
    assert (guess.inflected, guess.source) == ("barked", "guess")
    rows = [("barking", "bark", "V;PTCP"), ("went", "go", "V;PST")]
    assert guessing.score(rows, reverse=True) == ntvit.Score(
        words=2, right=1, guessed=2, guessed_right=1
    )


def test_comparing_and_scoring(guessing: Dictionary) -> None:
    assert ntvit.build([("a", "b")]).compare([("a", "c")]) == ([("a", "c")], [("a", "b")])
    score = guessing.score([("walked", "walk"), ("barked", "bark"), ("went", "go")])
    assert score == ntvit.Score(words=3, right=2, guessed=2, guessed_right=1)


@pytest.mark.parametrize(
    ("to", "flags", "options"),
    [
        ("foma", ["--invert"], {"invert": True}),
        ("hfst", ["--weights"], {"weights": True}),
        ("lexc", ["--both-spellings"], {"both_spellings": True}),
        ("dot", ["--word", "swum"], {"words": "swum"}),
    ],
)
def test_an_export_equals_that_of_the_command(
    words: Dictionary, to: str, flags: list[str], options: dict[str, Any]
) -> None:
    words.save("words.ntv")
    words.export("ours", to, **options)
    assert Path("ours").read_text() == command("export", "words.ntv", "--to", to, *flags)


def test_what_an_export_cannot_hold_is_an_error_or_a_warning() -> None:
    words = ntvit.build([("swum", "swim"), ("#tags", "tag"), ("a => b", "c, d")])
    with pytest.raises(ntvit.DataError):
        words.export("rules.txt", "stemmer-override")
    assert not Path("rules.txt").exists()
    with pytest.warns(ntvit.NtvitWarning):
        words.export("rules.txt", "stemmer-override", skip_bad=True)
    assert "swum => swim" in Path("rules.txt").read_text()


def test_a_list_is_not_overwritten(words: Dictionary) -> None:
    with pytest.raises(ntvit.SettingsError, match="words.ntv") as raised:
        words.save("words.csv")
    assert raised.value.file == "words.csv"
    assert len(ntvit.read("words.csv")) == 5


def test_a_build_keeps_its_notes_and_warns_of_respelling() -> None:
    (note,) = ntvit.build((f"{number}s", f"{number}") for number in range(200)).notes
    assert "not listed as forms" in note
    with pytest.warns(ntvit.NtvitWarning, match="respelled"):
        ntvit.build([("Ha\u0308user", "Haus")])


@pytest.mark.parametrize("repeats", [1, 1000])
def test_tokens_have_their_offsets_in_characters(words: Dictionary, repeats: int) -> None:
    text = "😀 Häuser,\nswam é. " * repeats
    tokens = ntvit.Lemmatizer(words).lemmatize(text)
    assert tokens[1] == Token("Häuser", "Haus", source="exact", start=2, end=8)
    assert [text[token.start : token.end] for token in tokens] == [token.text for token in tokens]
    assert len(tokens) == 6 * repeats


def test_given_tokens_stay_as_they_are_cut(words: Dictionary) -> None:
    tokens = ntvit.Lemmatizer(words).lemmatize_tokens(["Häuser", "", "a b", "swam"])
    assert [token.lemma for token in tokens] == ["Haus", "", "a b", "swim"]
    assert (tokens[3].start, tokens[3].end) == (12, 16)
