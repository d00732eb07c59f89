#!/usr/bin/env python3
"""Check `ntvit run` against OpenFst's fstcompose and fstshortestpath on random transducers."""

import argparse
import random
import subprocess
import sys
import tempfile
from pathlib import Path

NUMBERS = {"@0@": 0, "a": 1, "b": 2, "c": 3}
COMPILE = "fstcompile --isymbols=symbols --osymbols=symbols"


def random_machine(rng: random.Random) -> str:
    """Weights may be negative, except where nothing is read, so no ε-cycle improves a path."""
    states = rng.randint(1, 5)
    lines = []
    for number in range(rng.randint(4, 25)):
        source = rng.randrange(states) if number else 0
        read, written = rng.choices(list(NUMBERS), k=2)
        weight = rng.randint(1 if read == "@0@" else -20, 60) / 4
        lines.append(f"{source}\t{rng.randrange(states)}\t{read}\t{written}\t{weight}")
    lines += [f"{state}\t{rng.randint(0, 9)}" for state in range(states) if rng.random() < 0.7]
    return "\n".join(lines) + "\n"


def shell(command: str, folder: Path, text: str = "") -> str:
    bash = ["bash", "-o", "pipefail", "-c", command]
    return subprocess.check_output(bash, cwd=folder, input=text, text=True)


def acceptor(word: str) -> str:
    arcs = (f"{at}\t{at + 1}\t{letter}\t{letter}\n" for at, letter in enumerate(word))
    return "".join(arcs) + f"{len(word)}\n"


def best_weight(word: str, output: str | None, folder: Path) -> float | None:
    """OpenFst's best weight for `word`, among the paths that write `output` if that is given."""
    command = f"{COMPILE} | fstcompose - machine.fst"
    if output is not None:
        shell(f"{COMPILE} - output.fst", folder, acceptor(output))
        command += " | fstcompose - output.fst"
    printed = shell(f"{command} | fstshortestpath | fstprint", folder, acceptor(word))
    rows = [line.split("\t") for line in printed.splitlines()]
    return sum(float(row[-1]) for row in rows if len(row) in (2, 5)) if rows else None


def main() -> None:
    release = Path(__file__).resolve().parent.parent / "target/release/ntvit"
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ntvit", type=Path, default=release, help="the binary to check")
    parser.add_argument("--machines", type=int, default=40)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    rng = random.Random(args.seed)
    accepted = refused = 0
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "symbols").write_text("".join(f"{s}\t{n}\n" for s, n in NUMBERS.items()))
        for _ in range(args.machines):
            machine = random_machine(rng)
            (folder / "machine.att").write_text(machine)
            shell(f"{COMPILE} machine.att machine.fst", folder)
            words = ["".join(rng.choices("abc", k=rng.randint(0, 6))) for _ in range(5)]
            run = [args.ntvit.resolve(), "run", folder / "machine.att"]
            answers = subprocess.check_output(run, input="\n".join(words) + "\n", text=True)
            for word, answer in zip(words, answers.splitlines(), strict=True):
                best = best_weight(word, None, folder)
                if answer == "+?":
                    agrees = best is None
                    refused += 1
                else:
                    # Ties may go to different paths, so the output must be one of the best.
                    output, weight = answer.split("\t")
                    agrees = float(weight) == best == best_weight(word, output, folder)
                    accepted += 1
                if not agrees:
                    sys.exit(f"{machine}on {word!r}: ntvit {answer!r}, OpenFst weight {best}")
    print(f"ntvit and OpenFst agree on {accepted} accepted and {refused} rejected inputs")


if __name__ == "__main__":
    main()
