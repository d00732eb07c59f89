#!/usr/bin/env python3
"""Measure how often ntvit tells the layout of a table from its words.

Each file in FOLDER has a lemma, a form and perhaps tags in each line, with tabs between them,
as in UniMorph. Samples of each are written in several layouts without a header and given to
`ntvit align`.
"""

import argparse
import csv
import io
import json
import random
import subprocess
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

SIZES = (12, 100, 2000)
OUTCOMES = ("right", "right, warned", "wrong, warned", "wrong in silence")


class Row(NamedTuple):
    lemma: str
    form: str
    tags: str


def samples(rows: list[Row], size: int, rng: random.Random) -> Iterator[list[Row]]:
    """Rows from all over, and a stretch of the list sorted by lemma."""
    yield rng.sample(rows, size)
    start = rng.randrange(len(rows) - size + 1)
    yield sorted(rows)[start : start + size]


def layouts(rows: list[Row], rng: random.Random) -> Iterator[tuple[str, list[list[str]]]]:
    yield "form, lemma", [[row.form, row.lemma] for row in rows]
    yield "lemma, form", [[row.lemma, row.form] for row in rows]
    if all(row.tags for row in rows):
        yield "form, lemma, tags", [[row.form, row.lemma, row.tags] for row in rows]
        yield "lemma, form, tags", [[row.lemma, row.form, row.tags] for row in rows]
    order = rng.sample(range(4), 4)
    cells = [[*row, str(rng.randrange(10**5))] for row in rows]
    yield "shuffled, with ids", [[row[column] for column in order] for row in cells]


def wide(rows: list[Row], size: int, rng: random.Random) -> tuple[list[Row], list[list[str]]]:
    """Up to `size` lemmas with three forms each."""
    forms: dict[str, list[Row]] = defaultdict(list)
    for row in rows:
        forms[row.lemma].append(row)
    full = [paradigm for paradigm in forms.values() if len(paradigm) >= 3]
    chosen = [rng.sample(paradigm, 3) for paradigm in rng.sample(full, min(size, len(full)))]
    table = [[paradigm[0].lemma, *(row.form for row in paradigm)] for paradigm in chosen]
    return [row for paradigm in chosen for row in paradigm], table


def outcome(ntvit: str, rows: list[Row], table: list[list[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(table)
    command = [ntvit, "align", "-", "--quiet", "--threads", "1", "--format", "jsonl"]
    done = subprocess.run(command, input=text.getvalue().encode(), capture_output=True, check=False)
    read = {(row["inflected"], row["lemma"]) for row in map(json.loads, done.stdout.splitlines())}
    wanted = {(row.form, row.lemma) for row in rows}
    # A cell with several forms is rightly split.
    is_right = done.returncode == 0 and len(read & wanted) >= 0.9 * len(read | wanted)
    if is_right:
        return "right, warned" if done.stderr else "right"
    return "wrong, warned" if done.stderr else "wrong in silence"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--ntvit", default="target/release/ntvit")
    parser.add_argument("--verbose", action="store_true", help="name each sample that is misread")
    args = parser.parse_args()
    rng = random.Random(1)
    counts: dict[tuple[str, int], Counter[str]] = defaultdict(Counter)
    for path in sorted(args.folder.iterdir()):
        lines = path.read_text(encoding="utf-8").splitlines()
        rows = [Row(*[*line.split("\t"), ""][:3]) for line in lines if "\t" in line]
        for size in (size for size in SIZES if size <= len(rows)):
            cases = [
                (name, sample, table)
                for sample in samples(rows, size, rng)
                for name, table in layouts(sample, rng)
            ]
            paradigms, table = wide(rows, size, rng)
            if len(table) == size:
                cases.append(("lemma and three forms", paradigms, table))
            for name, sample, table in cases:
                result = outcome(args.ntvit, sample, table)
                counts[name, size][result] += 1
                is_expected = name == "lemma, form" and result == "wrong, warned"
                is_false_alarm = name.startswith("form") and result == "right, warned"
                if args.verbose and (is_false_alarm or "wrong" in result and not is_expected):
                    print(path.name, size, name, result, table[:3])
    print("| layout | rows |", " | ".join(OUTCOMES), "|\n|---|" + "--:|" * (1 + len(OUTCOMES)))
    for (name, size), count in sorted(counts.items()):
        print(f"| {name} | {size} |", " | ".join(str(count[key]) for key in OUTCOMES), "|")


if __name__ == "__main__":
    main()
