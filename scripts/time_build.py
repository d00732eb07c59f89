#!/usr/bin/env python3
"""Time ntvit beside foma on word lists, and check that their answers agree.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line, and no header.
Needs foma, GNU time and a release build of ntvit. Prints a Markdown table.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import time
import unicodedata
from dataclasses import dataclass
from pathlib import Path

Pairs = set[tuple[str, ...]]


@dataclass(order=True)
class Measure:
    seconds: float
    mebibytes: float


def measure(command: list[str], folder: Path, rounds: int, source: str = "/dev/null") -> Measure:
    """The fastest of some whole runs. The output is left in the file `out`."""
    runs = []
    for _ in range(rounds):
        with (folder / source).open("rb") as stdin, (folder / "out").open("wb") as stdout:
            timed = ["/usr/bin/time", "-f", "%M", "-o", "memory", *command]
            start = time.perf_counter()
            subprocess.run(timed, cwd=folder, stdin=stdin, stdout=stdout, check=True)
            seconds = time.perf_counter() - start
        runs.append(Measure(seconds, int((folder / "memory").read_text()) / 1024))
    return min(runs)


def read_pairs(path: Path) -> Pairs:
    text = unicodedata.normalize("NFC", path.read_text(encoding="utf-8"))
    return {tuple(line.split("\t")) for line in text.split("\n") if line}


def write_foma_input(pairs: Pairs, folder: Path) -> None:
    special = re.compile(r'[0!%:;<>#"@ ]')
    with (folder / "list.lexc").open("w", encoding="utf-8") as lexc:
        lexc.write("LEXICON Root\n")
        for pair in sorted(pairs):
            form, lemma = (special.sub(lambda found: "%" + found[0], word) for word in pair)
            lexc.write(f"{lemma}:{form} # ;\n")
    forms = sorted({form for form, _ in pairs})
    (folder / "forms").write_text("\n".join(forms) + "\n", encoding="utf-8")


def compare(path: Path, ntvit: str, rounds: int, folder: Path) -> str:
    pairs = read_pairs(path)
    write_foma_input(pairs, folder)
    compile_lexc = ["foma", "-e", "read lexc list.lexc", "-e", "save stack list.bin", "-s"]
    foma = measure(compile_lexc, folder, rounds)
    ours = measure([ntvit, "build", "-q", str(path), "-o", "list.ntv"], folder, rounds)
    lookups = []
    for command in (["flookup", "list.bin"], [ntvit, "lookup", "list.ntv"]):
        lookups.append(measure(command, folder, rounds, "forms").seconds)
        if wrong := len(read_pairs(folder / "out") ^ pairs):
            sys.exit(f"{path}: {command[0]} differs from the list in {wrong} pairs")
    cells = [
        path.stem,
        f"{len(pairs):,}",
        f"{ours.seconds:.2f} s, {ours.mebibytes:.0f} MiB",
        f"{foma.seconds:.2f} s, {foma.mebibytes:.0f} MiB",
        f"{foma.seconds / ours.seconds:.1f}",
        f"{lookups[1]:.2f} s",
        f"{lookups[0]:.2f} s",
        f"{lookups[0] / lookups[1]:.1f}",
    ]
    return f"| {' | '.join(cells)} |"


def main() -> None:
    release = Path(__file__).resolve().parent.parent / "target/release/ntvit"
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    parser.add_argument("--ntvit", type=Path, default=release, help="the binary to time")
    parser.add_argument("--rounds", type=int, default=3, help="runs, of which the fastest counts")
    args = parser.parse_args()
    print("| list | pairs | `ntvit build` | foma | ratio | `ntvit lookup` | `flookup` | ratio |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    for path in args.lists:
        with tempfile.TemporaryDirectory() as folder:
            row = compare(path.resolve(), str(args.ntvit.resolve()), args.rounds, Path(folder))
        print(row, flush=True)


if __name__ == "__main__":
    main()
