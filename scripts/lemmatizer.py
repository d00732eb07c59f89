#!/usr/bin/env python3
"""Score and time `ntvit lemmatize` beside simplemma and UDPipe 1, on every treebank in a folder.

A treebank is LANGUAGE_NAME-ud-dev.conllu, to train on, and LANGUAGE_NAME-ud-test.conllu.
Needs `cargo build --release`, and for the peers `pip install simplemma ufal.udpipe`.
"""

import argparse
import importlib
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import mean

NTVIT = str(Path(__file__).resolve().parent.parent / "target/release/ntvit")
FORM, LEMMA, UPOS = 1, 2, 3
COLUMNS = 10
ROUNDS = 3
TIMED_TOKENS = 5_000_000
TOOLS = ["ntvit", "ntvit-upos", "simplemma", "udpipe"]
SIMPLEMMA = """
import sys, simplemma
for line in open(sys.argv[2]):
    print(" ".join(simplemma.text_lemmatizer(line, lang=sys.argv[1])))
"""

# The columns of each word.
Sentence = list[list[str]]


def ntvit(*arguments: str | Path) -> str:
    done = subprocess.run([NTVIT, "--quiet", *arguments], capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(f"ntvit failed:\n{done.stderr}")
    return done.stdout


def parse(conllu: str) -> list[Sentence]:
    rows = ([line.split("\t") for line in block.split("\n")] for block in conllu.split("\n\n"))
    sentences = ([row for row in sentence if row[0].isdigit()] for sentence in rows)
    return [sentence for sentence in sentences if sentence]


def blanked(sentences: list[Sentence], kept: set[int]) -> str:
    """CoNLL-U with nothing but the numbers, the words and the columns `kept`."""

    def line(row: list[str]) -> str:
        return "\t".join(row[at] if at in {0, FORM} | kept else "_" for at in range(COLUMNS)) + "\n"

    return "".join("".join(map(line, sentence)) + "\n" for sentence in sentences)


def column(sentences: list[Sentence], place: int) -> list[str]:
    return [row[place] for sentence in sentences for row in sentence]


def udpipe(train: Path, test: str, folder: Path) -> str:
    """Its tagger and lemmatiser, trained with the default settings."""
    peer = importlib.import_module("ufal.udpipe")
    reader, error = peer.InputFormat.newConlluInputFormat(), peer.ProcessingError()
    reader.setText(train.read_text(encoding="utf-8"))
    sentences = peer.Sentences()
    while reader.nextSentence(sentence := peer.Sentence(), error):
        sentences.append(sentence)
    method = "morphodita_parsito"
    trained = peer.Trainer.train(method, sentences, peer.Sentences(), "none", "", "none", error)
    if error.occurred():
        sys.exit(f"UDPipe failed: {error.message}")
    path = folder / "model.udpipe"
    path.write_bytes(trained)
    model = peer.Model.load(str(path))
    return str(peer.Pipeline(model, "conllu", "", "none", "conllu").process(test))


def lemmas(tool: str, train: Path, test: list[Sentence], built: Path) -> list[str]:
    words = blanked(test, {UPOS} if tool == "ntvit-upos" else set())
    if tool == "simplemma":
        lemmatize = importlib.import_module("simplemma").lemmatize
        return [lemmatize(word, lang=language(train)) for word in column(test, FORM)]
    if tool == "udpipe":
        return column(parse(udpipe(train, words, built.parent)), LEMMA)
    path = built.with_suffix(".conllu")
    path.write_text(words, encoding="utf-8")
    return column(parse(ntvit("lemmatize", built, path)), LEMMA)


def language(treebank: Path) -> str:
    return treebank.name.split("_")[0]


def accuracy(found: list[str], test: list[Sentence]) -> float:
    pairs = zip(found, column(test, LEMMA), strict=True)
    return 100 * mean(own == right for own, right in pairs if right != "_")


def seconds(command: list[str | Path]) -> float:
    def once() -> float:
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start

    return min(once() for _ in range(ROUNDS))


def speeds(train: Path, test: list[Sentence], built: Path, with_simplemma: bool) -> list[str]:
    """Millions of tokens a second, on the test text repeated: ntvit, simplemma and their ratio."""
    text = "".join(" ".join(row[FORM] for row in sentence) + "\n" for sentence in test)
    repeats = -(-TIMED_TOKENS // len(column(test, FORM)))
    millions = repeats * len(column(test, FORM)) / 1e6
    path = built.with_suffix(".txt")
    path.write_text(text * repeats, encoding="utf-8")
    own = seconds([NTVIT, "lemmatize", "--quiet", built, path])
    if not with_simplemma:
        return [f"{millions / own:.1f}"]
    peer = seconds([sys.executable, "-X", "utf8", "-c", SIMPLEMMA, language(train), path])
    return [f"{millions / own:.1f}", f"{millions / peer:.2f}", f"{peer / own:.0f}×"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--tool", action="append", choices=TOOLS, help="default: all")
    parser.add_argument("--job", action="append", choices=["score", "time"], help="default: both")
    arguments = parser.parse_args()
    tools, jobs = arguments.tool or TOOLS, arguments.job or ["score", "time"]
    trains = sorted(arguments.folder.glob("*-dev.conllu"))
    if not trains:
        sys.exit(f"{arguments.folder} has no file *-dev.conllu")

    scores: dict[str, list[float]] = {tool: [] for tool in tools}
    times = []
    for train in trains:
        test_path = train.with_name(train.name.replace("-dev.", "-test."))
        test = parse(test_path.read_text(encoding="utf-8"))
        with tempfile.TemporaryDirectory() as folder:
            built = Path(folder, "built.ntv")
            ntvit("build", train, "--guesser", "-o", built)
            for tool in tools if "score" in jobs else []:
                scores[tool].append(accuracy(lemmas(tool, train, test, built), test))
            if "time" in jobs:
                times.append([language(train), *speeds(train, test, built, "simplemma" in tools)])

    if "score" in jobs:
        print("% right", *map(language, trains), "mean", sep="\t")
        for tool, own in scores.items():
            print(tool, *(f"{percent:.1f}" for percent in [*own, mean(own)]), sep="\t")
    if times:
        print(*["million tokens/s", "ntvit", "simplemma", "ratio"][: len(times[0])], sep="\t")
        for row in times:
            print(*row, sep="\t")


if __name__ == "__main__":
    main()
