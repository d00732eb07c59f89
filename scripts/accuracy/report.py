#!/usr/bin/env python3
"""Plant mistakes in word lists, and print how many of them the report finds.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line, perhaps with tags as in
swim+V+PST, and no header: `ntvit build LIST --to tsv` writes that.

The report ranks the pairs to check, its suspects, which should include the planted mistakes. It
also proposes forms for the gaps in paradigms, which should restore the forms that were removed.
"""

import os
from collections import Counter
from dataclasses import dataclass
from enum import Enum
from pathlib import Path
from random import Random
from typing import NamedTuple

from measuring import as_tsv, lines_of, new_parser, print_heading, print_row, read_rows, run

MAX_OF_EACH_KIND = 100
# Each kind of mistake is planted in at most one row in this many. With more mistakes, the list
# would no longer show what is regular.
ROWS_PER_MISTAKE = 100
# A lemma with fewer forms fits no inflection class that could show a gap.
MIN_FORMS_OF_LEMMA = 3
# Typos use the letters of this many random forms, so common letters are common in them.
FORMS_FOR_LETTERS = 1000
# A wrong lemma is drawn from this many random rows, of which some have another lemma.
ROWS_FOR_LEMMA = 100


class Slip(Enum):
    """The mistakes that are planted together."""

    FORM_TYPO = "typo in the form"
    LEMMA_TYPO = "typo in the lemma"
    MISMATCH = "mismatched row"


class Entry(NamedTuple):
    form: str
    lemma: str
    # In a list without tags, this is None.
    tags: str | None = None

    def cells(self) -> list[str]:
        """The form, the lemma and any tags, as a row of a list."""
        return [cell for cell in self if cell is not None]


@dataclass
class Recall:
    """The percent of one kind of planted mistake that is among the pairs to check."""

    # The top is the first suspects, as many as there are planted slips of all kinds.
    in_top: int
    anywhere: int

    def __str__(self) -> str:
        return f"{self.in_top} / {self.anywhere}"


@dataclass
class Findings:
    slips: dict[Slip, Recall]
    wrong_tags: Recall | None
    # The percent of the removed forms that `--gaps` proposes exactly.
    restored: int
    proposed_gaps: int

    def cells(self) -> list[str]:
        """The findings as cells of a table: each kind of slip, then wrong tags, then gaps."""
        tags = "" if self.wrong_tags is None else str(self.wrong_tags)
        gaps = f"{self.restored} ({self.proposed_gaps:,})" if self.proposed_gaps else "no gaps"
        return [*map(str, self.slips.values()), tags, gaps]


def read_entries(path: Path) -> list[Entry]:
    """Reads a list. A `+` in a lemma starts its tags only if half of the rows or more have one."""
    rows = read_rows(path)
    tagged_rows = sum("+" in analysis for _, analysis in rows)
    if 2 * tagged_rows < len(rows):
        return [Entry(form, lemma) for form, lemma in rows]
    entries = []
    for form, analysis in rows:
        lemma, _, tags = analysis.partition("+")
        entries.append(Entry(form, lemma, tags))
    return entries


def mistype(word: str, letters: str, random: Random) -> str:
    """Adds, drops or changes one letter, or swaps two."""
    while True:
        place = random.randrange(len(word))
        letter = random.choice(letters)
        before, after = word[:place], word[place + 1 :]
        added = before + letter + word[place:]
        dropped = before + after
        changed = before + letter + after
        swapped = before + after[:1] + word[place] + after[1:]
        typo = random.choice([added, dropped, changed, swapped]).strip()
        if typo not in ("", word):
            return typo


def plant_slips(entries: list[Entry], count: int, random: Random) -> dict[Slip, set[int]]:
    """Spoils `count` entries in each way, and returns their lines."""
    forms = "".join(entry.form for entry in random.choices(entries, k=FORMS_FOR_LETTERS))
    letters = "".join(filter(str.isalpha, forms))
    slips = list(Slip) * count
    places = random.sample(range(len(entries)), len(slips))

    lines: dict[Slip, set[int]] = {slip: set() for slip in Slip}
    for slip, place in zip(slips, places, strict=True):
        entry = entries[place]
        if slip is Slip.FORM_TYPO:
            entries[place] = entry._replace(form=mistype(entry.form, letters, random))
        elif slip is Slip.LEMMA_TYPO:
            entries[place] = entry._replace(lemma=mistype(entry.lemma, letters, random))
        else:
            others = random.sample(entries, ROWS_FOR_LEMMA)
            lemmas = [other.lemma for other in others if other.lemma != entry.lemma]
            entries[place] = entry._replace(lemma=random.choice(lemmas))
        lines[slip].add(place + 1)
    return lines


def plant_tags(entries: list[Entry], count: int, random: Random) -> set[int]:
    """Gives `count` entries the tags of a random other one, and returns their lines."""
    right_entries = set(entries)
    lines: set[int] = set()
    while len(lines) < count:
        place = random.randrange(len(entries))
        retagged = entries[place]._replace(tags=random.choice(entries).tags)
        if retagged not in right_entries:
            entries[place] = retagged
            lines.add(place + 1)
    return lines


def choose_removable(entries: list[Entry], count: int, random: Random) -> set[int]:
    """The places of up to `count` entries whose removal leaves a gap in a paradigm."""
    forms_of_lemma = Counter(entry.lemma for entry in entries)
    forms_of_cell = Counter((entry.lemma, entry.tags) for entry in entries)
    places = []
    for place, entry in enumerate(entries):
        empties_its_cell = entry.tags is None or forms_of_cell[entry.lemma, entry.tags] == 1
        if forms_of_lemma[entry.lemma] >= MIN_FORMS_OF_LEMMA and empties_its_cell:
            places.append(place)
    return set(random.sample(places, min(count, len(places))))


def report_table(ntvit: Path, entries: list[Entry], table_flag: str) -> list[list[str]]:
    """The rows of the table that `table_flag` writes, without its header."""
    columns = "inflected,lemma" if entries[0].tags is None else "inflected,lemma,tags"
    layout = ["--no-header", "--columns", columns, "--delimiter", "tab"]
    text = as_tsv(entry.cells() for entry in entries)
    table = run([ntvit, "report", "-q", *layout, "-", "-o", os.devnull, table_flag, "-"], text)
    return [line.split("\t") for line in lines_of(table.output)[1:]]


def suspect_lines(ntvit: Path, entries: list[Entry]) -> list[int]:
    """The lines of the pairs to check, the most suspect first."""
    return [int(line) for _file, line, *_ in report_table(ntvit, entries, "--suspects")]


def recall(planted: set[int], suspects: list[int]) -> Recall:
    """The percentages of the planted lines among the top suspects, and among all of them."""
    top = suspects[: len(Slip) * len(planted)]
    in_top = sum(line in planted for line in top)
    anywhere = sum(line in planted for line in suspects)
    return Recall(100 * in_top // len(planted), 100 * anywhere // len(planted))


def measure(ntvit: Path, entries: list[Entry], seed: int) -> Findings:
    """Plants slips, wrong tags and gaps in `entries`, and counts how many the report finds."""
    count = min(MAX_OF_EACH_KIND, len(entries) // ROWS_PER_MISTAKE)

    spoiled = entries.copy()
    planted = plant_slips(spoiled, count, Random(seed))
    suspects = suspect_lines(ntvit, spoiled)
    slips = {slip: recall(planted[slip], suspects) for slip in Slip}

    wrong_tags = None
    if entries[0].tags is not None:
        spoiled = entries.copy()
        retagged = plant_tags(spoiled, count, Random(seed))
        wrong_tags = recall(retagged, suspect_lines(ntvit, spoiled))

    removed = choose_removable(entries, count, Random(seed))
    remaining = [entry for place, entry in enumerate(entries) if place not in removed]
    gaps = report_table(ntvit, remaining, "--gaps")
    width = len(entries[0].cells())
    proposed = {Entry(*gap[:width]) for gap in gaps}
    restored = sum(entries[place] in proposed for place in removed)
    return Findings(slips, wrong_tags, 100 * restored // max(len(removed), 1), len(gaps))


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    slip_names = [slip.value for slip in Slip]
    print_heading("list", [*slip_names, "wrong tags", "removed cell (all gaps)"])
    for path in args.lists:
        findings = measure(args.ntvit, read_entries(path), args.seed)
        print_row(path.stem, findings.cells())


if __name__ == "__main__":
    main()
