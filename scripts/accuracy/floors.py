#!/usr/bin/env python3
"""Fail if the guesser, the report or layout inference has become less accurate on real lists.

FOLDER is one that `scripts/benchmarks/word_lists.py FOLDER en ru de-nouns` has filled. Every
measurement is seeded and gives the same figure in each run. Its floor, the lowest figure that
passes, lies about a percentage point lower, so that a harmless change passes. Raise a floor when
its figure rises. guesser_on_text.py, report.py and layouts.py explain the measurements.
"""

import sys
import tempfile
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from random import Random
from typing import NamedTuple

import guesser_on_text
import layouts
import report
from guesser_on_text import Kind
from measuring import Pair, crc32, new_parser, print_heading, print_row, read_pairs, run

# The lowest percent that each measurement may give.
FLOORS: dict[str, float] = {
    "guesser, en: forms of new lemmas": 91,
    "guesser, en: new forms of listed lemmas": 95.5,
    "guesser, en: new lemmas themselves": 94.5,
    "guesser, ru: forms of new lemmas": 82,
    "guesser, ru: new forms of listed lemmas": 97.5,
    "guesser, ru: new lemmas themselves": 84.5,
    "report, en: typo in the form": 94,
    "report, en: typo in the lemma": 94,
    "report, en: mismatched row": 88,
    "report, en: removed cell": 82,
    "report, de-nouns: typo in the form": 94,
    "report, de-nouns: typo in the lemma": 97,
    "report, de-nouns: mismatched row": 83,
    "report, de-nouns: wrong tags": 65,
    "report, de-nouns: removed cell": 90,
    "layouts: read as wanted": 95,
    "layouts: right or warned of": 98,
}
# Samples of about this many pairs keep the check quick with an unoptimised binary.
GUESSER_PAIRS = 8_000
TAGGED_PAIRS = 40_000


class Figure(NamedTuple):
    name: str
    percent: float


def is_sampled(lemma: str, wanted_pairs: int, all_pairs: int) -> bool:
    """Whether all pairs of `lemma` are in a sample of about `wanted_pairs`.

    The added letter makes the hash differ from the one that holds lemmas out for testing.
    """
    return crc32("s" + lemma) % all_pairs < wanted_pairs


def read_german_nouns(ntvit: Path, folder: Path) -> list[report.Entry]:
    """A sample of the tagged pairs that ntvit reads from the published table of paradigms."""
    with tempfile.TemporaryDirectory() as scratch:
        pairs = Path(scratch, "nouns.tsv")
        run([ntvit, "build", folder / "de-nouns.csv", "--skip-bad", "--to", "tsv", "-o", pairs])
        entries = report.read_entries(pairs)
    return [entry for entry in entries if is_sampled(entry.lemma, TAGGED_PAIRS, len(entries))]


def guesser_figures(ntvit: Path, name: str, pairs: list[Pair]) -> Iterator[Figure]:
    """The guesser's accuracy on a sample of `pairs`, for three kinds of word."""
    sample = [pair for pair in pairs if is_sampled(pair.lemma, GUESSER_PAIRS, len(pairs))]
    verdicts = guesser_on_text.measure(ntvit, sample)
    for kind in (Kind.NEW_LEMMA, Kind.LISTED_LEMMA, Kind.BASE_FORM):
        percent = guesser_on_text.percent_right(verdicts[kind])
        yield Figure(f"guesser, {name}: {kind.value}", percent)


def report_figures(ntvit: Path, name: str, entries: list[report.Entry]) -> Iterator[Figure]:
    """How many of the mistakes and gaps planted in `entries` the report finds, by kind."""
    findings = report.measure(ntvit, entries, seed=1)
    for slip, recall in findings.slips.items():
        yield Figure(f"report, {name}: {slip.value}", recall.in_top)
    if findings.wrong_tags is not None:
        yield Figure(f"report, {name}: wrong tags", findings.wrong_tags.in_top)
    yield Figure(f"report, {name}: removed cell", findings.restored)


def layout_figures(ntvit: Path, lists: list[list[report.Entry]]) -> Iterator[Figure]:
    """How often a layout is read as wanted, and how often it is right or at least warned of."""
    random = Random(1)
    as_wanted = []
    not_silently_wrong = []
    for entries in lists:
        rows = [layouts.Entry(entry.lemma, entry.form, entry.tags or "") for entry in entries]
        for case, outcome in layouts.measure(ntvit, rows, random):
            as_wanted.append(layouts.is_as_wanted(case, outcome))
            not_silently_wrong.append(outcome is not layouts.Outcome.WRONG_SILENT)
    cases = len(as_wanted)
    yield Figure("layouts: read as wanted", 100 * sum(as_wanted) / cases)
    yield Figure("layouts: right or warned of", 100 * sum(not_silently_wrong) / cases)


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    args = parser.parse_args()
    english = report.read_entries(args.folder / "en.tsv")
    russian = report.read_entries(args.folder / "ru.tsv")
    german_nouns = read_german_nouns(args.ntvit, args.folder)

    figures = chain(
        guesser_figures(args.ntvit, "en", read_pairs(args.folder / "en.tsv")),
        guesser_figures(args.ntvit, "ru", read_pairs(args.folder / "ru.tsv")),
        report_figures(args.ntvit, "en", english),
        report_figures(args.ntvit, "de-nouns", german_nouns),
        layout_figures(args.ntvit, [english, russian, german_nouns]),
    )
    print_heading("", ["%", "floor"])
    # Every floor starts as unmet, so that one which is never measured fails the check too.
    unmet = set(FLOORS)
    for name, percent in figures:
        print_row(name, [f"{percent:.1f}", f"{FLOORS[name]:g}"])
        if percent >= FLOORS[name]:
            unmet.remove(name)
    if unmet:
        sys.exit("below its floor: " + "; ".join(sorted(unmet)))


if __name__ == "__main__":
    main()
