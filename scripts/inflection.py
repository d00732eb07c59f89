#!/usr/bin/env python3
"""Train and score the generator on CoNLL-SIGMORPHON 2017 task 1, and print a table.

The folder has the task's own files: NAME-train-high, NAME-train-medium, NAME-dev and NAME-test.
Needs `cargo build --release`. The status is 1 if a language falls below the task's baseline.
"""

import argparse
import json
import sys
import tempfile
from pathlib import Path
from statistics import mean

from guesser import NTVIT, run

SIZES = {"high": "10,000 forms", "medium": "1,000 forms"}
LAYOUT = ["--no-header", "--columns", "lemma,inflected,tags"]
# What the task's rule-based baseline gets right of the test files, in percent, for each size.
BASELINE = {
    "arabic": (50.9, 42.1),
    "english": (94.7, 90.9),
    "finnish": (78.2, 43.4),
    "georgian": (94.0, 92.0),
    "german": (82.3, 72.1),
    "irish": (53.0, 44.1),
    "navajo": (37.8, 33.6),
    "russian": (85.4, 75.9),
    "spanish": (90.7, 84.5),
    "turkish": (72.6, 33.0),
}

Result = tuple[float, float | None, float]
"""The percent right, that of the baseline if it is known, and the seconds of training."""


def measure(train: Path, test: Path, baseline: float | None) -> Result:
    with tempfile.TemporaryDirectory() as folder:
        built = str(Path(folder) / "built.ntv")
        _, seconds = run([NTVIT, "build", "--generator", *LAYOUT, str(train), "-o", built])
        report, _ = run([NTVIT, "eval", "--reverse", "--json", *LAYOUT, built, str(test)])
    return 100 * json.loads(report)["all"]["accuracy"], baseline, seconds


def average(results: tuple[Result, ...]) -> Result:
    percents, baselines, seconds = zip(*results, strict=True)
    return mean(percents), None if None in baselines else mean(baselines), mean(seconds)


def print_row(name: str, results: list[Result]) -> None:
    cells = (
        f"{percent:.1f} | {'' if baseline is None else f'{baseline:.1f}'} | {seconds:.1f} s"
        for percent, baseline, seconds in results
    )
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--dev", action="store_true", help="score the dev files, to choose on")
    args = parser.parse_args()
    suffix = "-dev" if args.dev else "-test"
    tests = sorted(args.folder.glob(f"*{suffix}"))
    if not tests:
        sys.exit(f"{args.folder} has no file NAME{suffix}")
    print("| |" + "".join(f" {size}, % | baseline, % | training |" for size in SIZES.values()))
    print("|---|" + "--:|--:|--:|" * len(SIZES))
    table = []
    for test in tests:
        name = test.name.removesuffix(suffix)
        baselines = BASELINE[name] if name in BASELINE and not args.dev else (None, None)
        sets = zip(SIZES, baselines, strict=True)
        table.append([measure(test.with_name(f"{name}-train-{s}"), test, b) for s, b in sets])
        print_row(name, table[-1])
    print_row("mean", [average(column) for column in zip(*table, strict=True)])
    if any(percent < (baseline or 0) for row in table for percent, baseline, _ in row):
        sys.exit("a language falls below its baseline")


if __name__ == "__main__":
    main()
