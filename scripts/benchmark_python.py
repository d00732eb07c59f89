#!/usr/bin/env python3
"""Time the installed Python module beside a dict and rapidfuzz, and print a Markdown table.

Each list is UTF-8 with an inflected form, a tab and a lemma on each line. Needs Linux, and
`pip install . rapidfuzz`.
"""

import argparse
import gc
import multiprocessing
import os
import random
import tempfile
import time
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path

import ntvit
from rapidfuzz.distance import Indel, Levenshtein
from timing import Figures, markdown_table, ratio, replace_table

MAX_WORDS = 500_000
MAX_PAIRS = 100_000
ROUNDS = 5


def pairs_of(path: Path) -> Iterator[tuple[str, str]]:
    with path.open(encoding="utf-8") as lines:
        for line in lines:
            form, lemma = unicodedata.normalize("NFC", line).split("\t")
            yield form.strip(), lemma.strip()


def as_dict(path: Path) -> dict[str, tuple[str, ...]]:
    """Each form has a tuple of its own, but the lemmas' strings are shared."""
    table: dict[str, tuple[str, ...]] = {}
    shared: dict[str, str] = {}
    for form, lemma in pairs_of(path):
        table[form] = tuple(sorted({*table.get(form, ()), shared.setdefault(lemma, lemma)}))
    return table


def resident_bytes() -> int:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


def growth(source: Path, built: Path | None) -> int:
    """What this process grows by when it holds the list, and has looked every form up."""
    before = resident_bytes()
    held = ntvit.Dictionary.open(built) if built else as_dict(source)
    if isinstance(held, ntvit.Dictionary):
        assert all(held.lookup_many([form])[0] for form, _ in pairs_of(source))
    return resident_bytes() - before


def memory(source: Path, built: Path | None = None) -> int:
    with multiprocessing.get_context("spawn").Pool(1) as fresh:
        return fresh.apply(growth, (source, built))


def nanoseconds(work: Callable[[list[str]], object], words: list[str]) -> float:
    """Of CPU time a word. The strings are new in each round, as if read from a text."""
    best = float("inf")
    for _ in range(ROUNDS):
        fresh = "\n".join(words).split("\n")
        gc.collect()
        start = time.process_time_ns()
        result = work(fresh)
        best = min(best, time.process_time_ns() - start)
        del result
    return best / len(words)


def lookup(source: Path, folder: Path) -> Figures:
    table = as_dict(source)
    words = random.Random(1).choices(list(table), k=MAX_WORDS)
    theirs = nanoseconds(lambda words: list(map(table.get, words)), words)
    their_bytes = memory(source)
    figures = {"`dict`": f"{theirs:.0f} ns, {their_bytes / 2**20:.1f} MiB"}
    for name, fastest in ("`fastest=True`", True), ("default", False):
        ntvit.build(pairs_of(source), fastest=fastest).save(folder / "words.ntv")
        dictionary = ntvit.Dictionary.open(folder / "words.ntv")
        assert dictionary.lookup_many(words) == [table[word] for word in words]
        ours = nanoseconds(dictionary.lookup_many, words)
        our_bytes = memory(source, folder / "words.ntv")
        figures[f"`lookup_many`, {name}"] = f"{ours:.0f} ns, {our_bytes / 2**20:.1f} MiB"
        figures[f"times as fast, and as small, {name}"] = (
            f"{ratio(theirs, ours)}, {ratio(their_bytes, our_bytes)}"
        )
    return figures


def alignment(source: Path) -> Figures:
    forms, lemmas = zip(*random.Random(1).choices(list(pairs_of(source)), k=MAX_PAIRS), strict=True)
    lemmas = tuple("\n".join(lemmas).split("\n"))

    def each(align: Callable[[str, str], object]) -> float:
        def work(forms: list[str]) -> None:
            for form, lemma in zip(forms, lemmas, strict=True):
                align(form, lemma)

        return nanoseconds(work, list(forms))

    ours, indel, levenshtein = each(ntvit.align), each(Indel.editops), each(Levenshtein.editops)
    return {
        "`Levenshtein.editops`": f"{levenshtein:.0f} ns",
        "`Indel.editops`": f"{indel:.0f} ns",
        "`ntvit.align`": f"{ours:.0f} ns",
        "times as fast as each": f"{ratio(levenshtein, ours)}, {ratio(indel, ours)}",
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, metavar="LIST")
    parser.add_argument("--update", type=Path, metavar="PAGE", help="put the tables into this page")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        jobs = {
            "python-lookup": {path.stem: lookup(path, Path(folder)) for path in arguments.lists},
            "python-align": {path.stem: alignment(path) for path in arguments.lists},
        }
    for job, columns in jobs.items():
        table = markdown_table(job, columns)
        print(table)
        if arguments.update:
            replace_table(arguments.update, job, table)


if __name__ == "__main__":
    main()
