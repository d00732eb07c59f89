#!/usr/bin/env python3
"""Check `ntvit run` against OpenFst's fstcompose and fstshortestpath on random transducers."""

import argparse
import random
import subprocess
import sys
import tempfile
from pathlib import Path

NO_ANSWER = "+?"
WORDS_PER_MACHINE = 5
# `@0@` is ε, the empty string, to which OpenFst gives the number 0.
SYMBOL_NUMBERS = {"@0@": 0, "a": 1, "b": 2, "c": 3}
COMPILE = "fstcompile --isymbols=symbols --osymbols=symbols"


def random_machine(rng: random.Random) -> str:
    """A random transducer in AT&T text.

    Only an arc that reads a letter may have a negative weight, so no ε-cycle improves a path.
    """
    states = rng.randint(1, 5)
    lines = []
    for number in range(rng.randint(4, 25)):
        # In AT&T text, the source of the first line is the start state.
        source = 0 if number == 0 else rng.randrange(states)
        read, written = rng.choices(list(SYMBOL_NUMBERS), k=2)
        # Quarters are exact in both programs, so sums can be compared exactly.
        weight = rng.randint(1 if read == "@0@" else -20, 60) / 4
        lines.append(f"{source}\t{rng.randrange(states)}\t{read}\t{written}\t{weight}")
    lines += [f"{state}\t{rng.randint(0, 9)}" for state in range(states) if rng.random() < 0.7]
    return "\n".join(lines) + "\n"


def shell(command: str, folder: Path, text: str = "") -> str:
    """What `command` prints when it is run in `folder` with `text` as its input."""
    bash = ["bash", "-o", "pipefail", "-c", command]
    return subprocess.check_output(bash, cwd=folder, input=text, text=True)


def acceptor(word: str) -> str:
    """The AT&T text of a machine that reads and writes only `word`."""
    arcs = (f"{at}\t{at + 1}\t{letter}\t{letter}\n" for at, letter in enumerate(word))
    return "".join(arcs) + f"{len(word)}\n"


def best_weight(word: str, output: str | None, folder: Path) -> float | None:
    """OpenFst's best weight for `word`, among the paths that write `output` if that is given."""
    command = f"{COMPILE} | fstcompose - machine.fst"
    if output is not None:
        shell(f"{COMPILE} - output.fst", folder, acceptor(output))
        command += " | fstcompose - output.fst"
    printed = shell(f"{command} | fstshortestpath | fstprint", folder, acceptor(word))
    if not printed:
        return None
    rows = [line.split("\t") for line in printed.splitlines()]
    # The weight is the second cell of a final state and the fifth of an arc. A zero is not printed.
    return sum(float(row[-1]) for row in rows if len(row) in (2, 5))


def check_answer(word: str, answer: str, folder: Path) -> None:
    """Ends the program unless OpenFst agrees with ntvit's answer for the machine in `folder`."""
    best = best_weight(word, None, folder)
    if answer == NO_ANSWER:
        agrees = best is None
    else:
        # Ties may go to different paths, so the output need only be one of the best.
        output, weight = answer.split("\t")
        agrees = float(weight) == best == best_weight(word, output, folder)
    if not agrees:
        machine = (folder / "machine.att").read_text()
        sys.exit(f"{machine}on {word!r}: ntvit {answer!r}, OpenFst weight {best}")


def check_random_machine(ntvit: Path, rng: random.Random, folder: Path) -> list[str]:
    """Checks some random words on a new machine, and returns ntvit's answers."""
    machine = folder / "machine.att"
    machine.write_text(random_machine(rng))
    shell(f"{COMPILE} machine.att machine.fst", folder)
    words = ["".join(rng.choices("abc", k=rng.randint(0, 6))) for _ in range(WORDS_PER_MACHINE)]
    text = "\n".join(words) + "\n"
    answers = subprocess.check_output([ntvit, "run", machine], input=text, text=True).splitlines()
    for word, answer in zip(words, answers, strict=True):
        check_answer(word, answer, folder)
    return answers


def main() -> None:
    release = Path(__file__).resolve().parents[2] / "target/release/ntvit"
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ntvit", type=Path, default=release, help="the binary to check")
    parser.add_argument("--machines", type=int, default=40)
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()

    rng = random.Random(args.seed)
    answers = []
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        symbols = [f"{symbol}\t{number}\n" for symbol, number in SYMBOL_NUMBERS.items()]
        (folder / "symbols").write_text("".join(symbols))
        for _ in range(args.machines):
            answers += check_random_machine(args.ntvit.resolve(), rng, folder)
    rejected = answers.count(NO_ANSWER)
    accepted = len(answers) - rejected
    if accepted == 0:
        sys.exit("no input was accepted, so no weight was compared")
    print(f"ntvit and OpenFst agree on {accepted} accepted and {rejected} rejected inputs")


if __name__ == "__main__":
    main()
