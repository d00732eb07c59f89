#!/usr/bin/env python3
"""Plant mistakes in word lists, and print how many of them the report finds.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line, perhaps with tags as in
swim+V+PST, and no header: `ntvit build LIST --to tsv` writes that. Needs `cargo build --release`.
"""

import argparse
import random
import subprocess
from collections import Counter
from pathlib import Path

NTVIT = str(Path(__file__).resolve().parent.parent / "target/release/ntvit")
KINDS = ["typo in the form", "typo in the lemma", "mismatched row"]
MAX_OF_EACH_KIND = 100
ROWS_PER_MISTAKE = 100
MIN_FORMS = 3

Rows = list[list[str]]


def read(path: Path) -> Rows:
    """Each row's form and lemma, and its tags if most rows have some."""
    rows = [row.split("\t") for row in path.read_text(encoding="utf-8").split("\n") if row]
    if 2 * sum("+" in row[1] for row in rows) < len(rows):
        return rows
    return [[form, *lemma.partition("+")[::2]] for form, lemma in rows]


def mistype(word: str, letters: str, chance: random.Random) -> str:
    """Adds, drops or changes one letter, or swaps two."""
    while True:
        at, letter = chance.randrange(len(word)), chance.choice(letters)
        before, own, following, after = word[:at], word[at], word[at + 1 : at + 2], word[at + 2 :]
        middle = chance.choice(
            [letter + own + following, following, letter + following, following + own]
        )
        if (typo := (before + middle + after).strip()) not in ("", word):
            return typo


def plant_slips(rows: Rows, count: int, chance: random.Random) -> dict[int, str]:
    """Changes `count` rows for each of KINDS, and returns the kind in each of their lines."""
    letters = "".join(filter(str.isalpha, "".join(row[0] for row in chance.choices(rows, k=1000))))
    planted = {}
    for turn, place in enumerate(chance.sample(range(len(rows)), len(KINDS) * count)):
        kind, row = turn % len(KINDS), rows[place]
        if kind < 2:
            row[kind] = mistype(row[kind], letters, chance)
        else:
            row[1] = chance.choice([r[1] for r in chance.sample(rows, 100) if r[1] != row[1]])
        planted[place + 1] = KINDS[kind]
    return planted


def plant_tags(rows: Rows, count: int, chance: random.Random) -> set[int]:
    """Gives `count` rows the tags of a random other row, and returns their lines."""
    listed = set(map(tuple, rows))
    planted: set[int] = set()
    while len(planted) < count:
        place, tags = chance.randrange(len(rows)), chance.choice(rows)[2]
        if (*rows[place][:2], tags) not in listed:
            rows[place][2] = tags
            planted.add(place + 1)
    return planted


def remove_cells(rows: Rows, count: int, chance: random.Random) -> tuple[Rows, Rows]:
    """Returns the rows that are left, and `count` removed ones of lemmas with several forms."""
    forms = Counter(row[1] for row in rows)
    cells = Counter(tuple(row[1:]) for row in rows)
    places = [
        place
        for place, row in enumerate(rows)
        if forms[row[1]] >= MIN_FORMS and (len(row) < 3 or cells[tuple(row[1:])] == 1)
    ]
    removed = set(chance.sample(places, min(count, len(places))))
    return [row for at, row in enumerate(rows) if at not in removed], [rows[at] for at in removed]


def report(ntvit: str, rows: Rows, flag: str) -> Rows:
    """The table that `flag` writes, without its header."""
    columns = ",".join(["inflected", "lemma", "tags"][: len(rows[0])])
    command = [ntvit, "report", "-q", "--no-header", "--columns", columns, "--delimiter", "tab"]
    table = subprocess.run(
        [*command, "-", "-o", "/dev/null", flag, "-"],
        input="\n".join(map("\t".join, rows)),
        encoding="utf-8",
        stdout=subprocess.PIPE,
        check=True,
    )
    return [row.split("\t") for row in table.stdout.split("\n")[1:-1]]


def measure(ntvit: str, rows: Rows, seed: int) -> list[str]:
    """The cells of a list's row in the table."""
    count = min(MAX_OF_EACH_KIND, len(rows) // ROWS_PER_MISTAKE)

    def percentages(found: list[bool]) -> str:
        return " / ".join(f"{100 * sum(found[:top]) // count}" for top in (3 * count, None))

    changed = [row.copy() for row in rows]
    slips = plant_slips(changed, count, random.Random(seed))
    kinds = [slips.get(int(row[1])) for row in report(ntvit, changed, "--suspects")]
    cells = [percentages([found == kind for found in kinds]) for kind in KINDS]

    if len(rows[0]) > 2:
        changed = [row.copy() for row in rows]
        lines = plant_tags(changed, count, random.Random(seed))
        suspects = report(ntvit, changed, "--suspects")
        cells.append(percentages([int(row[1]) in lines for row in suspects]))
    else:
        cells.append("")

    left, removed = remove_cells(rows, count, random.Random(seed))
    gaps = report(ntvit, left, "--gaps")
    proposed = {"\t".join(gap[: len(rows[0])]) for gap in gaps}
    restored = sum("\t".join(row) in proposed for row in removed)
    return [*cells, f"{100 * restored // len(removed)} ({len(gaps):,})" if gaps else "no gaps"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--ntvit", default=NTVIT, help="the program to measure")
    args = parser.parse_args()
    headings = [*KINDS, "wrong tags", "removed cell (all gaps)"]
    print(f"| list | {' | '.join(headings)} |\n|---|" + "--:|" * len(headings))
    for path in args.lists:
        cells = measure(args.ntvit, read(path), args.seed)
        print(f"| {path.stem} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
