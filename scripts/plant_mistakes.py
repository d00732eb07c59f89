#!/usr/bin/env python3
"""Plant typos and mismatched rows in word lists, and print how many reach the top of the report.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line, and no header.
Needs `cargo build --release`.
"""

import argparse
import random
import subprocess
from pathlib import Path

NTVIT = str(Path(__file__).resolve().parent.parent / "target/release/ntvit")
OF_EACH_KIND = 100
KINDS = ["typo in the form", "typo in the lemma", "mismatched row"]
TOPS = [len(KINDS) * OF_EACH_KIND, 1000]


def mistype(word: str, letters: str, chance: random.Random) -> str:
    """Adds, drops or changes one letter, or swaps two."""
    while True:
        at, letter = chance.randrange(len(word)), chance.choice(letters)
        before, own, following, after = word[:at], word[at], word[at + 1 : at + 2], word[at + 2 :]
        middle = chance.choice(
            [letter + own + following, following, letter + following, following + own]
        )
        if (typo := (before + middle + after).strip()) not in ("", word):
            return typo


def plant(pairs: list[list[str]], chance: random.Random) -> dict[int, str]:
    """Changes some pairs, and returns the kind of mistake in each of their lines."""
    letters = "".join(
        filter(str.isalpha, "".join(form for form, _ in chance.choices(pairs, k=1000)))
    )
    planted = {}
    for count, row in enumerate(chance.sample(range(len(pairs)), len(KINDS) * OF_EACH_KIND)):
        kind, pair = count % len(KINDS), pairs[row]
        if kind < len(pair):
            pair[kind] = mistype(pair[kind], letters, chance)
        else:
            pair[1] = chance.choice(
                [lemma for _, lemma in chance.sample(pairs, 100) if lemma != pair[1]]
            )
        planted[row + 1] = KINDS[kind]
    return planted


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    print(f"| list | pairs to check | {' | '.join(KINDS)} |\n|---|" + "--:|" * (len(KINDS) + 1))
    for path in args.lists:
        pairs = [row.split("\t") for row in path.read_text(encoding="utf-8").split("\n") if row]
        planted = plant(pairs, random.Random(args.seed))
        command = [NTVIT, "report", "-q", "--no-header", "-", "-o", "/dev/null", "--suspects", "-"]
        text = "\n".join(map("\t".join, pairs))
        table = subprocess.check_output(command, input=text, encoding="utf-8")
        found = [planted.get(int(row.split("\t")[1])) for row in table.split("\n")[1:-1]]
        cells = (
            " / ".join(str(found[:top].count(kind)) for top in [*TOPS, None]) for kind in KINDS
        )
        print(f"| {path.stem} | {len(found):,} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
