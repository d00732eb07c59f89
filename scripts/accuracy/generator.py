#!/usr/bin/env python3
"""Train and score the generator on CoNLL-SIGMORPHON 2017 task 1, and print a table.

The generator inflects a lemma for given tags: swim and V;PST give swam.
The folder has the task's own files: NAME-train-high, NAME-train-medium, NAME-dev and NAME-test.
The exit status is 1 if a language falls below the task's baseline.
"""

import json
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from measuring import new_parser, print_heading, print_row, run

SIZES = {"high": "10,000 forms", "medium": "1,000 forms"}
LAYOUT = ["--no-header", "--columns", "lemma,inflected,tags"]
# The percent of each test file that the task's rule-based baseline gets right.
BASELINE = {
    "arabic": {"high": 50.9, "medium": 42.1},
    "english": {"high": 94.7, "medium": 90.9},
    "finnish": {"high": 78.2, "medium": 43.4},
    "georgian": {"high": 94.0, "medium": 92.0},
    "german": {"high": 82.3, "medium": 72.1},
    "irish": {"high": 53.0, "medium": 44.1},
    "navajo": {"high": 37.8, "medium": 33.6},
    "russian": {"high": 85.4, "medium": 75.9},
    "spanish": {"high": 90.7, "medium": 84.5},
    "turkish": {"high": 72.6, "medium": 33.0},
}


@dataclass
class Score:
    percent_right: float
    # The baseline is known only for the test files of the ten languages above.
    baseline: float | None
    training_seconds: float

    def is_below_baseline(self) -> bool:
        return self.baseline is not None and self.percent_right < self.baseline

    def cells(self) -> list[str]:
        """The accuracy, the baseline and the training time, as cells of a table."""
        baseline = "" if self.baseline is None else f"{self.baseline:.1f}"
        return [f"{self.percent_right:.1f}", baseline, f"{self.training_seconds:.1f} s"]


def measure(ntvit: Path, train: Path, test: Path, baseline: float | None) -> Score:
    """Builds a generator from `train`, and scores the forms that it gives for `test`."""
    with tempfile.TemporaryDirectory() as folder:
        dictionary = Path(folder, "built.ntv")
        training = run([ntvit, "build", "--generator", *LAYOUT, train, "-o", dictionary])
        evaluation = run([ntvit, "eval", "--reverse", "--json", *LAYOUT, dictionary, test])
    accuracy = json.loads(evaluation.output)["all"]["accuracy"]
    return Score(100 * accuracy, baseline, training.seconds)


def mean_score(scores: list[Score]) -> Score:
    baselines = [score.baseline for score in scores if score.baseline is not None]
    return Score(
        mean(score.percent_right for score in scores),
        mean(baselines) if len(baselines) == len(scores) else None,
        mean(score.training_seconds for score in scores),
    )


def print_scores(name: str, scores: list[Score]) -> None:
    print_row(name, [cell for score in scores for cell in score.cells()])


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--dev", action="store_true", help="score the dev files, to choose on")
    args = parser.parse_args()
    suffix = "-dev" if args.dev else "-test"
    tests = sorted(args.folder.glob(f"*{suffix}"))
    if not tests:
        sys.exit(f"{args.folder} has no file NAME{suffix}")

    columns = []
    for description in SIZES.values():
        columns += [f"{description}, %", "baseline, %", "training"]
    print_heading("", columns)

    scores: dict[str, list[Score]] = {size: [] for size in SIZES}
    for test in tests:
        language = test.name.removesuffix(suffix)
        baselines = {} if args.dev else BASELINE.get(language, {})
        for size in SIZES:
            train = test.with_name(f"{language}-train-{size}")
            scores[size].append(measure(args.ntvit, train, test, baselines.get(size)))
        print_scores(language, [scores[size][-1] for size in SIZES])
    print_scores("mean", [mean_score(scores[size]) for size in SIZES])

    for size in SIZES:
        if any(score.is_below_baseline() for score in scores[size]):
            sys.exit("a language falls below its baseline")


if __name__ == "__main__":
    main()
