"""Paths, files, pairs and frames as word lists, and results as frames."""

import io
import pickle
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pandas
import polars
import pytest

import ntvit
from ntvit import Entry

PAIRS = [("swum", "swim"), ("geese", "goose")]
# This is the constructor of a data frame, from its columns by name.
Frame = Callable[[dict[str, Any]], Any]
with_frames = pytest.mark.parametrize("frame", [pandas.DataFrame, polars.DataFrame])


def test_every_kind_of_source_gives_the_same_entries() -> None:
    text = "swum\tswim\ngeese\tgoose\n"
    Path("both.tsv").write_text(text)
    for name, line in zip("ab", text.splitlines(), strict=True):
        Path(name).write_text(line)
    sources: list[Any] = [
        "both.tsv",
        Path("both.tsv"),
        ["a", Path("b")],
        io.StringIO(text),
        io.BytesIO(text.encode("utf-16")),
        PAIRS,
        map(list, PAIRS),
        dict(PAIRS),
        pandas.DataFrame(PAIRS).to_numpy(),
    ]
    for source in sources:
        assert ntvit.read(source) == [Entry(*pair) for pair in PAIRS]


def test_pairs_may_have_tags_and_counts() -> None:
    rows = [("a", "b", "N;PL"), ("a", "b", ["N", "PL"], 3.0), ("a", "b", None, None)]
    tags = ("N", "PL")
    assert ntvit.read(rows) == [Entry("a", "b", tags), Entry("a", "b", tags, 3), Entry("a", "b")]


@pytest.mark.parametrize(
    "row", ["ab", {"a": 1, "b": 2}, {"a", "b"}, ("a",), ("a", 1), 7, ("a", "b", "", -1)]
)
def test_what_is_no_pair_is_refused_with_its_number(row: Any) -> None:
    with pytest.raises(TypeError, match="pair 3"):
        ntvit.read([*PAIRS, row])


def test_a_lone_surrogate_is_an_error_with_its_place() -> None:
    with pytest.raises(ntvit.DataError, match="surrogate") as raised:
        ntvit.read([*PAIRS, ("\ud800", "a")])
    assert (raised.value.file, raised.value.line) == ("pairs", 3)


@pytest.mark.parametrize("header", [["", "a"], ["a", " "], ["", ""], [None, 0]])
def test_a_missing_heading_costs_no_row(header: list[object]) -> None:
    assert ntvit.read(pandas.DataFrame(PAIRS, columns=header)) == ntvit.read(PAIRS)


def test_an_exception_of_the_iterable_comes_through() -> None:
    def pairs() -> Iterator[tuple[str, str]]:
        yield from PAIRS
        raise KeyError("mine")

    with pytest.raises(KeyError, match="mine"):
        ntvit.build(pairs())


def test_the_settings_reach_the_reader() -> None:
    Path("odd.txt").write_bytes("x#y\nHaus#Häuser\n#Hauses\n".encode("cp1252"))
    entries = ntvit.read(
        "odd.txt",
        format="table",
        columns=["lemma", "inflected"],
        delimiter="#",
        encoding="windows-1252",
        header=True,
        fill_down=True,
    )
    assert entries == [Entry("Häuser", "Haus"), Entry("Hauses", "Haus")]
    ntvit.build(PAIRS).export("pairs.xlsx", "xlsx")
    assert len(ntvit.read("pairs.xlsx", sheet=1)) == 2
    with pytest.raises(ntvit.Error, match="verbs"):
        ntvit.read("pairs.xlsx", sheet="verbs")


def test_a_setting_that_would_do_nothing_is_refused() -> None:
    with pytest.raises(ntvit.SettingsError, match="columns"):
        ntvit.read(PAIRS, columns="lemma,inflected")
    with pytest.raises(TypeError, match="skipbad"):
        ntvit.read("words.csv", skipbad=True)  # type: ignore[call-arg]
    with pytest.raises(ntvit.SettingsError, match="delimiter"):
        ntvit.read("words.csv", delimiter="tab")


def test_bad_rows_are_an_error_or_a_warning_with_their_place() -> None:
    Path("bad.csv").write_text("form,lemma\nswum,swim\ngeese,\nmice,mouse\n")
    with pytest.raises(ntvit.BadRowsError, match="bad.csv, line 3") as raised:
        ntvit.build("bad.csv")
    error = pickle.loads(pickle.dumps(raised.value))
    assert (error.file, error.line) == ("bad.csv", 3)
    assert error.total == 1
    assert error.rows[0].line == 3
    with pytest.warns(ntvit.BadRowsWarning, match="bad.csv, line 3") as warned:
        assert len(ntvit.build("bad.csv", skip_bad=True)) == 2
    assert warned[0].filename == __file__


def test_bad_pairs_get_no_advice_that_only_files_can_take() -> None:
    with pytest.raises(ntvit.BadRowsError, match="(?s)^2 bad rows.*give skip_bad=True"):
        ntvit.read([("a", "b"), ("c", None), ("d", None)])


def test_skipping_most_rows_casts_doubt_on_the_layout() -> None:
    table = pandas.DataFrame({"form": ["a", None, None], "lemma": ["x", "y", "z"]})
    with pytest.warns(ntvit.BadRowsWarning, match="(?s)^the layout of frame .* were skipped"):
        assert len(ntvit.read(table, skip_bad=True)) == 1


def test_a_guessed_encoding_is_a_warning() -> None:
    Path("old.csv").write_bytes("form,lemma\nHäuser,Haus\n".encode("cp1252"))
    with pytest.warns(ntvit.NtvitWarning, match="old.csv"):
        ntvit.read("old.csv")


def test_a_missing_file_raises_pythons_own_error() -> None:
    for job in ntvit.build, ntvit.Dictionary.open, ntvit.Machine.open:
        with pytest.raises(FileNotFoundError, match="nowhere") as raised:
            job("nowhere")
        assert raised.value.filename == "nowhere"


@with_frames
def test_a_frames_columns_go_by_their_names(frame: Frame) -> None:
    # The words look like missing values, or would need quotes in CSV.
    table = frame({"lemma": ["nan", 'a"b'], "count": [3, 1], "form": ["NA", "a,b"]})
    assert ntvit.read(table) == [Entry("NA", "nan", (), 3), Entry("a,b", 'a"b', (), 1)]
    table = frame({"Verb": ["swim"], "note": ["two\nlines"], "Past": ["swam"]})
    assert ntvit.read(table, columns="lemma=Verb,inflected=Past") == [Entry("swam", "swim")]


def frames_with_a_missing_lemma() -> list[Any]:
    """A frame for each way in which the second of three lemmas can be missing."""
    frames: list[Any] = []
    for missing in None, float("nan"), pandas.NA:
        columns = {"form": ["a", "b", "c"], "lemma": ["x", missing, "z"]}
        for dtype in object, "string", "category":
            frames.append(pandas.DataFrame(columns, dtype=dtype))
    frames.append(polars.DataFrame({"form": ["a", "b", "c"], "lemma": ["x", None, "z"]}))
    return frames


@pytest.mark.parametrize("table", frames_with_a_missing_lemma())
def test_a_missing_value_is_a_bad_row(table: Any) -> None:
    pairs = list(zip(table["form"], table["lemma"], strict=True))
    # A frame's header counts as line 1, and pairs have no header.
    for source, line in (table, 3), (pairs, 2):
        with pytest.raises(ntvit.BadRowsError) as raised:
            ntvit.read(source)
        assert raised.value.line == line
        with pytest.warns(ntvit.BadRowsWarning):
            assert ntvit.read(source, skip_bad=True) == [Entry("a", "x"), Entry("c", "z")]


@pytest.mark.parametrize("to_frame", [ntvit.to_pandas, ntvit.to_polars])
def test_results_go_into_a_frame(words: ntvit.Dictionary, to_frame: Callable[[Any], Any]) -> None:
    assert ntvit.build(to_frame(words)).to_bytes() == words.to_bytes()
    plain = ntvit.build(PAIRS)
    assert ntvit.build(to_frame(plain)).to_bytes() == plain.to_bytes()
    assert list(to_frame(words.lookup("saw"))["lemma"]) == ["saw", "see"]
    aligner = ntvit.Aligner()
    assert list(to_frame(aligner.align_list(PAIRS))["cost"]) == [2, 4]
    assert list(to_frame(aligner.align_set(["ab", "b", "a"]))["aligned"]) == ["ab", "_b", "a_"]
    assert list(to_frame(aligner.align(*PAIRS[0]))["cost"]) == [2]
    with pytest.raises(TypeError, match="one kind"):
        to_frame([*words, *words.lookup("saw")])


@pytest.mark.parametrize("dtype", [object, "string", "category"])
def test_an_index_of_words_is_a_column_and_one_of_numbers_is_not(dtype: Any) -> None:
    columns = {"lemma": ["walk", "talk"], "form": ["walked", "talks"], "tags": ["PST", "PRS"]}
    table = pandas.DataFrame(columns, dtype=dtype)
    expected = [Entry("walked", "walk", ("PST",)), Entry("talks", "talk", ("PRS",))]
    assert ntvit.read(table.set_index("lemma")) == expected
    assert ntvit.read(table.set_index(["tags", "lemma"])) == expected
    numbered = table.set_index(pandas.Index([7, 3], name="id"))
    assert ntvit.read(numbered, columns="lemma,inflected,tags") == expected


@with_frames
def test_a_row_without_any_value_is_skipped_with_a_warning(frame: Frame) -> None:
    with pytest.warns(ntvit.NtvitWarning, match="line 3: skipped a row without any value"):
        assert len(ntvit.read(frame({"form": ["a", None, "c"], "lemma": ["x", None, "z"]}))) == 2


def test_a_mapping_may_give_a_form_several_lemmas() -> None:
    entries = ntvit.read({"leaves": ["leaf", "leave"], "mice": "mouse"})
    assert entries == [Entry("leaves", "leaf"), Entry("leaves", "leave"), Entry("mice", "mouse")]
    with pytest.raises(ntvit.BadRowsError):
        ntvit.read({"leaves": [], "mice": "mouse"})


def test_nested_results_go_into_one_frame(words: ntvit.Dictionary) -> None:
    table = ntvit.to_pandas(map(words.lookup, ["saw", "unknown", "swum"]))
    assert list(table["lemma"]) == ["saw", "see", "swim"]


def test_rows_with_named_fields_go_by_their_names(words: ntvit.Dictionary) -> None:
    table = pandas.DataFrame(PAIRS, columns=["form", "lemma"])[["lemma", "form"]]
    for rows in table.itertuples(index=False), table.itertuples(), table.to_records(index=False):
        assert ntvit.read(rows) == ntvit.read(PAIRS)
    assert ntvit.read(pandas.DataFrame(PAIRS).itertuples(index=False)) == ntvit.read(PAIRS)
    assert ntvit.read(words.lookup("swum")) == [Entry("swum", "swim", ("V", "PTCP"))]
    with pytest.raises(TypeError, match="pair 2"):
        ntvit.read([*table[:1].itertuples(index=False), ("geese", "goose")])


def test_a_series_keeps_its_index_of_words() -> None:
    table = pandas.DataFrame([*PAIRS, ("swam", "swim")], columns=["form", "lemma"])
    for series in table.set_index("form")["lemma"], table.set_index("lemma")["form"]:
        assert ntvit.read(series) == ntvit.read(table)
    assert ntvit.read(pandas.Series(dict(PAIRS))) == ntvit.read(PAIRS)
    assert ntvit.read(pandas.Series(PAIRS)) == ntvit.read(PAIRS)
    grouped = table.groupby("lemma")["form"].apply(list)
    sets = [(found.name, found.words) for found in ntvit.Aligner().align_sets(grouped)]
    assert sets == [("goose", ("geese",)), ("swim", ("swum", "swam"))]
    with pytest.raises(ntvit.DataError, match="explode"):
        ntvit.read(grouped)


@with_frames
def test_a_list_of_words_in_a_cell_is_not_joined_into_one(frame: Frame) -> None:
    with pytest.raises(ntvit.DataError, match="line 2: the column 'lemma' holds a list"):
        ntvit.read(frame({"form": ["leaves"], "lemma": [["leaf", "leave"]]}))
    with pytest.warns(ntvit.NtvitWarning, match="line 2: the column 'b' holds a list"):
        ntvit.read(frame({"a": ["leaves"], "b": [["leaf", "leave"]]}), columns="inflected,lemma")


@with_frames
def test_tags_may_be_a_mapping_or_a_set(frame: Frame) -> None:
    features = [{"Case": "Nom", "Number": None}, {"Case": "Acc", "Number": "Sing"}]
    table = frame({"form": ["a", "b"], "lemma": ["x", "y"], "tags": features})
    for source in table, zip("ab", "xy", features, strict=True):
        tags = [entry.tags for entry in ntvit.read(source)]
        assert tags == [("Case=Nom",), ("Case=Acc", "Number=Sing")]
    # A set has no order, so its tags are sorted.
    assert ntvit.read([("a", "x", set("NMLKJ"))])[0].tags == tuple("JKLMN")


@pytest.mark.parametrize(
    ("source", "doubt"),
    [
        ([("lemma", "form"), ("swim", "swum")], "line 1: .* if it is a header"),
        ({"form": ["swum"], "lemma": ["swim"]}, "if they are columns"),
        ({"swim": ["swum", "swam"], "go": ["went", "gone"]}, "if they are lemmas"),
    ],
)
def test_what_looks_like_another_layout_is_a_warning(source: Any, doubt: str) -> None:
    with pytest.warns(ntvit.NtvitWarning, match=doubt) as warned:
        ntvit.read(source)
    assert warned[0].filename == __file__


def test_an_index_that_shifts_the_columns_is_a_warning() -> None:
    table = pandas.DataFrame(PAIRS, index=["first", "second"], columns=["a", "b"])
    with pytest.warns(ntvit.NtvitWarning, match="the index as the first column"):
        ntvit.read(table, columns="inflected,lemma")
    with pytest.warns(ntvit.NtvitWarning, match="the index as the first column"):
        ntvit.Aligner().align_sets(table, by="rows")
    assert ntvit.read(table, columns="inflected=a,lemma=b") == ntvit.read(PAIRS)


def test_headings_keys_and_line_ends_do_not_pass_for_words(words: ntvit.Dictionary) -> None:
    table = pandas.DataFrame(PAIRS, columns=["a", "b"])
    align_set = ntvit.Aligner().align_set
    lemmatize = ntvit.Lemmatizer(words).lemmatize_tokens
    for call in words.lookup_many, words.paradigms, align_set, lemmatize:
        for source, kind in (table, "a frame"), (io.StringIO("swum\n"), "a file"):
            with pytest.raises(TypeError, match=kind):
                call(source)
    with pytest.raises(TypeError, match="a mapping"):
        align_set({"de": "hund", "en": "hound"})
    with pytest.raises(TypeError, match="a mapping"):
        words.lookup("saw", tags={"Tense": "PST"})
    with pytest.raises(TypeError, match="a mapping"):
        ntvit.read(table, columns={"lemma": "b", "inflected": "a"})
    with pytest.raises(TypeError, match="pair 1: .* not DataFrame"):
        ntvit.read([table, table])
    assert words.lookup_many({"swum": 3}) == words.lookup_many(["swum"])
