#!/usr/bin/env python3
"""Compares `ntvit run` with hfst-lookup on a real analyser, given as AT&T text.

Without --words, the words come from random walks through the machine that ignore its flag
diacritics, so that many of them have to be rejected.
"""

import argparse
import gzip
import random
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

SILENT = re.compile(r"@0@|@_EPSILON_SYMBOL_@|@[PNRDCU]\..*@")
MAX_ANSWERS = 100_000
MAX_STEPS = 60


def for_hfst(text: str) -> str:
    """HFST reads neither the ε nor the bare spaces of lt-print."""
    epsilon = "@0@" if "@0@" in text else "ε"
    rows = (line.rstrip("\t").split("\t") for line in text.split("\n"))
    return "\n".join(
        "\t".join("@0@" if cell == epsilon else cell.replace(" ", "@_SPACE_@") for cell in row)
        for row in rows
    )


def random_words(text: str, count: int) -> list[str]:
    arcs: dict[str, list[tuple[str, str] | None]] = defaultdict(list)
    for line in max(text.split("\n--\n"), key=len).splitlines():
        row = line.split("\t")
        label = "" if len(row) < 4 or SILENT.fullmatch(row[2]) else row[2]
        arcs[row[0]].append((row[1], label.replace("@_SPACE_@", " ")) if len(row) > 2 else None)
    generator = random.Random(1)
    words: set[str] = set()
    for _ in range(100 * count):
        state, word = "0", ""
        for _ in range(MAX_STEPS):
            arc = generator.choice(arcs[state])
            if arc is None:
                words.add(word.strip())
                break
            state, word = arc[0], word + arc[1]
        if len(words) > count:
            break
    return sorted(words - {""})[:count]


def answers(command: list[str], words: list[str], column: int) -> list[set[str]]:
    lines = "".join(f"{word}\n" for word in words)
    output = subprocess.run(command, input=lines, text=True, capture_output=True, check=True)
    return [
        {
            line.split("\t")[column]
            for line in block.split("\n")
            if not line.endswith(("+?", "\tinf"))
        }
        for block in output.stdout.split("\n\n")[:-1]
    ]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machine", type=Path, help="AT&T text, perhaps gzipped")
    parser.add_argument("--ntvit", default="ntvit")
    parser.add_argument("--words", type=Path, help="a file with a word on each line")
    parser.add_argument("--count", type=int, default=2000)
    args = parser.parse_args()

    data = args.machine.read_bytes()
    text = for_hfst((gzip.decompress(data) if args.machine.suffix == ".gz" else data).decode())
    if args.words:
        words = args.words.read_text(encoding="utf-8").split()[: args.count]
    else:
        words = random_words(text, args.count)
    with tempfile.TemporaryDirectory() as folder:
        compiled = f"{folder}/machine.hfst"
        subprocess.run(["hfst-txt2fst", "-o", compiled], input=text.encode(), check=True)
        expected = answers(["hfst-lookup", "-q", compiled], words, 1)
    found = answers([args.ntvit, "run", str(args.machine), "--nbest", str(MAX_ANSWERS)], words, 0)

    differing = [row for row in zip(words, expected, found, strict=True) if row[1] != row[2]]
    for word, theirs, ours in differing[:10]:
        print(f"{word}: only HFST {sorted(theirs - ours)}, only ntvit {sorted(ours - theirs)}")
    known = [sum(map(bool, sets)) for sets in (expected, found)]
    print(f"{len(words)} words: HFST knows {known[0]}, ntvit {known[1]}; {len(differing)} differ")
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())
