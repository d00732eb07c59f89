#!/usr/bin/env python3
"""Score the guesser on the kinds of word that text has, and check what its costs promise.

Each list has a form and a lemma on each line. A fifth of its lemmas and a twelfth of its other
forms are held out. Needs `cargo build --release`.
"""

import argparse
import bisect
import json
import math
import tempfile
import zlib
from pathlib import Path
from statistics import mean

from guesser import NTVIT, read_pairs, run

Pairs = list[list[str]]
BASE_FORMS = 400
BOUNDS = [0.4, 0.6, 0.85, 0.95, 0.99]
NEW, CAPITALS, KNOWN, BASE = KINDS = [
    "forms of new lemmas",
    "the same in capitals",
    "new forms of listed lemmas",
    "new lemmas themselves",
]


def crc(text: str) -> int:
    return zlib.crc32(text.encode())


def split(pairs: Pairs) -> tuple[Pairs, dict[str, Pairs]]:
    """The pairs to train on, and those of each kind to test on."""
    new: Pairs = []
    known: Pairs = []
    train: Pairs = []
    for form, lemma in pairs:
        part = new if crc(lemma) % 10 in (1, 2) else train if crc("x" + form) % 12 else known
        part.append([form, lemma])
    forms, lemmas = {form for form, _ in train}, {lemma for _, lemma in train}
    bases = sorted({lemma for _, lemma in new} - forms, key=lambda lemma: crc(lemma + "q"))
    new = [pair for pair in new if pair[0] not in forms]
    return train, {
        NEW: new,
        CAPITALS: new,
        KNOWN: [pair for pair in known if pair[0] not in forms and pair[1] in lemmas],
        BASE: [[lemma, lemma] for lemma in bases[:BASE_FORMS]],
    }


def verdicts(dictionary: str, pairs: Pairs, in_capitals: bool) -> list[tuple[float, bool]]:
    """For each distinct form, the chance that its first guess is given, and whether it is right."""
    recase = str.upper if in_capitals else str
    lemmas: dict[str, set[str]] = {}
    for form, lemma in pairs:
        lemmas.setdefault(form, set()).add(recase(lemma))
    lookup = [NTVIT, "lookup", "--guess", "--format", "jsonl", dictionary]
    answers = map(json.loads, run(lookup, "\n".join(map(recase, lemmas)))[0].splitlines())
    return [
        (math.exp(-answer.get("costs", [0])[0]), recase(answer["answers"][0]) in right)
        for answer, right in zip(answers, lemmas.values(), strict=True)
    ]


def percent_right(results: list[tuple[float, bool]]) -> str:
    return f"{100 * mean(is_right for _, is_right in results):.1f}" if results else ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", type=Path, nargs="+")
    bins: list[list[tuple[float, bool]]] = [[] for _ in range(len(BOUNDS) + 1)]
    paths = parser.parse_args().lists
    print(f"| % right | {' | '.join(KINDS)} |\n|---|{'--:|' * len(KINDS)}")
    for path in paths:
        train, tests = split(read_pairs(path))
        with tempfile.TemporaryDirectory() as folder:
            built = str(Path(folder) / "built.ntv")
            rows = "".join(f"{form}\t{lemma}\n" for form, lemma in train)
            run([NTVIT, "build", "--guesser", "--no-header", "-", "-o", built], rows)
            results = {kind: verdicts(built, tests[kind], kind == CAPITALS) for kind in KINDS}
        cells = " | ".join(map(percent_right, results.values()))
        print(f"| {path.name.split('.')[0]} | {cells} |", flush=True)
        for result in results[NEW] + results[KNOWN]:
            bins[bisect.bisect_left(BOUNDS, result[0])].append(result)
    bins = [own for own in bins if own]
    promised = (f"{100 * mean(chance for chance, _ in own):.0f}" for own in bins)
    print(f"\n| % that the cost promises | {' | '.join(promised)} |\n|---|{'--:|' * len(bins)}")
    print(f"| % right | {' | '.join(map(percent_right, bins))} |")


if __name__ == "__main__":
    main()
