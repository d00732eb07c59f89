"""What the accuracy scripts share: running commands, reading lists and printing tables."""

import argparse
import subprocess
import sys
import time
import unicodedata
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

RELEASE_BINARY = Path(__file__).resolve().parents[2] / "target/release/ntvit"


class Pair(NamedTuple):
    form: str
    lemma: str


@dataclass(frozen=True)
class Run:
    """What a command printed, and how long it took."""

    output: str
    seconds: float


def new_parser(description: str | None) -> argparse.ArgumentParser:
    """A parser that already has the flag for the binary to measure."""
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument(
        "--ntvit",
        type=Path,
        default=RELEASE_BINARY,
        help="the binary to measure (default: that of `cargo build --release`)",
    )
    return parser


def run(command: Sequence[str | Path], text: str = "", rounds: int = 1) -> Run:
    """Runs `command` with `text` as its input, and keeps the shortest time of `rounds` runs."""
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        process = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
        times.append(time.perf_counter() - start)
        if process.returncode != 0:
            sys.exit(f"{command[0]} failed:\n{process.stderr}")
    return Run(process.stdout, min(times))


def lines_of(text: str) -> list[str]:
    """The lines that are not empty. `str.splitlines` would also cut at characters inside words."""
    return [line for line in text.split("\n") if line]


def read_rows(path: Path) -> list[list[str]]:
    """The cells of a tab-separated file."""
    return [line.split("\t") for line in lines_of(path.read_text(encoding="utf-8"))]


def as_tsv(rows: Iterable[Sequence[str]]) -> str:
    return "".join("\t".join(row) + "\n" for row in rows)


def read_pairs(path: Path) -> list[Pair]:
    """The first two columns, in NFC as ntvit's answers are."""
    pairs = []
    for form, lemma, *_ in read_rows(path):
        pairs.append(Pair(unicodedata.normalize("NFC", form), unicodedata.normalize("NFC", lemma)))
    return pairs


def crc32(text: str) -> int:
    """A hash that is the same in every run, by which data is split."""
    return zlib.crc32(text.encode())


def print_heading(title: str, columns: Sequence[str]) -> None:
    """Starts a Markdown table whose columns hold numbers."""
    print_row(title, columns)
    print("|---|" + "--:|" * len(columns))


def print_row(name: str, cells: Iterable[str]) -> None:
    print(f"| {name} | {' | '.join(cells)} |", flush=True)
