#!/usr/bin/env python3
"""Compares `ntvit run` with hfst-lookup on a real analyser, given as AT&T text.

An analyser is a transducer from forms to their lemmas and tags.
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
from typing import NamedTuple

# ε and the flag diacritics read no letter.
SILENT_LABEL = re.compile(r"@0@|@_EPSILON_SYMBOL_@|@[PNRDCU]\..*@")
MAX_ANSWERS = 100_000
MAX_STEPS = 60
MAX_WALKS_PER_WORD = 100
MAX_DIFFERENCES_SHOWN = 10
NO_ANSWER_ENDINGS = ("+?", "\tinf")


class Arc(NamedTuple):
    target: str
    letters: str


def for_hfst(text: str) -> str:
    """Respells AT&T text, because HFST reads neither the ε nor the bare spaces of lt-print."""
    epsilon = "@0@" if "@0@" in text else "ε"
    lines = []
    for line in text.split("\n"):
        cells = line.rstrip("\t").replace(" ", "@_SPACE_@").split("\t")
        lines.append("\t".join("@0@" if cell == epsilon else cell for cell in cells))
    return "\n".join(lines)


def choices_by_state(text: str) -> dict[str, list[Arc | None]]:
    """The arcs of the file's largest machine. A final state also has the choice None, to stop."""
    largest_machine = max(text.split("\n--\n"), key=len)
    choices: dict[str, list[Arc | None]] = defaultdict(list)
    for line in largest_machine.splitlines():
        state, *cells = line.split("\t")
        is_final_state = len(cells) < 2
        if is_final_state:
            choices[state].append(None)
            continue
        target, label = cells[:2]
        letters = "" if SILENT_LABEL.fullmatch(label) else label.replace("@_SPACE_@", " ")
        choices[state].append(Arc(target, letters))
    return choices


def random_walk(choices: dict[str, list[Arc | None]], generator: random.Random) -> str:
    """The word along a random path, or an empty one if the path does not end soon."""
    state = "0"
    word = ""
    for _ in range(MAX_STEPS):
        arc = generator.choice(choices[state])
        if arc is None:
            return word.strip()
        state = arc.target
        word += arc.letters
    return ""


def random_words(text: str, count: int) -> list[str]:
    choices = choices_by_state(text)
    generator = random.Random(1)
    words: set[str] = set()
    for _ in range(MAX_WALKS_PER_WORD * count):
        word = random_walk(choices, generator)
        if word:
            words.add(word)
        if len(words) == count:
            break
    return sorted(words)


def answers(command: list[str], words: list[str], column: int) -> list[set[str]]:
    """The answers to each word. Both tools print one a line, and an empty line after each word."""
    text = "".join(f"{word}\n" for word in words)
    process = subprocess.run(command, input=text, text=True, capture_output=True, check=True)
    answer_sets = []
    for block in process.stdout.split("\n\n")[:-1]:
        lines = [line for line in block.split("\n") if not line.endswith(NO_ANSWER_ENDINGS)]
        answer_sets.append({line.split("\t")[column] for line in lines})
    return answer_sets


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("machine", type=Path, help="AT&T text, perhaps gzipped")
    parser.add_argument("--ntvit", default="ntvit")
    parser.add_argument("--words", type=Path, help="a file with a word on each line")
    parser.add_argument("--count", type=int, default=2000)
    args = parser.parse_args()

    data = args.machine.read_bytes()
    if args.machine.suffix == ".gz":
        data = gzip.decompress(data)
    text = for_hfst(data.decode())
    if args.words:
        words = args.words.read_text(encoding="utf-8").split()[: args.count]
    else:
        words = random_words(text, args.count)
    with tempfile.TemporaryDirectory() as folder:
        compiled = f"{folder}/machine.hfst"
        subprocess.run(["hfst-txt2fst", "-o", compiled], input=text.encode(), check=True)
        expected = answers(["hfst-lookup", "-q", compiled], words, column=1)
    command = [args.ntvit, "run", str(args.machine), "--nbest", str(MAX_ANSWERS)]
    found = answers(command, words, column=0)

    differing = 0
    for word, theirs, ours in zip(words, expected, found, strict=True):
        if theirs == ours:
            continue
        differing += 1
        if differing <= MAX_DIFFERENCES_SHOWN:
            print(f"{word}: only HFST {sorted(theirs - ours)}, only ntvit {sorted(ours - theirs)}")
    known_to_hfst = sum(map(bool, expected))
    known_to_ntvit = sum(map(bool, found))
    print(
        f"{len(words)} words: HFST knows {known_to_hfst}, ntvit {known_to_ntvit}; {differing} differ"
    )
    return 1 if differing else 0


if __name__ == "__main__":
    sys.exit(main())
