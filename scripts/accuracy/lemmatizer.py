#!/usr/bin/env python3
"""Score and time `ntvit lemmatize` beside simplemma and UDPipe 1, on every treebank in a folder.

A treebank is LANGUAGE_NAME-ud-dev.conllu, to train on, and LANGUAGE_NAME-ud-test.conllu.
The peers need `pip install simplemma ufal.udpipe`.
"""

import importlib
import math
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from measuring import new_parser, run

ROUNDS = 3
TIMED_TOKENS = 5_000_000
# `ntvit-upos` is ntvit when it is given each word's part of speech.
TOOLS = ["ntvit", "ntvit-upos", "simplemma", "udpipe"]
SIMPLEMMA_PROGRAM = """
import sys, simplemma
for line in open(sys.argv[2]):
    print(" ".join(simplemma.text_lemmatizer(line, lang=sys.argv[1])))
"""
CONLLU_COLUMNS = 10
NO_VALUE = "_"


class Word(NamedTuple):
    """The first columns of a line of CoNLL-U."""

    number: str
    form: str
    lemma: str
    part_of_speech: str


Sentence = list[Word]


@dataclass
class Trial:
    """One treebank, with ntvit's dictionary of its training part in a scratch folder."""

    ntvit: Path
    language: str
    train: Path
    test: list[Sentence]
    folder: Path
    dictionary: Path


def parse(conllu: str) -> list[Sentence]:
    """The sentences, without their comments, multi-word tokens (2-3) and empty nodes (8.1)."""
    sentences = []
    for block in conllu.split("\n\n"):
        rows = [line.split("\t") for line in block.split("\n")]
        words = [Word(*row[: len(Word._fields)]) for row in rows if row[0].isdigit()]
        if words:
            sentences.append(words)
    return sentences


def without_answers(sentences: list[Sentence], keeps_parts_of_speech: bool) -> str:
    """CoNLL-U with only the numbers, the words and perhaps their parts of speech."""
    lines = []
    for sentence in sentences:
        for word in sentence:
            part_of_speech = word.part_of_speech if keeps_parts_of_speech else NO_VALUE
            cells = [word.number, word.form, NO_VALUE, part_of_speech]
            cells += [NO_VALUE] * (CONLLU_COLUMNS - len(cells))
            lines.append("\t".join(cells) + "\n")
        lines.append("\n")
    return "".join(lines)


def words_of(sentences: list[Sentence]) -> list[Word]:
    return [word for sentence in sentences for word in sentence]


def lemmatize_with_udpipe(trial: Trial, conllu: str) -> str:
    """Trains UDPipe's tagger and lemmatiser with its default settings, and runs them."""
    udpipe = importlib.import_module("ufal.udpipe")
    error = udpipe.ProcessingError()
    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText(trial.train.read_text(encoding="utf-8"))
    sentences = udpipe.Sentences()
    while reader.nextSentence(sentence := udpipe.Sentence(), error):
        sentences.append(sentence)

    held_out = udpipe.Sentences()
    tokenizer, tagger, parser = "none", "", "none"
    trained = udpipe.Trainer.train(
        "morphodita_parsito", sentences, held_out, tokenizer, tagger, parser, error
    )
    if error.occurred():
        sys.exit(f"UDPipe failed: {error.message}")
    path = trial.folder / "model.udpipe"
    path.write_bytes(trained)
    model = udpipe.Model.load(str(path))
    return str(udpipe.Pipeline(model, "conllu", tagger, parser, "conllu").process(conllu))


def lemmatize_with_ntvit(trial: Trial, conllu: str) -> str:
    path = trial.folder / "test.conllu"
    path.write_text(conllu, encoding="utf-8")
    return run([trial.ntvit, "lemmatize", trial.dictionary, path]).output


def lemmas_from(tool: str, trial: Trial) -> list[str]:
    """The lemma that `tool` gives to each word of the test sentences."""
    if tool == "simplemma":
        simplemma = importlib.import_module("simplemma")
        forms = [word.form for word in words_of(trial.test)]
        return [simplemma.lemmatize(form, lang=trial.language) for form in forms]
    questions = without_answers(trial.test, keeps_parts_of_speech=tool == "ntvit-upos")
    if tool == "udpipe":
        answers = lemmatize_with_udpipe(trial, questions)
    else:
        answers = lemmatize_with_ntvit(trial, questions)
    return [word.lemma for word in words_of(parse(answers))]


def percent_right(tool: str, trial: Trial) -> float:
    """The percentage of test words that `tool` lemmatises rightly, of those that have a lemma."""
    pairs = zip(lemmas_from(tool, trial), words_of(trial.test), strict=True)
    return 100 * mean(lemma == word.lemma for lemma, word in pairs if word.lemma != NO_VALUE)


def shortest_time(command: list[str | Path]) -> float:
    """The seconds of the fastest run. Output is dropped, as collecting it would take longer."""
    times = []
    for _ in range(ROUNDS):
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        times.append(time.perf_counter() - start)
    return min(times)


def speed_cells(trial: Trial, with_simplemma: bool) -> list[str]:
    """Millions of tokens a second, on the test text repeated: ntvit, simplemma and their ratio."""
    lines = [" ".join(word.form for word in sentence) + "\n" for sentence in trial.test]
    tokens = len(words_of(trial.test))
    repeats = math.ceil(TIMED_TOKENS / tokens)
    millions = repeats * tokens / 1e6
    text = trial.folder / "text.txt"
    text.write_text("".join(lines) * repeats, encoding="utf-8")

    ours = shortest_time([trial.ntvit, "lemmatize", "--quiet", trial.dictionary, text])
    cells = [f"{millions / ours:.1f}"]
    if with_simplemma:
        python = [sys.executable, "-X", "utf8"]
        theirs = shortest_time([*python, "-c", SIMPLEMMA_PROGRAM, trial.language, text])
        cells += [f"{millions / theirs:.2f}", f"{theirs / ours:.0f}×"]
    return cells


def prepare(ntvit: Path, train: Path, folder: Path) -> Trial:
    """Builds a dictionary with a guesser from `train`, and reads the test file beside it."""
    test_path = train.with_name(train.name.replace("-dev.", "-test."))
    test = parse(test_path.read_text(encoding="utf-8"))
    dictionary = folder / "built.ntv"
    run([ntvit, "build", train, "--guesser", "-o", dictionary])
    language = train.name.split("_")[0]
    return Trial(ntvit, language, train, test, folder, dictionary)


def main() -> None:
    parser = new_parser(__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--tool", action="append", choices=TOOLS, help="default: all")
    parser.add_argument("--job", action="append", choices=["score", "time"], help="default: both")
    args = parser.parse_args()
    tools = args.tool or TOOLS
    jobs = args.job or ["score", "time"]
    training_files = sorted(args.folder.glob("*-dev.conllu"))
    if not training_files:
        sys.exit(f"{args.folder} has no file *-dev.conllu")

    languages = []
    scores: dict[str, list[float]] = {tool: [] for tool in tools}
    speeds = []
    for train in training_files:
        with tempfile.TemporaryDirectory() as folder:
            trial = prepare(args.ntvit, train, Path(folder))
            languages.append(trial.language)
            if "score" in jobs:
                for tool in tools:
                    scores[tool].append(percent_right(tool, trial))
            if "time" in jobs:
                speeds.append(speed_cells(trial, "simplemma" in tools))

    if "score" in jobs:
        print("% right", *languages, "mean", sep="\t")
        for tool, percents in scores.items():
            print(tool, *(f"{percent:.1f}" for percent in [*percents, mean(percents)]), sep="\t")
    if "time" in jobs:
        peer_columns = ["simplemma", "ratio"] if "simplemma" in tools else []
        print("million tokens/s", "ntvit", *peer_columns, sep="\t")
        for language, cells in zip(languages, speeds, strict=True):
            print(language, *cells, sep="\t")


if __name__ == "__main__":
    main()
