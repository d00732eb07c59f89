#!/usr/bin/env python3
"""Train and score the guesser on every set in a folder, and print a table.

The guesser finds the lemma of a form that the dictionary lacks.
A set is NAME.train.tsv and NAME.test.tsv, with a form, a lemma and perhaps tags on each line.
Flags that are not listed here go to `ntvit build`.
"""

import json
import os
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

from measuring import Pair, new_parser, print_heading, print_row, read_pairs, run

GUESSING_ROUNDS = 3
FIRST_CHINESE_CHARACTER = 0x4E00


@dataclass
class Score:
    percent_right: float
    training_seconds: float
    seconds_per_guess: float

    def cells(self) -> list[str]:
        """The accuracy, the training time and the time of one guess, as cells of a table."""
        return [
            f"{self.percent_right:.1f}",
            f"{self.training_seconds:.1f} s",
            f"{self.seconds_per_guess * 1e6:.0f} µs",
        ]


def mean_score(scores: list[Score]) -> Score:
    return Score(
        mean(score.percent_right for score in scores),
        mean(score.training_seconds for score in scores),
        mean(score.seconds_per_guess for score in scores),
    )


def score_ntvit(ntvit: Path, train: Path, test: Path, flags: list[str], folder: Path) -> Score:
    dictionary = folder / "built.ntv"
    training = run([ntvit, "build", "--guesser", "--no-header", train, "-o", dictionary, *flags])
    evaluation = run([ntvit, "eval", "--json", "--no-header", dictionary, test])
    accuracy = json.loads(evaluation.output)["all"]["accuracy"]

    forms = sorted({pair.form for pair in read_pairs(test)})
    lookup: list[str | Path] = [ntvit, "lookup", "--guess", "--threads", "1", dictionary]
    guessing = run(lookup, "\n".join(forms), GUESSING_ROUNDS)
    return Score(100 * accuracy, training.seconds, guessing.seconds / len(forms))


class StandIns:
    """Respells each symbol as a Chinese character, since Phonetisaurus reserves some others."""

    def __init__(self, lemmas_are_phones: bool) -> None:
        self.lemmas_are_phones = lemmas_are_phones
        self.characters: dict[str, str] = {}

    def character(self, symbol: str) -> str:
        """The character that stands in for `symbol`. A new symbol gets the next unused one."""
        unused = chr(FIRST_CHINESE_CHARACTER + len(self.characters))
        return self.characters.setdefault(symbol, unused)

    def respell(self, pair: Pair) -> Pair:
        """Phonetisaurus takes the lemma for a pronunciation, with spaces between its symbols."""
        lemma_symbols = pair.lemma.split() if self.lemmas_are_phones else list(pair.lemma)
        form = "".join(map(self.character, pair.form))
        lemma = " ".join(map(self.character, lemma_symbols))
        return Pair(form, lemma)


def phonetisaurus_decoder(venv: Path) -> list[str]:
    """The decoder inside the package, which is timed without the Python that wraps it."""
    package = next(venv.glob("lib/*/site-packages/phonetisaurus"))
    machine = os.uname().machine
    return [
        "env",
        f"LD_LIBRARY_PATH={package}/lib/{machine}",
        f"{package}/bin/{machine}/phonetisaurus-g2pfst",
    ]


def score_phonetisaurus(
    venv: Path, train: Path, test: Path, lemmas_are_phones: bool, folder: Path
) -> Score:
    stand_ins = StandIns(lemmas_are_phones)
    lexicon = folder / "lexicon"
    with lexicon.open("w", encoding="utf-8") as out:
        for pair in read_pairs(train):
            print(*stand_ins.respell(pair), sep="\t", file=out)
    model = folder / "model.fst"
    search_path = f"PATH={venv.resolve()}/bin:{os.environ['PATH']}"
    training = run(["env", search_path, "phonetisaurus", "train", "--model", model, lexicon])

    right_lemmas: dict[str, set[str]] = {}
    for pair in read_pairs(test):
        form, lemma = stand_ins.respell(pair)
        right_lemmas.setdefault(form, set()).add(lemma)
    words = folder / "words"
    words.write_text("".join(f"{form}\n" for form in right_lemmas), encoding="utf-8")
    decoder = [*phonetisaurus_decoder(venv), f"--model={model}", f"--wordlist={words}"]
    guessing = run(decoder, rounds=GUESSING_ROUNDS)

    right = 0
    for line in guessing.output.splitlines():
        form, *_, guess = line.split("\t")
        if guess in right_lemmas[form]:
            right += 1
    forms = len(right_lemmas)
    return Score(100 * right / forms, training.seconds, guessing.seconds / forms)


def print_scores(name: str, scores: list[Score]) -> None:
    print_row(name, [cell for score in scores for cell in score.cells()])


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument(
        "--phones", action="store_true", help="the lemmas are phones between spaces"
    )
    parser.add_argument(
        "--phonetisaurus", type=Path, metavar="VENV", help="also run the one installed here"
    )
    args, build_flags = parser.parse_known_args()
    if args.phones:
        build_flags += ["--symbols", "graphemes,spaces"]
    training_files = sorted(args.folder.glob("*.train.tsv"))
    if not training_files:
        sys.exit(f"{args.folder} has no file NAME.train.tsv")

    scores: dict[str, list[Score]] = {"ntvit": []}
    if args.phonetisaurus:
        scores["Phonetisaurus"] = []
    columns = []
    for tool in scores:
        columns += [f"{tool}, %", "training", "a guess"]
    print_heading("", columns)

    for train in training_files:
        name = train.name.removesuffix(".train.tsv")
        test = train.with_name(f"{name}.test.tsv")
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            scores["ntvit"].append(score_ntvit(args.ntvit, train, test, build_flags, folder))
            if args.phonetisaurus:
                score = score_phonetisaurus(args.phonetisaurus, train, test, args.phones, folder)
                scores["Phonetisaurus"].append(score)
        print_scores(name, [tool_scores[-1] for tool_scores in scores.values()])
    print_scores("mean", [mean_score(tool_scores) for tool_scores in scores.values()])


if __name__ == "__main__":
    main()
