#!/usr/bin/env python3
"""Train and score the guesser on every set in a folder, and print a table.

A set is NAME.train.tsv and NAME.test.tsv, with a form, a lemma and perhaps tags on each line.
Needs `cargo build --release`. Flags that are not listed here go to `ntvit build`.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
import unicodedata
from dataclasses import astuple, dataclass
from pathlib import Path
from statistics import mean

NTVIT = str(Path(__file__).resolve().parent.parent / "target/release/ntvit")
GUESSING_ROUNDS = 3
# Phonetisaurus reserves some characters, so it gets each symbol as a Chinese one.
FIRST_STAND_IN = 0x4E00


@dataclass
class Score:
    percent: float
    training_seconds: float
    guessing_seconds: float


def run(command: list[str], text: str = "", rounds: int = 1) -> tuple[str, float]:
    """The command's output, and its shortest time."""
    times = []
    for _ in range(rounds):
        start = time.perf_counter()
        done = subprocess.run(command, input=text, capture_output=True, encoding="utf-8")
        times.append(time.perf_counter() - start)
        if done.returncode:
            sys.exit(f"{command[0]} failed:\n{done.stderr}")
    return done.stdout, min(times)


def read_pairs(path: Path) -> list[list[str]]:
    text = unicodedata.normalize("NFC", path.read_text(encoding="utf-8"))
    return [line.split("\t")[:2] for line in text.split("\n") if line]


def ntvit(train: Path, test: Path, flags: list[str], folder: Path) -> Score:
    built = str(folder / "built.ntv")
    _, training = run([NTVIT, "build", "--guesser", "--no-header", str(train), "-o", built, *flags])
    report = json.loads(run([NTVIT, "eval", "--json", "--no-header", built, str(test)])[0])
    forms = {form for form, _ in read_pairs(test)}
    lookup = [NTVIT, "lookup", "--guess", "--threads", "1", built]
    _, guessing = run(lookup, "\n".join(sorted(forms)), GUESSING_ROUNDS)
    return Score(100 * report["all"]["accuracy"], training, guessing / len(forms))


def phonetisaurus(train: Path, test: Path, has_phones: bool, package: Path, folder: Path) -> Score:
    """Training goes through the package's command, and guessing straight to its decoder."""
    stand_ins: dict[str, str] = {}

    def spell(word: str, is_lemma: bool) -> str:
        symbols = word.split() if is_lemma and has_phones else list(word)
        new = (stand_ins.setdefault(s, chr(FIRST_STAND_IN + len(stand_ins))) for s in symbols)
        return (" " if is_lemma else "").join(new)

    lexicon, words, model = (folder / name for name in ("lexicon", "words", "model.fst"))
    rows = (f"{spell(form, False)}\t{spell(lemma, True)}\n" for form, lemma in read_pairs(train))
    lexicon.write_text("".join(rows), encoding="utf-8")
    _, training = run(
        [
            "env",
            f"PATH={package.resolve()}/bin:{os.environ['PATH']}",
            "phonetisaurus",
            "train",
            "--model",
            str(model),
            str(lexicon),
        ]
    )

    lemmas: dict[str, set[str]] = {}
    for form, lemma in read_pairs(test):
        lemmas.setdefault(spell(form, False), set()).add(spell(lemma, True))
    words.write_text("".join(f"{form}\n" for form in lemmas), encoding="utf-8")
    home, machine = next(package.glob("lib/*/site-packages/phonetisaurus")), os.uname().machine
    decoder = [
        "env",
        f"LD_LIBRARY_PATH={home}/lib/{machine}",
        f"{home}/bin/{machine}/phonetisaurus-g2pfst",
    ]
    output, guessing = run(
        [*decoder, f"--model={model}", f"--wordlist={words}"], "", GUESSING_ROUNDS
    )
    guesses = (line.split("\t") for line in output.splitlines())
    right = sum(cells[-1] in lemmas[cells[0]] for cells in guesses)
    return Score(100 * right / len(lemmas), training, guessing / len(lemmas))


def print_row(name: str, scores: list[Score]) -> None:
    cells = (
        f"{s.percent:.1f} | {s.training_seconds:.1f} s | {s.guessing_seconds * 1e6:.0f} µs"
        for s in scores
    )
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--phones", action="store_true", help="the lemmas are phones between spaces"
    )
    parser.add_argument(
        "--phonetisaurus", type=Path, metavar="VENV", help="also run the one installed here"
    )
    args, flags = parser.parse_known_args()
    flags += ["--symbols", "graphemes,spaces"] if args.phones else []
    sets = sorted(args.folder.glob("*.train.tsv"))
    if not sets:
        sys.exit(f"{args.folder} has no file NAME.train.tsv")
    tools = ["ntvit", "Phonetisaurus"] if args.phonetisaurus else ["ntvit"]
    print("| |" + "".join(f" {tool}, % | training | a guess |" for tool in tools))
    print("|---|" + "--:|--:|--:|" * len(tools))
    table = []
    for train in sets:
        name = train.name.removesuffix(".train.tsv")
        test = train.with_name(f"{name}.test.tsv")
        with tempfile.TemporaryDirectory() as folder:
            scores = [ntvit(train, test, flags, Path(folder))]
            if args.phonetisaurus:
                scores.append(
                    phonetisaurus(train, test, args.phones, args.phonetisaurus, Path(folder))
                )
        print_row(name, scores)
        table.append(scores)
    by_tool = zip(*table, strict=True)
    print_row("mean", [Score(*map(mean, zip(*map(astuple, own), strict=True))) for own in by_tool])


if __name__ == "__main__":
    main()
