#!/usr/bin/env python3
"""Score ntvit and LingPy on the linguists' alignments in a folder, and print tables.

FAMILY.pairs.tsv has two words and both aligned, and FAMILY.sets.tsv a set's name, a word and that
aligned. Sounds are separated by spaces, and - is a gap. NAME.stems.tsv has a word, its stem and the
steps. A set belongs to the tuning half if the CRC-32 of its name is even, and a pair to the half of
the first set that has both its words. Needs `cargo build --release`, and LingPy for its rows.
"""

import argparse
import importlib
import json
import logging
import subprocess
import sys
import tempfile
import time
import zlib
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

RELEASE = Path(__file__).resolve().parent.parent / "target/release/ntvit"
GAP = "-"
SHORT_LIST = 200
SOUNDS = ["--model", "sounds", "--symbols", "spaces"]


@dataclass
class Case:
    """A pair or a set."""

    words: list[str]
    aligned: list[str]
    is_for_tuning: bool


Families = dict[str, list[Case]]
# From the cases of a family to the aligned words of each.
Aligner = Callable[[list[Case]], list[list[str]]]


def read_rows(path: Path) -> list[list[str]]:
    lines = path.read_text(encoding="utf-8").split("\n") if path.exists() else []
    return [line.split("\t") for line in lines if line]


def is_for_tuning(name: str) -> bool:
    return zlib.crc32(name.encode()) % 2 == 0


def read_sets(path: Path) -> list[Case]:
    sets: dict[str, Case] = {}
    for name, word, aligned in read_rows(path):
        case = sets.setdefault(name, Case([], [], is_for_tuning(name)))
        case.words.append(word)
        case.aligned.append(aligned)
    return list(sets.values())


def read_pairs(path: Path, sets: list[Case]) -> list[Case]:
    def half(first: str, second: str) -> bool:
        homes = (s.is_for_tuning for s in sets if first in s.words and second in s.words)
        return next(homes, False)

    return [Case(row[:2], row[2:], half(*row[:2])) for row in read_rows(path)]


def gaps(aligned: list[str]) -> list[tuple[bool, ...]]:
    """Which words have a gap in each column that is not empty."""
    columns = zip(*([cell == GAP for cell in word.split()] for word in aligned), strict=True)
    return [column for column in columns if not all(column)]


def run(ntvit: Path, arguments: list[str], rows: list[list[str]]) -> str:
    command = [str(ntvit), *arguments, "-", "-q", "--no-header", "--delimiter", "tab"]
    text = "".join("\t".join(row) + "\n" for row in rows)
    done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(f"ntvit failed:\n{done.stderr}")
    return done.stdout


def align(ntvit: Path, flags: list[str], rows: list[list[str]]) -> list[dict[str, str]]:
    table = run(ntvit, ["align", "--format", "jsonl", "--gap", GAP, "--threads", "1", *flags], rows)
    return [json.loads(line) for line in table.split("\n") if line]


def ntvit_pairs(ntvit: Path, flags: list[str], cases: list[Case]) -> list[list[str]]:
    rows = align(ntvit, flags, [case.words for case in cases])
    return [[row["aligned_inflected"], row["aligned_lemma"]] for row in rows]


def ntvit_learned(ntvit: Path, flags: list[str], size: int, cases: list[Case]) -> list[list[str]]:
    """Learns from the words alone, of all pairs or of `size` evenly spaced ones."""
    sample = cases[:: max(1, len(cases) // size)][:size] if size else cases
    with tempfile.TemporaryDirectory() as folder:
        model = str(Path(folder) / "model.ntm")
        run(ntvit, ["learn", "-o", model, *flags], [case.words for case in sample])
        return ntvit_pairs(ntvit, ["--machine", model, "--symbols", "spaces"], cases)


def ntvit_sets(ntvit: Path, flags: list[str], cases: list[Case]) -> list[list[str]]:
    sets = defaultdict(list)
    for row in align(ntvit, ["--sets=rows", *flags], [case.words for case in cases]):
        sets[row["set"]].append(row["aligned"])
    return list(sets.values())


def lingpy_aligners() -> tuple[dict[str, Aligner], dict[str, Aligner]]:
    logging.disable(logging.CRITICAL)
    try:
        lingpy = importlib.import_module("lingpy")
    except ImportError:
        print("LingPy is not installed, so its rows are left out.", file=sys.stderr)
        return {}, {}

    def pair(case: Case) -> list[str]:
        both = lingpy.Pairwise(*case.words, merge_vowels=False, merge_geminates=False)
        both.align(mode="global")
        return [" ".join(word) for word in both.alignments[0][:2]]

    def many(case: Case) -> list[str]:
        words = lingpy.Multiple(case.words, merge_vowels=False, merge_geminates=False)
        words.prog_align()
        return [" ".join(word) for word in words.alm_matrix]

    return (
        {"LingPy": lambda cases: [pair(case) for case in cases]},
        {"LingPy": lambda cases: [many(case) for case in cases]},
    )


def percent(verdicts: list[bool]) -> str:
    return f"{100 * sum(verdicts) / len(verdicts):.1f}" if verdicts else ""


def print_table(title: str, families: Families, aligners: dict[str, Aligner]) -> None:
    families = {name: cases for name, cases in families.items() if cases}
    count = sum(map(len, families.values()))
    if not count:
        return
    columns = [*families, "tuning half", "other half", "all"]
    print(f"| {count:,} {title} | {' | '.join(columns)} | seconds |")
    print("|---|" + "--:|" * (len(columns) + 1))
    for name, aligner in aligners.items():
        verdicts, start = defaultdict(list), time.perf_counter()
        for family, cases in families.items():
            for case, aligned in zip(cases, aligner(cases), strict=True):
                half = "tuning half" if case.is_for_tuning else "other half"
                for column in (family, half, "all"):
                    verdicts[column].append(gaps(aligned) == gaps(case.aligned))
        cells = " | ".join(percent(verdicts[column]) for column in columns)
        print(f"| {name} | {cells} | {time.perf_counter() - start:.2f} |", flush=True)
    print()


def print_stems(ntvit: Path, path: Path) -> None:
    rows = read_rows(path)
    print(f"| {len(rows):,} words of {path.name} | all |\n|---|--:|")
    for model in ("paper", "stems"):
        found = align(ntvit, ["--model", model], [row[:2] for row in rows])
        verdicts = [ours["ops"] == row[2] for ours, row in zip(found, rows, strict=True)]
        print(f"| `--model {model}` | {percent(verdicts)} |")
    print()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--ntvit", type=Path, default=RELEASE)
    arguments = parser.parse_args()
    folder, ntvit = arguments.folder, arguments.ntvit
    files = [*folder.glob("*.pairs.tsv"), *folder.glob("*.sets.tsv")]
    stems = sorted(folder.glob("*.stems.tsv"))
    if not files and not stems:
        sys.exit(f"{folder} has no *.pairs.tsv, *.sets.tsv or *.stems.tsv")
    names = sorted({path.name.rsplit(".", 2)[0] for path in files})
    sets = {name: read_sets(folder / f"{name}.sets.tsv") for name in names}
    pairs = {name: read_pairs(folder / f"{name}.pairs.tsv", sets[name]) for name in names}

    spaces = ["--symbols", "spaces"]
    levenshtein = [*spaces, "--substitute", "1"]
    for_pairs: dict[str, Aligner] = {
        "`--model paper`": partial(ntvit_pairs, ntvit, spaces),
        "`--substitute 1`": partial(ntvit_pairs, ntvit, levenshtein),
        "`learn`": partial(ntvit_learned, ntvit, spaces, 0),
        "`--model sounds`": partial(ntvit_pairs, ntvit, SOUNDS),
        f"`learn --model sounds` on {SHORT_LIST}": partial(
            ntvit_learned, ntvit, SOUNDS, SHORT_LIST
        ),
        "`learn --model sounds`": partial(ntvit_learned, ntvit, SOUNDS, 0),
    }
    for_sets: dict[str, Aligner] = {
        "`--substitute 1`": partial(ntvit_sets, ntvit, levenshtein),
        "`--model sounds`": partial(ntvit_sets, ntvit, SOUNDS),
    }
    lingpy_pairs, lingpy_sets = lingpy_aligners()
    print_table("pairs", pairs, for_pairs | lingpy_pairs)
    print_table("sets", sets, for_sets | lingpy_sets)
    for path in stems:
        print_stems(ntvit, path)


if __name__ == "__main__":
    main()
