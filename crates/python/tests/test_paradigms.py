"""Paradigms and the report, with the command as their oracle."""

from pathlib import Path

import pytest

import ntvit
from ntvit import Dictionary

from .common import MARKUP, ParsedHtml, command


def test_a_paradigm_equals_that_of_the_command(words: Dictionary) -> None:
    words.save("words.ntv")
    command("paradigm", "words.ntv", "swim", "Haus", "-o", "theirs.csv")
    paradigms = words.paradigms(["swim", "Haus"])
    assert ntvit.read(ntvit.to_polars(paradigms)) == ntvit.read("theirs.csv")
    assert paradigms[0] == words.paradigm("swim")
    assert [form.inflected for form in words.paradigm("swim", tags="PST").forms] == ["swam"]
    with pytest.raises(ntvit.DataError, match="swim"):
        words.paradigm("swum")


def test_a_new_lemma_is_inflected_like_another(words: Dictionary) -> None:
    (form,) = words.paradigm("Maus", like="Haus").forms
    assert (form.inflected, form.lemma, form.tags) == ("Mäuser", "Maus", ("N", "PL"))
    assert form.source == "guess"


def test_the_generator_fills_a_paradigm(guessing: Dictionary) -> None:
    forms = guessing.paradigm("bark", guess=True).forms
    assert {form.inflected for form in forms} == {"barks", "barked", "barking"}


def test_a_notebook_gets_a_paradigms_words_as_text() -> None:
    # The tag of `<script>` is `<s`, which would open an element `s` if it were not escaped.
    paradigm = ntvit.build((word, word, word[:2]) for word in MARKUP).paradigm(MARKUP[0])
    html = ParsedHtml(paradigm._repr_html_())
    assert "table" in html.elements
    assert not {"script", "s"} & html.elements
    assert MARKUP[0] in html.texts


def test_a_report_names_and_writes_its_suspects() -> None:
    Path("list.csv").write_text("form,lemma\nwalked,walk\nwalk,walked\n")
    report = ntvit.report("list.csv")
    suspect = report.suspects()[0]
    assert (suspect.file, suspect.line, suspect.inflected) == ("list.csv", 2, "walked")
    report.save("report.html")
    assert Path("report.html").read_text() == report.page()
    report.save_suspects("ours.csv")
    command("report", "list.csv", "-o", "theirs.html", "--suspects", "theirs.csv")
    assert Path("ours.csv").read_bytes() == Path("theirs.csv").read_bytes()


def test_checked_rows_are_left_out() -> None:
    first, *others = ntvit.report("data/verbs.csv").suspects()
    checked = ntvit.to_pandas([first, others[0]]).assign(fine=["x", "perhaps"])
    with pytest.warns(ntvit.NtvitWarning, match="perhaps"):
        assert ntvit.report("data/verbs.csv", checked=checked).suspects() == others


def test_gaps_and_classes() -> None:
    stems = [start + end for start in "bdfghklmnp" for end in ("ark", "olt", "ump", "est")]
    endings = {"ed": "PST", "ing": "PTCP", "s": "SG", "": "INF"}
    rows = [(stem + ending, stem, tag) for stem in stems for ending, tag in endings.items()]
    # The first row, "barked", is left out to make the gap.
    report = ntvit.report(rows[1:])
    (gap,) = report.gaps()
    assert (gap.inflected, gap.lemma, gap.tags) == ("barked", "bark", ("PST",))
    report.save_gaps("gaps.csv")
    assert ntvit.read("gaps.csv") == [ntvit.Entry("barked", "bark", ("PST",))]
    largest = report.classes()[0]
    assert (largest.members, largest.outliers) == (tuple(stems[1:]), ("bark",))
    form_by_cell = dict(zip(largest.cells, largest.forms, strict=True))
    assert form_by_cell["PST"] == largest.model + "ed"


def test_a_reports_tables_do_not_replace_its_list(folder: Path) -> None:
    report = ntvit.report("words.csv")
    before = (folder / "words.csv").read_bytes()
    for save in report.save_suspects, report.save_gaps:
        with pytest.raises(ntvit.SettingsError, match="also an input"):
            save(folder / "words.csv")
    assert (folder / "words.csv").read_bytes() == before
