#!/usr/bin/env python3
"""Score ntvit and LingPy on the linguists' alignments in a folder, and print tables.

prepare_data.py makes the files. A line of FAMILY.pairs.tsv has two words, and then the same two
with their gaps. A line of FAMILY.sets.tsv has the name of a set of cognates, one of its words, and
that word with its gaps. Sounds are separated by spaces, and - is a gap. A line of NAME.stems.tsv
has a word, its stem and the steps between them: K keeps a letter, and D deletes one.

The cases are scored in two halves, of which one is for tuning. A set belongs to the tuning half if
the CRC-32 of its name is even, and a pair to the half of the first set that has both its words.
LingPy's rows need `pip install lingpy`.
"""

import importlib
import importlib.util
import json
import logging
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from measuring import as_tsv, crc32, lines_of, new_parser, print_heading, print_row, read_rows, run

GAP = "-"
# A list of this many pairs shows whether learning helps when there is little to learn from.
SHORT_LIST = 200
SPACED = ["--symbols", "spaces"]
LEVENSHTEIN = [*SPACED, "--substitute", "1"]
SOUNDS = [*SPACED, "--model", "sounds"]


@dataclass
class Case:
    """A pair or a set of words, with the linguists' alignment of them."""

    words: list[str]
    aligned: list[str]
    is_for_tuning: bool


# An aligner takes the cases of one family of languages, and gives the aligned words of each.
Aligner = Callable[[list[Case]], list[list[str]]]


def read_sets(path: Path) -> list[Case]:
    if not path.exists():
        return []
    sets: dict[str, Case] = {}
    for name, word, aligned in read_rows(path):
        if name not in sets:
            sets[name] = Case([], [], is_for_tuning=crc32(name) % 2 == 0)
        sets[name].words.append(word)
        sets[name].aligned.append(aligned)
    return list(sets.values())


def is_pair_for_tuning(first: str, second: str, sets: list[Case]) -> bool:
    """Whether the first set that has both words is in the tuning half."""
    for case in sets:
        if first in case.words and second in case.words:
            return case.is_for_tuning
    return False


def read_pairs(path: Path, sets: list[Case]) -> list[Case]:
    if not path.exists():
        return []
    pairs = []
    for first, second, *aligned in read_rows(path):
        pairs.append(Case([first, second], aligned, is_pair_for_tuning(first, second, sets)))
    return pairs


def gap_pattern(aligned: list[str]) -> list[tuple[bool, ...]]:
    """Which words have a gap in each column. A column of gaps alone does not count."""
    gaps_by_word = [[sound == GAP for sound in word.split()] for word in aligned]
    return [column for column in zip(*gaps_by_word, strict=True) if not all(column)]


class Ntvit:
    """The ways to align with the command. Each takes the flags that choose the model."""

    def __init__(self, binary: Path) -> None:
        self.binary = binary

    def run_on(self, arguments: list[str], rows: list[list[str]]) -> str:
        """The output of ntvit with these arguments, given `rows` as TSV on standard input."""
        layout = ["--no-header", "--delimiter", "tab"]
        return run([self.binary, *arguments, "-", "-q", *layout], as_tsv(rows)).output

    def align(self, flags: list[str], rows: list[list[str]]) -> list[dict[str, str]]:
        """The JSON objects that `ntvit align` prints for `rows`."""
        arguments = ["align", "--format", "jsonl", "--gap", GAP, "--threads", "1", *flags]
        return [json.loads(line) for line in lines_of(self.run_on(arguments, rows))]

    def pairs(self, flags: list[str], cases: list[Case]) -> list[list[str]]:
        """The two aligned words of each case."""
        results = self.align(flags, [case.words for case in cases])
        return [[result["aligned_inflected"], result["aligned_lemma"]] for result in results]

    def pairs_after_learning(
        self, flags: list[str], cases: list[Case], sample_size: int | None = None
    ) -> list[list[str]]:
        """Learns from the words alone, of all pairs or of an evenly spaced sample."""
        sample = cases
        if sample_size is not None:
            step = max(1, len(cases) // sample_size)
            sample = cases[::step][:sample_size]
        with tempfile.TemporaryDirectory() as folder:
            model = str(Path(folder, "model.ntm"))
            self.run_on(["learn", "-o", model, *flags], [case.words for case in sample])
            return self.pairs(["--machine", model, *SPACED], cases)

    def sets(self, flags: list[str], cases: list[Case]) -> list[list[str]]:
        """The aligned words of each case, which are aligned together as one set."""
        aligned_by_set = defaultdict(list)
        for result in self.align(["--sets=rows", *flags], [case.words for case in cases]):
            aligned_by_set[result["set"]].append(result["aligned"])
        return list(aligned_by_set.values())


def lingpy_pairs(cases: list[Case]) -> list[list[str]]:
    """The two aligned words of each case, as LingPy aligns them."""
    lingpy = importlib.import_module("lingpy")
    results = []
    for case in cases:
        pair = lingpy.Pairwise(*case.words, merge_vowels=False, merge_geminates=False)
        pair.align(mode="global")
        first, second, _score = pair.alignments[0]
        results.append([" ".join(first), " ".join(second)])
    return results


def lingpy_sets(cases: list[Case]) -> list[list[str]]:
    """The aligned words of each case, as LingPy's progressive alignment gives them."""
    lingpy = importlib.import_module("lingpy")
    results = []
    for case in cases:
        words = lingpy.Multiple(case.words, merge_vowels=False, merge_geminates=False)
        words.prog_align()
        results.append([" ".join(word) for word in words.alm_matrix])
    return results


def percent_cell(verdicts: list[bool]) -> str:
    """The percentage of true verdicts as a table's cell, which is empty if there are none."""
    return f"{100 * sum(verdicts) / len(verdicts):.1f}" if verdicts else ""


def judge(aligner: Aligner, families: dict[str, list[Case]]) -> dict[str, list[bool]]:
    """Whether each case is aligned rightly, listed under its family, its half and "all"."""
    verdicts = defaultdict(list)
    for family, cases in families.items():
        for case, aligned in zip(cases, aligner(cases), strict=True):
            is_right = gap_pattern(aligned) == gap_pattern(case.aligned)
            half = "tuning half" if case.is_for_tuning else "other half"
            for column in (family, half, "all"):
                verdicts[column].append(is_right)
    return verdicts


def print_table(noun: str, families: dict[str, list[Case]], aligners: dict[str, Aligner]) -> None:
    """Prints each aligner's accuracy and time. `noun` says what the cases are."""
    families = {name: cases for name, cases in families.items() if cases}
    if not families:
        return
    count = sum(len(cases) for cases in families.values())
    columns = [*families, "tuning half", "other half", "all"]
    print_heading(f"{count:,} {noun}", [*columns, "seconds"])
    for name, aligner in aligners.items():
        start = time.perf_counter()
        verdicts = judge(aligner, families)
        seconds = time.perf_counter() - start
        cells = [percent_cell(verdicts[column]) for column in columns]
        print_row(name, [*cells, f"{seconds:.2f}"])
    print()


def print_stems(ntvit: Ntvit, path: Path) -> None:
    """Prints how often each model finds the steps that keep just the stem of a word."""
    rows = read_rows(path)
    pairs = [[word, stem] for word, stem, _ in rows]
    right_steps = [steps for _, _, steps in rows]
    print_heading(f"{len(rows):,} words of {path.name}", ["all"])
    for model in ("paper", "stems"):
        results = ntvit.align(["--model", model], pairs)
        compared = zip(results, right_steps, strict=True)
        verdicts = [result["ops"] == steps for result, steps in compared]
        print_row(f"`--model {model}`", [percent_cell(verdicts)])
    print()


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("folder", type=Path)
    args = parser.parse_args()
    folder = args.folder
    family_files = [*folder.glob("*.pairs.tsv"), *folder.glob("*.sets.tsv")]
    stem_files = sorted(folder.glob("*.stems.tsv"))
    if not family_files and not stem_files:
        sys.exit(f"{folder} has no *.pairs.tsv, *.sets.tsv or *.stems.tsv")
    families = sorted({path.name.rsplit(".", 2)[0] for path in family_files})
    sets = {name: read_sets(folder / f"{name}.sets.tsv") for name in families}
    pairs = {name: read_pairs(folder / f"{name}.pairs.tsv", sets[name]) for name in families}

    ntvit = Ntvit(args.ntvit)
    pair_aligners: dict[str, Aligner] = {
        "`--model paper`": partial(ntvit.pairs, SPACED),
        "`--substitute 1`": partial(ntvit.pairs, LEVENSHTEIN),
        "`learn`": partial(ntvit.pairs_after_learning, SPACED),
        "`--model sounds`": partial(ntvit.pairs, SOUNDS),
        f"`learn --model sounds` on {SHORT_LIST}": partial(
            ntvit.pairs_after_learning, SOUNDS, sample_size=SHORT_LIST
        ),
        "`learn --model sounds`": partial(ntvit.pairs_after_learning, SOUNDS),
    }
    set_aligners: dict[str, Aligner] = {
        "`--substitute 1`": partial(ntvit.sets, LEVENSHTEIN),
        "`--model sounds`": partial(ntvit.sets, SOUNDS),
    }
    if importlib.util.find_spec("lingpy"):
        # LingPy logs every model that it loads.
        logging.disable(logging.CRITICAL)
        pair_aligners["LingPy"] = lingpy_pairs
        set_aligners["LingPy"] = lingpy_sets
    else:
        print("LingPy is not installed, so its rows are left out.", file=sys.stderr)

    print_table("pairs", pairs, pair_aligners)
    print_table("sets", sets, set_aligners)
    for path in stem_files:
        print_stems(ntvit, path)


if __name__ == "__main__":
    main()
