#!/usr/bin/env python3
"""Score the guesser on the kinds of word that text has, and check what its costs promise.

The guesser finds the lemma of a form that the dictionary lacks. A guess with the cost c promises to
be right with the probability exp(-c). Each list has a form and a lemma on each line. A fifth of its
lemmas and a twelfth of its other forms are held out.
"""

import bisect
import json
import math
import tempfile
from enum import Enum
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from measuring import (
    Pair,
    as_tsv,
    crc32,
    lines_of,
    new_parser,
    print_heading,
    print_row,
    read_pairs,
    run,
)

MAX_BASE_FORMS = 400
# Guesses are grouped by the probability that their cost promises, between these bounds.
PROBABILITY_BOUNDS = [0.4, 0.6, 0.85, 0.95, 0.99]


class Kind(Enum):
    """The kinds of word that a dictionary may lack."""

    NEW_LEMMA = "forms of new lemmas"
    CAPITALS = "the same in capitals"
    LISTED_LEMMA = "new forms of listed lemmas"
    BASE_FORM = "new lemmas themselves"


class Verdict(NamedTuple):
    """How the first guess for one form fared."""

    promised_probability: float
    is_right: bool


def is_held_out_lemma(lemma: str) -> bool:
    # Remainder 0 is avoided, because prepare_data.py leaves those lemmas out of its training files.
    return crc32(lemma) % 10 in (1, 2)


def is_held_out_form(form: str) -> bool:
    # The added letter makes this hash differ from that of a lemma with the same spelling.
    return crc32("x" + form) % 12 == 0


def split(pairs: list[Pair]) -> tuple[list[Pair], dict[Kind, list[Pair]]]:
    """The pairs to train on, and those of each kind to test on."""
    of_new_lemmas = []
    held_out_forms = []
    training = []
    for pair in pairs:
        if is_held_out_lemma(pair.lemma):
            of_new_lemmas.append(pair)
        elif is_held_out_form(pair.form):
            held_out_forms.append(pair)
        else:
            training.append(pair)

    listed_forms = {pair.form for pair in training}
    listed_lemmas = {pair.lemma for pair in training}
    new_lemmas = {pair.lemma for pair in of_new_lemmas} - listed_forms
    shuffled_lemmas = sorted(new_lemmas, key=lambda lemma: crc32(lemma + "q"))
    of_new_lemmas = [pair for pair in of_new_lemmas if pair.form not in listed_forms]
    of_listed_lemmas = [
        pair
        for pair in held_out_forms
        if pair.form not in listed_forms and pair.lemma in listed_lemmas
    ]
    return training, {
        Kind.NEW_LEMMA: of_new_lemmas,
        Kind.CAPITALS: of_new_lemmas,
        Kind.LISTED_LEMMA: of_listed_lemmas,
        Kind.BASE_FORM: [Pair(lemma, lemma) for lemma in shuffled_lemmas[:MAX_BASE_FORMS]],
    }


def judge(ntvit: Path, dictionary: Path, pairs: list[Pair], kind: Kind) -> list[Verdict]:
    """A verdict for each distinct form. Words in capitals are compared without their case."""
    recase = str.upper if kind is Kind.CAPITALS else str
    right_lemmas: dict[str, set[str]] = {}
    for form, lemma in pairs:
        right_lemmas.setdefault(form, set()).add(recase(lemma))
    words = "\n".join(recase(form) for form in right_lemmas)
    lookup = run([ntvit, "lookup", "--guess", "--format", "jsonl", dictionary], words)

    verdicts = []
    for line, lemmas in zip(lines_of(lookup.output), right_lemmas.values(), strict=True):
        result = json.loads(line)
        # An answer from the dictionary itself has no cost, and counts as certain.
        cost = result.get("costs", [0])[0]
        verdicts.append(Verdict(math.exp(-cost), recase(result["answers"][0]) in lemmas))
    return verdicts


def measure(ntvit: Path, pairs: list[Pair]) -> dict[Kind, list[Verdict]]:
    """Builds a guesser from part of `pairs`, and judges its lemmas for each kind of test word."""
    training, tests = split(pairs)
    with tempfile.TemporaryDirectory() as folder:
        dictionary = Path(folder, "built.ntv")
        run([ntvit, "build", "--guesser", "--no-header", "-", "-o", dictionary], as_tsv(training))
        return {kind: judge(ntvit, dictionary, tests[kind], kind) for kind in Kind}


def percent_right(verdicts: list[Verdict]) -> float:
    return 100 * mean(verdict.is_right for verdict in verdicts)


def percent_cell(verdicts: list[Verdict]) -> str:
    """The percentage of right verdicts as a table's cell, which is empty if there are none."""
    return f"{percent_right(verdicts):.1f}" if verdicts else ""


def print_calibration(verdicts: list[Verdict]) -> None:
    """Compares the probabilities that the costs promise with how often the guesses are right."""
    by_bound: dict[int, list[Verdict]] = {}
    for verdict in verdicts:
        bound = bisect.bisect_left(PROBABILITY_BOUNDS, verdict.promised_probability)
        by_bound.setdefault(bound, []).append(verdict)
    groups = [by_bound[bound] for bound in sorted(by_bound)]
    promises = [mean(verdict.promised_probability for verdict in group) for group in groups]
    print_heading("% that the cost promises", [f"{100 * promise:.0f}" for promise in promises])
    print_row("% right", map(percent_cell, groups))


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("lists", type=Path, nargs="+")
    args = parser.parse_args()

    print_heading("% right", [kind.value for kind in Kind])
    guessed_forms = []
    for path in args.lists:
        verdicts = measure(args.ntvit, read_pairs(path))
        print_row(path.name.split(".")[0], map(percent_cell, verdicts.values()))
        guessed_forms += verdicts[Kind.NEW_LEMMA] + verdicts[Kind.LISTED_LEMMA]
    print()
    print_calibration(guessed_forms)


if __name__ == "__main__":
    main()
