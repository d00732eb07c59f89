#!/usr/bin/env python3
"""Measure how often ntvit tells the layout of a table from its words.

A layout says which column holds what, such as "lemma, form, tags".
Each file in FOLDER has a lemma, a form and perhaps tags in each line, with tabs between them,
as in UniMorph. Samples of each are written in several layouts without a header and given to
`ntvit align`.
"""

import csv
import io
import json
import subprocess
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from random import Random
from typing import NamedTuple

from measuring import new_parser, print_heading, print_row, read_rows

SIZES = (12, 100, 2000)
WIDE_FORMS = 3
ID_LIMIT = 100_000
# A table is read rightly if the pairs that were read and those that were wanted overlap by this
# share. They may differ a little, because ntvit rightly splits a cell such as `dreamed/dreamt`.
MIN_SHARED_PAIRS = 0.9
# Two columns are always read as form and lemma, so a warning is the best that this layout can get.
SWAPPED_LAYOUT = "lemma, form"


class Outcome(Enum):
    RIGHT = "right"
    RIGHT_WARNED = "right, warned"
    WRONG_WARNED = "wrong, warned"
    WRONG_SILENT = "wrong in silence"


class Entry(NamedTuple):
    lemma: str
    form: str
    tags: str = ""


@dataclass
class Case:
    """Some entries, written as a table in one layout."""

    layout: str
    entries: list[Entry]
    table: list[list[str]]


def narrow_cases(entries: list[Entry], random: Random) -> Iterator[Case]:
    """The layouts with one entry in each row."""
    yield Case("form, lemma", entries, [[form, lemma] for lemma, form, _ in entries])
    yield Case(SWAPPED_LAYOUT, entries, [[lemma, form] for lemma, form, _ in entries])
    if all(entry.tags for entry in entries):
        form_first = [[form, lemma, tags] for lemma, form, tags in entries]
        yield Case("form, lemma, tags", entries, form_first)
        yield Case("lemma, form, tags", entries, [list(entry) for entry in entries])

    columns = len(Entry._fields) + 1
    order = random.sample(range(columns), columns)
    shuffled = []
    for entry in entries:
        cells = [*entry, str(random.randrange(ID_LIMIT))]
        shuffled.append([cells[column] for column in order])
    yield Case("shuffled, with ids", entries, shuffled)


def wide_case(entries: list[Entry], size: int, random: Random) -> Case:
    """A table of up to `size` lemmas, with several forms in each row."""
    paradigms: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        paradigms[entry.lemma].append(entry)
    large_enough = [paradigm for paradigm in paradigms.values() if len(paradigm) >= WIDE_FORMS]

    case = Case("lemma and three forms", [], [])
    for paradigm in random.sample(large_enough, min(size, len(large_enough))):
        chosen = random.sample(paradigm, WIDE_FORMS)
        case.entries += chosen
        case.table.append([chosen[0].lemma, *(entry.form for entry in chosen)])
    return case


def cases(entries: list[Entry], size: int, random: Random) -> Iterator[Case]:
    """Tables of `size` rows: from all over the list, from a stretch of it, and a wide one."""
    yield from narrow_cases(random.sample(entries, size), random)
    start = random.randrange(len(entries) - size + 1)
    yield from narrow_cases(sorted(entries)[start : start + size], random)
    wide = wide_case(entries, size, random)
    if len(wide.table) == size:
        yield wide


def judge(ntvit: Path, case: Case) -> Outcome:
    """Whether `ntvit align` reads the right pairs from the case's table, and whether it warns."""
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(case.table)
    command = [str(ntvit), "align", "-", "--quiet", "--threads", "1", "--format", "jsonl"]
    process = subprocess.run(command, input=text.getvalue().encode(), capture_output=True)

    alignments = map(json.loads, process.stdout.splitlines())
    read = {(alignment["inflected"], alignment["lemma"]) for alignment in alignments}
    wanted = {(entry.form, entry.lemma) for entry in case.entries}
    has_the_pairs = len(read & wanted) >= MIN_SHARED_PAIRS * len(read | wanted)
    if process.returncode == 0 and has_the_pairs:
        return Outcome.RIGHT_WARNED if process.stderr else Outcome.RIGHT
    return Outcome.WRONG_WARNED if process.stderr else Outcome.WRONG_SILENT


def is_as_wanted(case: Case, outcome: Outcome) -> bool:
    """Whether ntvit did the best that it can with the table.

    A table that starts with the form must be read rightly and in silence, and any other may draw a
    warning too. Only SWAPPED_LAYOUT may be misread, and then with a warning.
    """
    if outcome is Outcome.RIGHT_WARNED:
        return not case.layout.startswith("form")
    if outcome is Outcome.WRONG_WARNED:
        return case.layout == SWAPPED_LAYOUT
    return outcome is Outcome.RIGHT


def measure(ntvit: Path, entries: list[Entry], random: Random) -> Iterator[tuple[Case, Outcome]]:
    """Each case with its outcome, at every size for which there are enough entries."""
    for size in SIZES:
        if size <= len(entries):
            for case in cases(entries, size, random):
                yield case, judge(ntvit, case)


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--verbose", action="store_true", help="name each sample that is misread")
    args = parser.parse_args()

    random = Random(1)
    counts: dict[tuple[str, int], Counter[Outcome]] = defaultdict(Counter)
    for path in sorted(args.folder.iterdir()):
        entries = [Entry(*row[:3]) for row in read_rows(path) if len(row) > 1]
        for case, outcome in measure(args.ntvit, entries, random):
            counts[case.layout, len(case.table)][outcome] += 1
            if args.verbose and not is_as_wanted(case, outcome):
                print(path.name, len(case.table), case.layout, outcome.value, case.table[:3])

    print_heading("layout", ["rows", *(outcome.value for outcome in Outcome)])
    for (layout, size), count in sorted(counts.items()):
        print_row(layout, [str(size), *(str(count[outcome]) for outcome in Outcome)])


if __name__ == "__main__":
    main()
