"""Pairs, sets, learning and machines, and how results draw themselves."""

import multiprocessing
import pickle
import random
from collections.abc import Sequence
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest
from rapidfuzz.distance import Indel, Levenshtein

import ntvit
from ntvit import Aligner, Machine, Transduction

from .common import MARKUP, TIMEOUT_SECONDS, ParsedHtml, command

# No search could list this many alignments, so it asks for all of them.
ALL = 10**18


def random_word(generator: random.Random, letters: Sequence[str], max_length: int) -> str:
    length = generator.randint(0, max_length)
    return "".join(generator.choices(letters, k=length))


def test_an_alignment_has_its_fields_also_after_pickling() -> None:
    found = ntvit.align("swum", "swim")
    for each in found, pickle.loads(pickle.dumps(found)):
        assert (each.inflected, each.lemma, each.ops, each.cost) == ("swum", "swim", "KKDIK", 2)
        assert str(each) == "swu_m\nsw_im\nKKDIK"
        assert each.columns[1:4] == (("w", "w"), ("u", None), (None, "i"))
        # Comparing sets also compares the hashes.
        assert {each} == {found}
        assert each != ntvit.align("swam", "swim")
        assert each != object()


@pytest.mark.parametrize("model", ["paper", "stems", "sounds"])
def test_deferred_text_equals_that_of_the_full_search(model: Any) -> None:
    """`align` may put off writing the aligned words until they are read, and `nbest` does not."""

    class Word(str):
        pass

    generator = random.Random(1)
    aligner = Aligner(model, gap="-")
    letters = [*"ab_äя字", "a\u0308", "t\u0361ʃ", "\u0304"]
    words = [random_word(generator, letters, 24) for _ in range(200)]
    words += [random_word(generator, "abäя", 34) for _ in range(200)]
    pairs = list(zip(words[::2], words[1::2], strict=True))
    found = [aligner.align(a, b) for a, b in pairs]
    assert found == [aligner.nbest(a, b, 1)[0] for a, b in pairs]
    assert found == [aligner.align(Word(a), b) for a, b in pairs]
    assert type(aligner.align(Word("a"), "b").inflected) is str


def test_costs_are_the_edit_distances() -> None:
    generator = random.Random(1)
    substituting = Aligner(substitute=1)
    many_short = [8] * 200
    few_long = [200] * 5
    for max_length in many_short + few_long:
        a = random_word(generator, "abä", max_length)
        b = random_word(generator, "abä", max_length)
        assert ntvit.align(a, b).cost == Indel.distance(a, b)
        assert substituting.align(a, b).cost == Levenshtein.distance(a, b)


@pytest.mark.parametrize(
    ("settings", "flags"),
    [
        ({"model": "stems"}, "--model stems"),
        ({"model": "sounds"}, "--model sounds"),
        ({"insert": 2, "delete": 0.5, "gap": "-"}, "--insert 2 --delete 0.5 --gap -"),
        ({"forbid": "DI"}, "--forbid DI"),
        ({"require": ["I+.*", ".*D"]}, "--require I+.* --require .*D"),
        ({"no_filter": True}, "--no-filter"),
        ({"symbols": "chars", "normalize": "nfd"}, "--symbols chars --normalize nfd"),
        ({"symbols": ("chars", "spaces")}, "--symbols chars,spaces"),
        ({"machine": "data/machines/edit.ntm"}, "--machine data/machines/edit.ntm"),
    ],
)
def test_each_setting_acts_like_its_flag(settings: dict[str, Any], flags: str) -> None:
    Path("pair.csv").write_text("form,lemma\nhäuser,hausen\n")
    last_line = command("align", "pair.csv", *flags.split()).splitlines()[-1]
    aligned_form, aligned_lemma, ops, cost = last_line.split("\t")[2:6]
    aligner = Aligner(**settings)
    found = aligner.align("häuser", "hausen")
    assert str(found).split("\n") == [aligned_form, aligned_lemma, ops]
    assert found.cost == float(cost)
    assert aligner.align_list("pair.csv") == [found]
    assert pickle.loads(pickle.dumps(aligner)).align("häuser", "hausen") == found
    if "model" in settings:
        assert ntvit.align("häuser", "hausen", **settings) == found


@pytest.mark.parametrize(
    "settings",
    [
        {"model": "best"},
        {"model": "stems", "insert": 2},
        {"model": "stems", "machine": "x"},
        {"insert": float("nan")},
        {"forbid": "("},
        {"gap": ""},
        {"symbols": ()},
    ],
)
def test_wrong_settings_are_refused(settings: dict[str, Any]) -> None:
    with pytest.raises(ntvit.SettingsError):
        Aligner(**settings)


def test_limits_are_errors() -> None:
    with pytest.raises(ntvit.DataError, match="symbols"):
        Aligner(max_length=3).align("swum", "swim")
    with pytest.raises(ntvit.DataError, match="nodes"):
        Aligner(max_nodes=2).nbest("swum", "swim", 2)


def test_the_next_best_alignments_come_in_order() -> None:
    aligner = Aligner(no_filter=True)
    assert [found.ops for found in aligner.nbest("a", "a", ALL)] == ["K", "DI", "ID"]
    assert [len(aligner.nbest("a", "a", count)) for count in range(3)] == [0, 1, 2]
    words = ["ab", "b", "a"]
    best, second = aligner.nbest_set(words, 2)
    assert best == aligner.align_set(words)
    assert best.cost <= second.cost
    assert best != second


def test_sets_of_words() -> None:
    found = Aligner("sounds").align_set(["hʊk", "ux", "sux"])
    assert (str(found), found.rows[1]) == ("hʊk\n_ux\nsux", (None, "u", "x"))
    assert found.proven_best
    first = Aligner().align_sets("words.csv", by="lemmas")[0]
    assert (first.name, first.words) == ("swim", ("swum", "swam"))
    Path("rows.tsv").write_text("ab\tb\ta\n")
    assert Aligner().align_sets("rows.tsv", by="rows")[0].aligned == ("ab", "_b", "a_")


def test_a_doubtful_row_and_a_skipped_set_are_warnings() -> None:
    Path("rows.csv").write_text("English,Dutch,German\nhand,hant,hand\nfish,vis,fisch\n")
    with pytest.warns(ntvit.NtvitWarning, match="row 1: .* may be a header"):
        assert len(Aligner().align_sets("rows.csv")) == 3
    with pytest.warns(ntvit.NtvitWarning, match='skipped: 1, such as set "3"'):
        kept = Aligner(max_length=4).align_sets("rows.csv", header=True, skip_bad=True)
    assert [found.name for found in kept] == ["2"]


@pytest.mark.parametrize("start", ["paper", "stems"])
def test_a_learned_model_equals_that_of_the_command(start: Any) -> None:
    model = ntvit.learn("data/english.csv", start)
    assert str(model) == command("learn", "data/english.csv", "--model", start)
    model.save("model.ntm")
    from_memory = Aligner(model).align("sung", "sing")
    from_file = Aligner(machine="model.ntm").align("sung", "sing")
    assert from_memory == from_file


def test_aligners_and_machines_pickle_without_their_files() -> None:
    Path("m.att").write_text("0\n0\t0\t1\t2\t0.5\n")
    Path("m.att.syms").write_text("<eps> 0\nch 1\nk 2\n")
    model = ntvit.learn([("s a ng", "s i ng"), ("r a ng", "r i ng")], symbols="spaces")
    model.save("model.ntm")
    aligners = [Aligner(model), Aligner(machine="model.ntm", symbols="spaces")]
    machine = Machine.open("m.att", semiring="probability")
    att_runner = machine.runner(paths=True)
    # An edit model reads the words on tapes 1 and 2, and writes the steps on tape 5.
    edit_runner = Aligner().machine_for(["a", "b"]).runner([1, 2], [5])
    for name in "m.att", "m.att.syms", "model.ntm":
        Path(name).unlink()
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        for aligner in aligners:
            found = pool.apply_async(aligner.align, ("b a ng", "b i ng")).get(TIMEOUT_SECONDS)
            assert found == aligner.align("b a ng", "b i ng")
            assert found.ops == "KSK"
        best = pool.apply_async(att_runner.best, ("chch",)).get(TIMEOUT_SECONDS)
        assert best == Transduction(
            outputs=("kk",), weight=0.25, weight_text="0.25", path="0 ⟨ch, k⟩ 0 ⟨ch, k⟩ 0"
        )
        best = pool.apply_async(edit_runner.best, ("a", "b")).get(TIMEOUT_SECONDS)
        assert best
        assert best.outputs == ("DI",)
    with pytest.raises(TypeError, match=r"Aligner\(model\)"):
        pickle.dumps(model)


def test_a_machine_runs_on_any_tapes() -> None:
    machine = Machine("(<?, ?>{1=2} | <<u, i>, -0.1>)*")
    best = machine.runner().best("swum")
    assert best == Transduction(outputs=("swim",), weight=-0.1, weight_text="-0.1", path=None)
    assert machine.tapes == 2
    backwards = machine.runner([2], [1, 2], paths=True).nbest("i", count=5)
    assert [path.outputs for path in backwards] == [("u", "i"), ("i", "i")]
    assert backwards[0].path
    assert machine.runner([1, 2]).best("a", "b") is None
    with pytest.raises(ntvit.DataError):
        machine.runner([1, 2]).best("a")


def test_a_machine_from_a_file_and_back() -> None:
    text = "0\t0\ta\tb\t0.01\n0\n"
    Path("m.att").write_text(text)
    machine = Machine.open("m.att", semiring="probability")
    # The probability 0.01 ** 200 is too small for a float.
    tiny = machine.runner().best("a" * 200)
    assert tiny
    assert (tiny.weight, tiny.weight_text) == (0, "1e-400")
    assert machine.to_att() == command("print", "m.att", "--to", "att")
    assert machine.to_dot().startswith("digraph")
    assert Aligner().machine_for(["swum", "swim"]).tapes == 5


def test_a_mistake_in_a_machine_has_its_line() -> None:
    Path("m.ntm").write_text("<a, b>\n| <c, d")
    with pytest.raises(ntvit.DataError) as raised:
        Machine.open("m.ntm")
    assert (raised.value.file, raised.value.line) == ("m.ntm", 2)
    with pytest.warns(ntvit.NtvitWarning, match="number"):
        Machine("0\t1\t7\t8\n1\n")


def test_a_notebook_gets_words_as_text() -> None:
    aligner = Aligner(symbols="spaces")
    word = " ".join(MARKUP)
    for result in aligner.align(word, word), aligner.align_set([word, word, "x"]):
        html = ParsedHtml(result._repr_html_())
        assert html.elements == {"div", "table", "tr", "td"}
        assert html.texts[:8] == MARKUP * 2
    picture = ElementTree.fromstring(aligner.trellis(word, "x")._repr_svg_())
    assert set(MARKUP) <= set(picture.itertext())


def test_sets_in_memory_are_aligned_as_each_alone() -> None:
    aligner = Aligner()
    # In a file, these could be taken for a comment, a header, quoting or variants.
    sets = [["#a"], ["form", "lemma"], ["hand", "hant", "and"], ["a,b", '"', "=", "'=", "a/b"]]
    expected = [aligner.align_set(words).aligned for words in sets]
    assert [found.aligned for found in aligner.align_sets(sets)] == expected
    named = aligner.align_sets({"hand": sets[2]})
    assert [(found.name, found.aligned) for found in named] == [("hand", expected[2])]
    pairs = [("swum", "swim"), ("swam", "swim")]
    for grouped in aligner.align_sets(pairs, by="lemmas"), aligner.align_sets(ntvit.read(pairs)):
        assert [found.words for found in grouped] == [("swum", "swam")]


@pytest.mark.parametrize("by", [None, "rows", "lemmas"])
def test_named_sets_keep_their_names_and_their_repeats(by: Any) -> None:
    sets: dict[int | str, list[str | None]] = {7: ["hand", "hand", None, "hant"], 8: []}
    sets |= {"fish": ["vis"], "dog": ["hund", "hond"]}
    with pytest.warns(ntvit.NtvitWarning, match="line 2: skipped a row"):
        named = [(found.name, found.words) for found in Aligner().align_sets(sets, by=by)]
    assert named == [("7", ("hand", "hand", "hant")), ("fish", ("vis",)), ("dog", ("hund", "hond"))]


def test_a_model_for_other_symbols_names_the_keywords() -> None:
    ntvit.learn("data/english.csv", symbols="chars", normalize="nfd").save("model.ntm")
    with pytest.warns(ntvit.NtvitWarning, match=r'normalize="nfd", symbols=\("chars", "chars"\);'):
        Aligner(machine="model.ntm")
    Aligner(machine="model.ntm", normalize="nfd", symbols=("chars", "chars"))
